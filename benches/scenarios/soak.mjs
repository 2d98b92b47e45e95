// Resident memory over 100,000 mixed calls from four workers, failing ones among them.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { bundle, bundleAsync, transform, transformAsync } from '../../js/index.mjs';
import { OLD_TARGETS } from '../corpus.mjs';
import { withFolder } from '../folder.mjs';
import { printTable } from '../measure.mjs';

const CALLS = 100_000;
const WORKERS = 4;
const ROUNDS = 10;

/** @param {number} id Makes each sheet differ, so that anything remembered between calls would pile up. */
const sheet = (id) =>
  Array.from(
    { length: 12 },
    (_, index) => `.a${id}-${index} { margin: ${index}px; --b${id}: 1; background: url(${id}.png) oklch(.5 .1 ${index});
      &:hover { user-select: none; inset-inline: ${id}px } }\n`,
  ).join('');

const FILES = new Map([
  ['entry.css', `@import "a.css" print; @import "b.css" layer(b); ${sheet(0)}`],
  ['a.css', `@import "b.css"; ${sheet(1)}`],
  ['b.css', sheet(2)],
  ['broken.css', '@import "a.css"; @import "missing.css";'],
]);

function fail() {
  throw new Error('expected');
}

/**
 * Each call, with the message of its error if it must fail.
 * @param {string} folder
 * @returns {[call: (code: string) => unknown, error?: RegExp][]}
 */
function calls(folder) {
  const shared = { filename: join(folder, 'entry.css'), minify: true, targets: OLD_TARGETS };
  /** @type {import('../../index.d.ts').Visitor<{}>} */
  const visitor = { Length: ({ value }) => ({ unit: 'rem', value: value / 16 }), Rule: { style: (rule) => rule } };
  const resolver = {
    resolve: async (/** @type {string} */ url, /** @type {string} */ from) => join(dirname(from), url),
    read: (/** @type {string} */ path) => readFileSync(path, 'utf8'),
  };
  const throwing = { Length: /** @type {() => never} */ (fail) };
  const refusing = { ...resolver, resolve: /** @type {() => never} */ (fail) };
  return [
    [(code) => transform({ ...shared, code })],
    [(code) => transform({ ...shared, code, cssModules: { dashedIdents: true }, sourceMap: true })],
    [(code) => transform({ ...shared, code, visitor })],
    [(code) => transform({ ...shared, code: `${code} a { b; c:: } }`, errorRecovery: true })],
    [(code) => transformAsync({ ...shared, code, sourceMap: true, analyzeDependencies: true })],
    [() => bundle({ ...shared, sourceMap: true })],
    [() => bundle({ ...shared, visitor })],
    [() => bundleAsync({ ...shared, cssModules: true })],
    [() => bundleAsync({ ...shared, resolver, sourceMap: true })],
    [() => bundleAsync({ ...shared, resolver, visitor })],
    [(code) => transform({ ...shared, code: `${code} ..a {}` }), /./],
    [(code) => transformAsync({ ...shared, code: code + 'a{'.repeat(200) }), /nested more than/],
    [(code) => transform({ ...shared, code, visitor: throwing }), /expected/],
    [() => bundle({ ...shared, filename: join(folder, 'broken.css') }), /missing/],
    [() => bundleAsync({ ...shared, resolver: refusing }), /expected/],
    [() => bundleAsync({ ...shared, resolver: refusing, visitor }), /expected/],
    [() => bundleAsync({ ...shared, resolver, visitor: throwing }), /expected/],
  ];
}

/**
 * Makes as many calls as each message asks for.
 * @param {string} folder
 */
function work(folder) {
  const kinds = calls(folder);
  let made = 0;
  parentPort?.on('message', async (count) => {
    for (const end = made + count; made < end; made++) {
      const [call, error] = kinds[made % kinds.length];
      if (error) await assert.rejects(async () => call(sheet(made)), error);
      else await call(sheet(made));
      // Node frees native objects between turns of the event loop.
      await new Promise(setImmediate);
    }
    parentPort?.postMessage(process.memoryUsage().heapUsed);
  });
}

export default async function soak() {
  const rows = [['Calls', 'Resident MB', 'JavaScript heaps MB']];
  await withFolder(FILES, async (soakFolder) => {
    const start = () => new Worker(new URL(import.meta.url), { workerData: { soakFolder } });
    const workers = Array.from({ length: WORKERS }, start);
    for (let round = 1; round <= ROUNDS; round++) {
      for (const worker of workers) worker.postMessage(CALLS / ROUNDS / WORKERS);
      const heaps = await Promise.all(workers.map((worker) => once(worker, 'message')));
      const bytes = [process.memoryUsage.rss(), heaps.reduce((total, [heap]) => total + heap, 0)];
      rows.push([((round * CALLS) / ROUNDS).toLocaleString('en'), ...bytes.map((each) => (each / 1e6).toFixed(0))]);
    }
    await Promise.all(workers.map((worker) => worker.terminate()));
  });
  printTable(`Memory over mixed calls from ${WORKERS} workers`, rows);
}

if (!isMainThread && workerData?.soakFolder) work(workerData.soakFolder);
