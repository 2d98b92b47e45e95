// Rules that style no element: `@font-face`, `@property`, `@page`, `@import` and the like.

import { haveSamePieces } from './equivalence.mjs';

export function compareDefinitions(sheets) {
  const [before, after] = sheets.map(({ definitions }) =>
    lastOfEach(definitions.map(describe).filter((text) => !/^@(font-face|page)[^{]*\{\s*\}$/.test(text))),
  );
  const index = Array.from({ length: Math.max(before.length, after.length) }, (_, each) => each).find(
    (each) => !haveSamePieces(before[each] ?? '', after[each] ?? ''),
  );
  return index === undefined ? [] : [`${before[index] ?? 'nothing'} became ${after[index] ?? 'nothing'}`];
}

/** An exact copy replaces what came before it. */
function lastOfEach(texts) {
  return texts.filter((text, index) => texts.lastIndexOf(text) === index);
}

function describe(rule) {
  return rule.cssText
    .replace(
      /(font-weight: )([^;]*)/,
      (_, name, value) => name + value.replaceAll('normal', '400').replaceAll('bold', '700'),
    )
    .replace(/(font-family: )"([^"]*)"/, '$1$2')
    .replace(/(syntax: )("[^"]*")/, (_, name, value) => name + value.replaceAll(' ', ''))
    .replace(/(unicode-range: )([^;]*)/, (_, name, value) => name + mergedRanges(value));
}

function mergedRanges(list) {
  const ranges = list.split(', ').map((range) =>
    range
      .slice(2)
      .split('-')
      .map((hex) => Number.parseInt(hex, 16)),
  );
  const merged = [];
  for (const [start, end = start] of ranges.sort((a, b) => a[0] - b[0])) {
    if (merged.length > 0 && start <= merged.at(-1)[1] + 1) merged.at(-1)[1] = Math.max(end, merged.at(-1)[1]);
    else merged.push([start, end]);
  }
  return `"${merged}"`;
}
