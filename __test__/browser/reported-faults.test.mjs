// One case for each fault that people have reported in another CSS tool. They are model-written and model-labelled.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { judgeForTests } from '../judge/index.mjs';
import { browsers, compile } from '../support/table.mjs';

const cases = JSON.parse(readFileSync(new URL('reported-faults.json', import.meta.url), 'utf8'));
const judge = await judgeForTests();

for (const { id, css, options, why, html, mustMatch, mustNotMatch } of cases) {
  test(id, async () => {
    const output = compile(css, { ...options, targets: browsers(options.targets ?? {}) });
    for (const pattern of mustMatch) assert.match(output, new RegExp(pattern), `${why}\n${output}`);
    for (const pattern of mustNotMatch) assert.doesNotMatch(output, new RegExp(pattern), `${why}\n${output}`);
    // Lowering may add custom properties of its own. What they do shows in the real properties.
    const ignore = options.targets && '^--';
    if (html) assert.deepEqual(await judge.compare(css, output, { html, ignore }), [], output);
  });
}
