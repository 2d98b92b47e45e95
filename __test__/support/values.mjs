import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openJudge } from '../judge/index.mjs';
import { declarationTable } from './table.mjs';

/** Keeps the passes that work on whole blocks from changing what a table of values expects. */
export const VALUES_ONLY = { overrides: false, shorthands: false };

let judge;
after(async () => (await judge)?.close());

/** A table of single declarations. The browser must also find each row's two sides alike. */
export function valueTable(name, rows, options) {
  declarationTable(name, rows, { optimize: VALUES_ONLY, ...options });
  const pairs = rows.filter((row) => typeof row !== 'string');
  test(`${name}, in the browser`, async () => assert.deepEqual(await differences(pairs), []));
}

/** How the browser tells the two declarations of each pair apart, for the pairs where it does. */
export async function differences(pairs) {
  // The condition shows whether the declaration is valid, even if it sets a value that was there already.
  const sheet = (declaration) =>
    `a{--a:2;--b:1 2 3;color:teal;${declaration}}@supports (${declaration}){a{flex-grow:7}}`;
  const cases = pairs.map(([input, output]) => ({ input: sheet(input), output: sheet(output), widths: [800] }));
  judge ??= openJudge();
  const found = await (await judge).compareAll(cases);
  return found.flatMap((lines, index) => lines.map((line) => `${pairs[index][0]} -> ${pairs[index][1]}: ${line}`));
}
