// `parse` of honecss/css-tools and honecss/css-tree, with the objects built, beside the originals'.

import * as adobe from '@adobe/css-tools';
// @ts-expect-error CSSTree ships no types.
import * as csstree from 'css-tree';
import cssTools from '../../js/css-tools/index.js';
import * as cssTree from '../../js/css-tree/index.js';
import { corpus } from '../corpus.mjs';
import { geometricMean, medianTimes, printTable } from '../measure.mjs';
import { piecesOf } from '../pieces.mjs';

/** @param {import('../index.mjs').Settings} settings */
export default async function run({ files, budget }) {
  const rows = [];
  /** @type {number[][]} */
  const ratios = [];
  for (const { name, code } of corpus.filter((file) => files.test(file.name))) {
    const css = code.toString();
    const pieces = piecesOf(css);
    const positions = { positions: true };
    const pairs = [
      [cssTools, adobe].map(
        ({ parse }) =>
          () =>
            pieces.map((piece) => parse(piece)),
      ),
      [cssTree, csstree].map(
        ({ parse }) =>
          () =>
            parse(css),
      ),
      [cssTree, csstree].map(
        ({ parse }) =>
          () =>
            parse(css, positions),
      ),
    ];
    const times = [];
    for (const pair of pairs) times.push(await medianTimes(pair, budget));
    ratios.push(times.map(([ours, theirs]) => theirs / ours));
    rows.push([name, ...times.flatMap(([ours, theirs]) => [ours.toFixed(1), `${(theirs / ours).toFixed(1)}x`])]);
  }
  const means = ratios[0].map((_, pair) => geometricMean(ratios.map((row) => row[pair])));
  printTable('Parsing to a tree: our milliseconds, and the speed beside the original', [
    ['File', 'css-tools', 'speed', 'css-tree', 'speed', 'with positions', 'speed'],
    ...rows,
    ['geometric mean', ...means.flatMap((mean) => ['', `${mean.toFixed(1)}x`])],
  ]);
}
