// npm run bench -- [scenario ...] [flags]. Each scenario is a file in scenarios/; docs/benchmarks.md lists the flags.

import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { prepare } from './prepare.mjs';

/**
 * @typedef {object} Settings
 * @property {'none' | 'corpus' | 'old'} targets
 * @property {boolean} sourceMap
 * @property {string[]} tools
 * @property {string} files A regular expression for names of corpus files.
 * @property {boolean} sizesOnly
 * @property {boolean} chart
 * @property {number} budget Milliseconds to spend on each measurement.
 */

const SCENARIOS = readdirSync(new URL('scenarios', import.meta.url)).map((file) => file.replace(/\.mjs$/, ''));
const DEFAULT_SCENARIOS = ['goals', 'generated', 'growth'];

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      targets: { type: 'string', default: 'corpus' },
      'source-map': { type: 'boolean', default: false },
      tools: { type: 'string', default: 'lightningcss,esbuild,cssnano' },
      files: { type: 'string', default: '' },
      sizes: { type: 'boolean', default: false },
      chart: { type: 'boolean', default: false },
      quick: { type: 'boolean', default: false },
    },
  });
  const { targets } = values;
  if (targets !== 'none' && targets !== 'corpus' && targets !== 'old')
    throw new Error('--targets takes none, corpus or old');
  const defaults = values.sizes ? ['minify'] : DEFAULT_SCENARIOS;
  const names = positionals.length > 0 ? positionals : defaults;
  const unknown = names.find((name) => !SCENARIOS.includes(name));
  if (unknown) throw new Error(`There is no scenario "${unknown}". There are: ${SCENARIOS.join(', ')}`);
  if (values.chart && !names.includes('goals')) throw new Error('--chart needs the scenario "goals"');

  /** @type {Settings} */
  const settings = {
    targets,
    sourceMap: Boolean(values['source-map']),
    tools: String(values.tools).split(','),
    files: String(values.files),
    sizesOnly: Boolean(values.sizes),
    chart: Boolean(values.chart),
    budget: values.quick ? 150 : 1500,
  };
  return { names, settings };
}

const { names, settings } = readArguments();
prepare();
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of names) await (await import(`./scenarios/${name}.mjs`)).default(settings);
