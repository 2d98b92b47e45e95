// `parse` of honecss/css-tools and honecss/css-tree, with the objects built, beside the originals'.

import * as adobe from '@adobe/css-tools';
// @ts-expect-error CSSTree ships no types.
import * as csstree from 'css-tree';
import cssTools from '../../js/css-tools/index.js';
import * as cssTree from '../../js/css-tree/index.js';
import { corpusFiles } from '../corpus.mjs';
import { cellsOf, meanSpeeds, multiple, printTable, race } from '../measure.mjs';
import { piecesOf } from '../pieces.mjs';

/** @param {import('../index.mjs').Settings} settings */
export default async function trees({ files, budget }) {
  /** @type {{name: string, races: import('../measure.mjs').Race[]}[]} */
  const rows = [];
  for (const { name, code } of corpusFiles(files)) {
    const css = code.toString();
    const pieces = piecesOf(css);
    const races = [
      await race([cssTools, adobe], ({ parse }) => pieces.map((piece) => parse(piece)), budget),
      await race([cssTree, csstree], ({ parse }) => parse(css), budget),
      await race([cssTree, csstree], ({ parse }) => parse(css, { positions: true }), budget),
    ];
    rows.push({ name, races });
  }
  const columns = rows[0].races.map((_, column) => rows.map(({ races }) => races[column]));
  printTable('Parsing to a tree: our milliseconds, and the speed beside the original', [
    ['File', 'css-tools', 'speed', 'css-tree', 'speed', 'with positions', 'speed'],
    ...rows.map(({ name, races }) => [name, ...races.flatMap(cellsOf)]),
    ['Geometric mean', ...columns.flatMap((races) => ['', ...meanSpeeds(races).map(multiple)])],
  ]);
}
