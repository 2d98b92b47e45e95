// Runs generated stylesheets past the judge, and shrinks the ones that fail.

import { compile } from '../support/table.mjs';
import { createRandom } from './random.mjs';

const BATCH = 100;

/** A stylesheet is a list of nodes: a declaration's text, or `[prelude, nodes]`. */
function toCss(nodes) {
  return nodes.map((node) => (typeof node === 'string' ? `${node};` : `${node[0]}{${toCss(node[1])}}`)).join('');
}

/**
 * Returns a report for each failing sheet, of at most five. `generate(random)` gives `{ nodes, options, views }`.
 * `SHEETS` and `SEED` in the environment override how many are tried, and from which seed.
 */
export async function findFaults(judge, generate, defaultCount) {
  const first = Number(process.env.SEED ?? 0);
  const end = first + Number(process.env.SHEETS ?? defaultCount);
  const reports = [];
  for (let start = first; start < end && reports.length < 5; start += BATCH) {
    const sheets = Array.from({ length: Math.min(BATCH, end - start) }, (_, index) =>
      generate(createRandom(start + index)),
    );
    for (const [index, faults] of (await faultsOf(judge, sheets)).entries()) {
      if (faults.length === 0 || reports.length >= 5) continue;
      const small = await shrink(judge, sheets[index]);
      const [[fault] = faults] = await faultsOf(judge, [small]);
      const css = toCss(small.nodes);
      reports.push(
        `seed ${start + index}, ${JSON.stringify(small.options)}\n${css}\n${compile(css, small.options)}\n${fault}`,
      );
    }
  }
  return reports;
}

async function faultsOf(judge, sheets) {
  const cases = sheets.map(({ nodes, options, views }) => ({
    input: toCss(nodes),
    output: compile(toCss(nodes), options),
    ...views,
  }));
  return (await judge.compareAll(cases)).map((differences, index) => {
    const again = compile(cases[index].output, sheets[index].options);
    return again === cases[index].output ? differences : [...differences, `a second compile gave ${again}`];
  });
}

async function shrink(judge, sheet) {
  const smaller = [...withOneRemoved(sheet.nodes)].map((nodes) => ({ ...sheet, nodes }));
  const failing = (await faultsOf(judge, smaller)).findIndex((faults) => faults.length > 0);
  return failing < 0 ? sheet : shrink(judge, smaller[failing]);
}

function* withOneRemoved(nodes) {
  for (const index of nodes.keys()) yield nodes.toSpliced(index, 1);
  for (const [index, node] of nodes.entries()) {
    if (typeof node === 'string') continue;
    for (const inner of withOneRemoved(node[1])) yield nodes.with(index, [node[0], inner]);
  }
}
