// Timing and reporting that every scenario shares.

/**
 * The median time of each task, in milliseconds. The tasks take turns, so that a busy moment hits them alike.
 * A task that has used up the budget stops after three runs.
 * @param {(() => unknown)[]} tasks
 * @param {number} budget Milliseconds for each task.
 */
export async function medianTimes(tasks, budget) {
  const times = tasks.map(() => /** @type {number[]} */ ([]));
  const wantsMore = (/** @type {number[]} */ runs) => runs.length < 3 || (runs.length < 200 && sum(runs) < budget);
  for (const task of tasks) await task();
  while (times.some(wantsMore)) {
    for (const [index, task] of tasks.entries()) {
      if (!wantsMore(times[index])) continue;
      const start = performance.now();
      await task();
      times[index].push(performance.now() - start);
    }
  }
  return times.map((runs) => runs.sort((a, b) => a - b)[runs.length >> 1]);
}

/** @typedef {{ours: number, speeds: number[]}} Race Our milliseconds, and each peer's as a multiple of them. */

/**
 * Times `call` with each tool, of which the first is ours.
 * @template Tool
 * @param {Tool[]} tools
 * @param {(tool: Tool) => unknown} call
 * @param {number} budget
 * @returns {Promise<Race>}
 */
export async function race(tools, call, budget) {
  const tasks = tools.map((tool) => () => call(tool));
  const [ours, ...theirs] = await medianTimes(tasks, budget);
  return { ours, speeds: theirs.map((time) => time / ours) };
}

/** @param {Race[]} races */
export function meanSpeeds(races) {
  return races[0].speeds.map((_, peer) => geometricMean(races.map(({ speeds }) => speeds[peer])));
}

/** @param {number[]} values */
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/** @param {number[]} values */
export function geometricMean(values) {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

/** @param {number} ratio */
export function multiple(ratio) {
  return Number.isFinite(ratio) ? `${ratio.toFixed(1)}x` : '-';
}

/** @param {number} time */
export function milliseconds(time) {
  return time.toFixed(time < 10 ? 2 : Number(time < 100));
}

/** @param {Race} race */
export function cellsOf({ ours, speeds }) {
  return [milliseconds(ours), ...speeds.map(multiple)];
}

/**
 * @param {string} title
 * @param {Record<string, Race>} races By the name of the row.
 * @param {string[]} peers
 */
export function printRaces(title, races, peers = ['lightningcss']) {
  printTable(`${title}: our time, and each other tool's as a multiple of ours`, [
    ['Work', 'ms', ...peers],
    ...Object.entries(races).map(([name, each]) => [name, ...cellsOf(each)]),
  ]);
}

/**
 * Prints a Markdown table, with all but the first column aligned to the right.
 * @param {string} title
 * @param {string[][]} rows The first is the heading.
 */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => (row[column] ?? '').length)));
  const line = (/** @type {string[]} */ row) =>
    `| ${widths.map((width, column) => (row[column] ?? '')[column ? 'padStart' : 'padEnd'](width)).join(' | ')} |`;
  const rule = widths.map((width, column) => `${'-'.repeat(width - 1)}${column ? ':' : '-'}`);
  console.log(`\n${title}\n\n${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}`);
}
