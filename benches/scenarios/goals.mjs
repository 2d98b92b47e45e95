// What the project promises against Lightning CSS, beside what this machine measures.

import { writeFileSync } from 'node:fs';
import { drawChart } from '../chart.mjs';
import { meanSpeeds, milliseconds, multiple, printTable } from '../measure.mjs';
import { raceCorpusOnOneThread } from '../one-thread.mjs';
import { raceBundles } from './bundle.mjs';
import { measureMemory } from './memory.mjs';
import { printByFile, raceCorpus } from './minify.mjs';
import { TITLE as MODULES, raceModules } from './modules.mjs';

const PEERS = ['lightningcss', 'esbuild'];
const CHART = new URL('../../docs/benchmark.svg', import.meta.url);

/** @type {(isMet: boolean) => string} */
const verdict = (isMet) => (isMet ? 'yes' : 'NO');

/** @type {(work: string, goal: number, speed: number) => string[]} */
const speedRow = (work, goal, speed) => [work, `${goal}x or more`, `${speed.toFixed(2)}x`, verdict(speed >= goal)];

/** @type {(work: string, goal: number, share: number) => string[]} */
const shareRow = (work, goal, share) => [work, `${goal} or less`, share.toFixed(2), verdict(share <= goal)];

/** @type {<T extends import('../measure.mjs').Race>(races: T[]) => T} */
const slowestOf = (races) => races.reduce((slowest, each) => (each.speeds[0] < slowest.speeds[0] ? each : slowest));

/** @param {import('../index.mjs').Settings} given */
export default async function goals(given) {
  /** @type {typeof given} */
  const settings = { ...given, targets: 'corpus', sourceMap: false };
  const plain = await raceCorpus(settings, PEERS);
  const oneThread = raceCorpusOnOneThread(settings, ['lightningcss']);
  const oldWithMaps = await raceCorpus({ ...settings, targets: 'old', sourceMap: true }, ['lightningcss']);
  printByFile(
    "Minifying with the corpus's targets: our ms, and each other tool's as a multiple. The last two are lightningcss's",
    [...PEERS, 'One thread', 'Old targets, maps'],
    plain.map((file, index) => ({
      ...file,
      ours: milliseconds(file.ours),
      ratios: [file, oneThread[index], oldWithMaps[index]].flatMap(({ speeds }) => speeds),
    })),
    multiple,
  );
  if (settings.chart) writeFileSync(CHART, drawChart(plain, PEERS));

  const modules = await raceModules(settings, {});
  const memory = await measureMemory();
  const bundles = await raceBundles(settings);
  const slowestFile = slowestOf(plain);
  const slowestResolver = slowestOf(Object.values(bundles.withResolvers));
  printTable('Goals, against lightningcss', [
    ['Work', 'Goal', 'Measured', 'Met'],
    speedRow("Minify with the corpus's targets", 4, meanSpeeds(plain)[0]),
    speedRow(`The slowest file of those (${slowestFile.name})`, 2, slowestFile.speeds[0]),
    speedRow('The same corpus on one thread', 3, meanSpeeds(oneThread)[0]),
    speedRow('Old targets, with source maps', 3, meanSpeeds(oldWithMaps)[0]),
    speedRow(MODULES, 2, modules.speeds[0]),
    shareRow(`Peak memory on a ${memory.input} stylesheet, as a share`, 0.5, memory.ours / memory.theirs),
    speedRow(`\`bundle\` of ${bundles.files.size.toLocaleString('en')} files`, 3, bundles.sync.speeds[0]),
    speedRow('`bundleAsync`, with the slowest JavaScript resolver', 1.5, slowestResolver.speeds[0]),
  ]);
}
