// Finds the rules that the browser reads the same in both sheets, which in a large sheet is most of them.

import { getOrCreate } from './collections.mjs';
import { piecesOf, VARIABLE } from './pieces.mjs';

const READERS = 3;

/** The writers that have the same selector, context and declarations in both lists. */
export function unchangedWriters(lists) {
  const origins = new Map();
  const spellings = new Map();
  const signaturesOf = ({ selector, scope, layer, circumstances, declarations }) => {
    const origin = getOrCreate(
      origins,
      JSON.stringify([selector, scope, layer, `${circumstances}`]),
      () => origins.size,
    );
    return declarations.map(({ property, value, important }) => {
      const spelling = getOrCreate(spellings, value, () => piecesOf(value).join('\n'));
      return `${origin} ${property} ${important} ${spelling}`;
    });
  };
  const signatures = lists.map((writers) => writers.map(signaturesOf));
  const sets = signatures.map((each) => new Set(each.flat()));
  const isShared = (signature) => sets.every((set) => set.has(signature));
  return new Set(
    lists.flatMap((writers, side) => writers.filter(({ index }) => signatures[side][index].every(isShared))),
  );
}

/** For each variable, the first few writers that read it into a real property. */
export function readersOfVariables(writers) {
  const readers = new Map();
  for (const writer of writers) {
    for (const { value } of writer.declarations.filter(({ property }) => !property.startsWith('--'))) {
      for (const [name] of value.matchAll(VARIABLE)) getOrCreate(readers, name, () => new Set()).add(writer);
    }
  }
  return [...readers.values()].flatMap((each) => [...each].slice(0, READERS));
}
