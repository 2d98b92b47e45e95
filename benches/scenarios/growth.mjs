// What ten times the input costs, for each shape.

import { join } from 'node:path';
import { bundle } from '../../js/index.mjs';
import { OLD_TARGETS } from '../corpus.mjs';
import { withFolder } from '../folder.mjs';
import { medianTimes, multiple, printTable } from '../measure.mjs';
import { peakMemory } from '../peak-memory.mjs';
import { SHAPES } from '../shapes.mjs';

/** @param {import('../index.mjs').Settings} settings */
export default async function growth({ budget }) {
  const rows = [];
  for (const [name, { make, count, cssModules }] of Object.entries(SHAPES)) {
    const costs = [];
    for (const input of [make(count), make(10 * count)]) {
      const files = typeof input === 'string' ? new Map([['0.css', input]]) : input;
      const cost = await withFolder(files, async (folder) => {
        const options = { filename: join(folder, '0.css'), minify: true, targets: OLD_TARGETS, cssModules };
        const [time] = await medianTimes([() => bundle(options)], budget / 4);
        return { time, memory: peakMemory('honecss', 'bundle', options) };
      });
      costs.push(cost);
    }
    const [small, large] = costs;
    rows.push([
      name,
      (10 * count).toLocaleString('en'),
      large.time.toFixed(0),
      multiple(large.time / small.time),
      large.memory.toFixed(0),
      multiple(large.memory / small.memory),
    ]);
  }
  printTable('Growth: the cost of each shape, and that as a multiple of the cost of a tenth as many', [
    ['Shape', 'Count', 'ms', 'Time', 'MB', 'Memory'],
    ...rows,
  ]);
}
