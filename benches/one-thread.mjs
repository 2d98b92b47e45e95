// Times the corpus in a process of its own, since rayon reads its number of threads only once.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { raceCorpus } from './scenarios/minify.mjs';

const self = fileURLToPath(import.meta.url);

/**
 * @param {Parameters<typeof raceCorpus>} request
 * @returns {Awaited<ReturnType<typeof raceCorpus>>}
 */
export function raceCorpusOnOneThread(...request) {
  const env = { ...process.env, RAYON_NUM_THREADS: '1' };
  return JSON.parse(execFileSync(process.execPath, [self, JSON.stringify(request)], { env, encoding: 'utf8' }));
}

if (process.argv[1] === self) {
  const [settings, peers] = JSON.parse(process.argv[2]);
  console.log(JSON.stringify(await raceCorpus(settings, peers)));
}
