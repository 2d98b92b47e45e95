// The specifications' grammars as text, for the lexer of honecss/css-tree. It needs the names of
// types, which the compiled tables do not keep.

import { properties } from '../properties.mjs';
import { specs, words } from '../sources.mjs';
import { LEAVES } from './nodes.mjs';
import { PROSE_TYPES } from './patch-types.mjs';

/** The matcher knows these better than their definitions say. */
const BUILT_IN = new Set([...Object.keys(LEAVES), ...words('id-selector custom-property-name an-plus-b urange')]);

/** @param {[string, string | undefined][]} entries */
function table(entries) {
  const rows = entries.filter(([, syntax]) => syntax).map(([name, syntax]) => `  ${JSON.stringify([name, syntax])},\n`);
  return `new Map([\n${rows.sort().join('')}])`;
}

export function definitions() {
  /** @type {Map<string, Set<string>>} */
  const types = new Map();
  // A name with a different meaning in different properties gets them all.
  for (const { name, syntax } of [...specs.types, ...specs.functions]) {
    if (syntax && !BUILT_IN.has(name)) types.set(name, (types.get(name) ?? new Set()).add(syntax));
  }
  for (const [name, syntax] of Object.entries(PROSE_TYPES)) types.set(name, new Set([syntax]));
  const syntaxOf = (/** @type {string} */ name) => properties.get(name)?.spec?.syntax;
  return `'use strict';

const properties = ${table([...properties.values()].map(({ name, standard }) => [name, syntaxOf(name) ?? syntaxOf(standard)]))};

const types = ${table([...types].map(([name, syntaxes]) => [name, [...syntaxes].join(' | ')]))};

module.exports = { properties, types };
`;
}
