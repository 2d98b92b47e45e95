// The corpus through each tool: time, bytes and gzipped bytes.

import { gzipSync } from 'node:zlib';
import { corpusFiles, targetsFor } from '../corpus.mjs';
import { geometricMean, milliseconds, multiple, printTable, race } from '../measure.mjs';
import { toolsBeside } from '../tools.mjs';

/** @typedef {import('../index.mjs').Settings} Settings */

/** @param {Settings} settings */
function jobsOf({ files, targets, sourceMap }) {
  return corpusFiles(files).map(({ name, set, code, targets: own }) => ({
    name,
    set,
    job: { code, targets: targetsFor(targets, own), sourceMap },
  }));
}

/**
 * @param {Settings} settings
 * @param {string[]} peers
 */
export async function raceCorpus(settings, peers) {
  const races = [];
  for (const { job, ...file } of jobsOf(settings)) {
    races.push({ ...file, ...(await race(toolsBeside(peers), (tool) => tool(job), settings.budget)) });
  }
  return races;
}

/**
 * Prints a row for each file, and the means of the ratios.
 * @param {string} title
 * @param {string[]} columns The heading of each ratio.
 * @param {{name: string, set: string, ours: string, ratios: number[]}[]} rows
 * @param {(ratio: number) => string} show
 */
export function printByFile(title, columns, rows, show) {
  const groups = { 'Geometric mean, classic': rows.filter(({ set }) => set === 'classic'), 'Geometric mean': rows };
  const meansOf = (/** @type {typeof rows} */ group) =>
    columns.map((_, column) => geometricMean(group.map(({ ratios }) => ratios[column])));
  printTable(title, [
    ['File', 'honecss', ...columns],
    ...rows.map(({ name, ours, ratios }) => [name, ours, ...ratios.map(show)]),
    ...Object.entries(groups)
      .filter(([, group]) => group.length > 1)
      .map(([label, group]) => [label, '', ...meansOf(group).map(show)]),
  ]);
}

/**
 * @param {Settings} settings
 * @param {string[]} peers
 */
async function printTimes(settings, peers) {
  const races = await raceCorpus(settings, peers);
  const rows = races.map((each) => ({ ...each, ours: milliseconds(each.ours), ratios: each.speeds }));
  const setting = `targets: ${settings.targets}${settings.sourceMap ? ', with source maps' : ''}`;
  printByFile(`Time (${setting}): ours in ms, and each other tool's as a multiple of ours`, peers, rows, multiple);
}

/**
 * @param {Settings} settings
 * @param {string[]} peers
 */
async function printSizes(settings, peers) {
  const files = [];
  for (const { job, ...file } of jobsOf(settings)) {
    files.push({ ...file, outputs: await Promise.all(toolsBeside(peers).map((tool) => tool(job))) });
  }
  /** @type {Record<string, (output: Uint8Array | string) => number>} */
  const measures = {
    Bytes: (output) => Buffer.byteLength(output),
    'Gzipped bytes': (output) => gzipSync(output, { level: 9 }).length,
  };
  for (const [unit, sizeOf] of Object.entries(measures)) {
    const rows = files.map(({ outputs, ...file }) => {
      const [ours, ...theirs] = outputs.map(sizeOf);
      return { ...file, ours: ours.toLocaleString('en'), ratios: theirs.map((size) => ours / size) };
    });
    printByFile(`${unit}: ours, and ours as a share of each other tool's`, peers, rows, (share) => share.toFixed(3));
  }
}

/** @param {Settings} settings */
export default async function minify(settings) {
  const peers = settings.tools.filter((name) => name !== 'honecss');
  if (!settings.sizesOnly) await printTimes(settings, peers);
  await printSizes(settings, peers);
}
