// node __test__/judge/cli.mjs input.css output.css

import { readFileSync } from 'node:fs';
import { openJudge } from './index.mjs';

const [input, output] = process.argv.slice(2).map((file) => readFileSync(file, 'utf8'));
const judge = await openJudge();
const differences = await judge.compare(input, output).finally(judge.close);
console.log(differences.join('\n') || 'No differences.');
process.exitCode = differences.length > 0 ? 1 : 0;
