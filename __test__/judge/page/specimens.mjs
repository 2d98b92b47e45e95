// Which elements to compare: some for each selector, one for each pair that competes, and moments of each animation.

import { addAll, getOrCreate, unique } from './collections.mjs';
import { build, variantsOf } from './markup.mjs';
import { rivals } from './rivals.mjs';
import { readersOfVariables, unchangedWriters } from './unchanged.mjs';

/** Up to this many selectors, every pair gets an element, and every property is compared on it. */
const SMALL = 24;
const MAX_VARIANTS = 16;
/** Rules that the browser reads the same in both sheets cannot differ by themselves, so a sample is enough. */
const MAX_UNCHANGED = 2000;

/**
 * A list of `{ html, pseudo, properties, conditions, onlyConditional, unchanged }`. Both sheets add to it, so that
 * what only the output matches or sets is seen too. `circumstancesOf(conditions)` has a bit for each view in which
 * they all hold.
 */
export function chooseSpecimens(sheets, { circumstancesOf, ignoresVariables }) {
  const specimens = new Map();
  const add = (markup, writers, properties, unchanged = false) => {
    if (!markup) return;
    const create = () => ({
      ...markup,
      properties: new Set(),
      conditions: new Set(),
      onlyConditional: true,
      unchanged,
    });
    const specimen = getOrCreate(specimens, markup.html + markup.pseudo, create);
    addAll(specimen.properties, properties);
    specimen.unchanged &&= unchanged;
    for (const { conditions } of writers) {
      addAll(specimen.conditions, conditions);
      specimen.onlyConditional &&= conditions.length > 0;
    }
  };

  const lists = sheets.map((sheet) => writersOf(sheet, circumstancesOf));
  const everything = lists.every((writers) => writers.length <= SMALL) && propertiesOf(sheets);
  const unchanged = everything ? new Set() : unchangedWriters(lists);
  // What an ignored variable changes has to be seen where it is read.
  if (ignoresVariables) for (const reader of readersOfVariables(lists[0])) unchanged.delete(reader);
  for (const writer of lists.flat()) {
    const properties = everything || writer.declarations.map(({ property }) => property);
    add(writer.markup, [writer], properties, unchanged.has(writer));
    if (!unchanged.has(writer)) for (const selector of writer.variants) add(build([selector]), [writer], properties);
  }
  const pairs = everything ? lists.flatMap((writers) => [...allPairs(writers)]) : rivals(lists);
  for (const [pair, markup, properties = everything] of pairs) add(markup, pair, properties);
  const { true: same = [], false: changed = [] } = Object.groupBy(specimens.values(), (each) => each.unchanged);
  const stride = Math.ceil(same.length / MAX_UNCHANGED);
  return [...changed, ...same.filter((_, index) => index % stride === 0)];
}

export function propertiesOf(sheets) {
  const declarations = sheets.flatMap(({ styles }) => styles.flatMap((style) => style.declarations));
  return unique(declarations.map(({ property }) => property));
}

/** A writer is one selector of a style rule that applies in some view, with that rule's declarations and context. */
function writersOf({ styles }, circumstancesOf) {
  return styles
    .map((style) => ({ ...style, circumstances: circumstancesOf(style.conditions) }))
    .filter(({ circumstances }) => circumstances !== 0n)
    .flatMap(({ selectors, ...style }) => selectors.map((selector) => ({ ...style, selector })))
    .map((writer, index) => ({
      ...writer,
      index,
      markup: build([writer.selector]),
      variants: [...variantsOf(writer.selector).take(MAX_VARIANTS)],
    }));
}

function* allPairs(writers) {
  for (const a of writers) {
    for (const b of writers.slice(0, a.index)) {
      yield [[a, b], build([a.selector, b.selector])];
      if (a.variants.length + b.variants.length === 0) continue;
      const vary = ({ variants, selector }) => variants[(a.index + b.index) % variants.length] ?? selector;
      yield [[a, b], build([vary(a), vary(b)])];
    }
  }
}

/** A list of `{ animation, properties, conditions }`: each animation, paused on and between its keyframes. */
export function chooseMoments(sheets) {
  const byName = Map.groupBy(
    sheets.flatMap((sheet) => sheet.keyframes),
    ({ name }) => name,
  );
  return [...byName].flatMap(([name, rules]) => {
    const frames = rules.flatMap((rule) => rule.frames);
    const written = frames.flatMap(({ keyText }) => keyText.match(/[\d.]+(?=%)/g) ?? []).map(Number);
    const offsets = unique([0, 100, ...written]).sort((a, b) => a - b);
    // Off centre, where symmetric easings differ.
    const between = offsets.slice(1).map((offset, index) => 0.37 * offset + 0.63 * offsets[index]);
    const properties = unique(frames.flatMap(({ style }) => [...style])).filter(
      (each) => !each.startsWith('animation'),
    );
    const conditions = rules.flatMap((rule) => rule.conditions);
    return [...offsets, ...between].map((offset) => ({
      animation: `${JSON.stringify(name)} 100s linear ${-offset}s both paused`,
      properties,
      conditions,
    }));
  });
}
