// npm run bench -- [scenario ...] [flags]. Each scenario is a file in scenarios/; docs/benchmarks.md lists the flags.

import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';

/**
 * @typedef {object} Settings
 * @property {'none' | 'corpus' | 'old'} targets
 * @property {boolean} sourceMap
 * @property {string[]} tools
 * @property {RegExp} files
 * @property {boolean} sizesOnly
 * @property {number} budget Milliseconds to spend on each measurement.
 */

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    targets: { type: 'string', default: 'corpus' },
    'source-map': { type: 'boolean', default: false },
    tools: { type: 'string', default: 'lightningcss,esbuild,cssnano' },
    files: { type: 'string', default: '' },
    sizes: { type: 'boolean', default: false },
    quick: { type: 'boolean', default: false },
  },
});
const { targets } = values;
if (targets !== 'none' && targets !== 'corpus' && targets !== 'old')
  throw new Error('--targets takes none, corpus or old');

/** @type {Settings} */
const settings = {
  targets,
  sourceMap: Boolean(values['source-map']),
  tools: String(values.tools).split(','),
  files: new RegExp(String(values.files)),
  sizesOnly: Boolean(values.sizes),
  budget: values.quick ? 150 : 1500,
};

const scenarios = readdirSync(new URL('scenarios', import.meta.url)).map((file) => file.replace(/\.mjs$/, ''));
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
const defaults = settings.sizesOnly ? ['minify'] : scenarios;
for (const name of positionals.length > 0 ? positionals : defaults) {
  if (!scenarios.includes(name)) throw new Error(`There is no scenario "${name}". There are: ${scenarios.join(', ')}`);
  await (await import(`./scenarios/${name}.mjs`)).default(settings);
}
