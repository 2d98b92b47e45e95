// The corpus through each tool: time, bytes and gzipped bytes.

import { gzipSync } from 'node:zlib';
import { corpus, OLD_TARGETS } from '../corpus.mjs';
import { geometricMean, medianTimes, printTable } from '../measure.mjs';
import { TOOLS } from '../tools.mjs';

/** @param {import('../index.mjs').Settings} settings */
export default async function minify({ targets, sourceMap, tools, files, sizesOnly, budget }) {
  const peers = tools.filter((name) => name !== 'honecss');
  const unknown = peers.find((name) => !Object.hasOwn(TOOLS, name));
  if (unknown) throw new Error(`There is no tool "${unknown}". There are: ${Object.keys(TOOLS).join(', ')}`);
  const results = [];
  for (const file of corpus.filter(({ name }) => files.test(name))) {
    const job = {
      code: file.code,
      targets: { none: undefined, corpus: file.targets, old: OLD_TARGETS }[targets],
      sourceMap,
    };
    /** @type {(Uint8Array | string)[]} */
    const outputs = [];
    const tasks = ['honecss', ...peers].map((name, index) => async () => (outputs[index] = await TOOLS[name](job)));
    if (sizesOnly) for (const task of tasks) await task();
    const times = sizesOnly ? [] : await medianTimes(tasks, budget);
    const bytes = outputs.map((output) => Buffer.byteLength(output));
    results.push({ file, times, bytes, gzipped: outputs.map((output) => gzipSync(output, { level: 9 }).length) });
  }

  const setting = `targets: ${targets}${sourceMap ? ', with source maps' : ''}`;
  /** @type {[title: string, key: 'times' | 'bytes' | 'gzipped'][]} */
  const tables = [
    [`Time (${setting}): ours in ms, and each other tool's as a multiple of ours`, 'times'],
    ["Bytes: ours, and ours as a share of each other tool's", 'bytes'],
    ['Gzipped bytes, likewise', 'gzipped'],
  ];
  for (const [title, key] of tables) {
    const isTime = key === 'times';
    if (isTime && sizesOnly) continue;
    const show = (/** @type {number} */ ratio) => (isTime ? `${ratio.toFixed(1)}x` : ratio.toFixed(3));
    const rows = results.map(({ file, [key]: [ours, ...theirs] }) => ({
      file,
      ours: isTime ? ours.toFixed(2) : ours.toLocaleString('en'),
      ratios: theirs.map((value) => (isTime ? value / ours : ours / value)),
    }));
    const mean = (/** @type {string} */ label, /** @type {typeof rows} */ some) =>
      some.length > 1
        ? [[label, '', ...peers.map((_, index) => show(geometricMean(some.map((row) => row.ratios[index]))))]]
        : [];
    printTable(title, [
      ['File', 'honecss', ...peers],
      ...rows.map(({ file, ours, ratios }) => [file.name, ours, ...ratios.map(show)]),
      ...mean(
        'Geometric mean, classic',
        rows.filter(({ file }) => file.set === 'classic'),
      ),
      ...mean('Geometric mean', rows),
    ]);
  }
}
