// Rules that style no element: `@font-face`, `@property`, `@page`, `@import` and the like.

import { unique } from './collections.mjs';
import { haveSamePieces } from './pieces.mjs';

/** The first difference among the definitions whose conditions hold, if there is one. */
export function compareDefinitions(sheets, answers) {
  const [before, after] = sheets.map(({ definitions }) => {
    const texts = definitions
      .filter(({ conditions }) => conditions.every((prelude) => answers.get(prelude)))
      .map(({ text }) => withoutIdleSpelling(text))
      .filter((text) => !/^@(font-face|page)[^{]*\{\s*\}$/.test(text));
    // An exact copy replaces what came before it.
    return unique(texts.toReversed()).toReversed();
  });
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    const [a, b] = [before[index] ?? 'nothing', after[index] ?? 'nothing'];
    if (a !== b && !haveSamePieces(a, b)) return `${a} became ${b}`;
  }
  return null;
}

function withoutIdleSpelling(text) {
  return text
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
