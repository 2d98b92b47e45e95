// The pairs of writers that are worth an element in a large stylesheet, where all pairs would be too many.
//
// The cascade puts the writers of a longhand in one order. If that order changes, two neighbours with
// different values have changed places, so each writer needs only its nearest rival on either side.

import { getOrCreate, unique } from './collections.mjs';
import { build } from './markup.mjs';
import { isPseudoElement, specificity } from './selector.mjs';

/** How many neighbours to try for one that can match the same element. */
const REACH = 12;
/** The order of two layers is the same for all their rules, so a few pairs show it. */
const PAIRS_FOR_LAYERS = 6;

/** The physical side that a logical one is in horizontal text: left to right, then right to left. */
const TWINS = [
  [/(^inset-)?inline-start/, 'left', 'right'],
  [/(^inset-)?inline-end/, 'right', 'left'],
  [/(^inset-)?block-start/, 'top'],
  [/(^inset-)?block-end/, 'bottom'],
  [/start-start/, 'top-left', 'top-right'],
  [/start-end/, 'top-right', 'top-left'],
  [/end-start/, 'bottom-left', 'bottom-right'],
  [/end-end/, 'bottom-right', 'bottom-left'],
  [/inline-size/, 'width'],
  [/block-size/, 'height'],
  [/inline$/, 'x'],
  [/block$/, 'y'],
];

/** Yields `[writers, markup, properties]`, given the writers of each of the two sheets. */
export function* rivals(lists) {
  const sides = lists.map(contestsOf);
  const built = new Map();
  const together = (a, b) => {
    if (!(a.writer.circumstances & b.writer.circumstances)) return null;
    const pair = a.writer.index < b.writer.index ? [a.writer, b.writer] : [b.writer, a.writer];
    const byFirst = getOrCreate(built, pair[0], () => new Map());
    return getOrCreate(byFirst, pair[1], () => build(pair.map(({ selector }) => selector)));
  };
  const counts = new Map();
  const isNeededForLayers = ({ writer: a }, { writer: b }) => {
    if (a.layer === b.layer) return false;
    const key = [a.layer, b.layer, a.circumstances & b.circumstances].join();
    return counts.set(key, (counts.get(key) ?? 0) + 1).get(key) <= PAIRS_FOR_LAYERS;
  };
  for (const contests of sides) {
    for (const [name, entries] of contests) {
      const places = sides.map((each) => each.get(name) ?? []).map(placesOf);
      for (const [a, b] of [...neighbours(entries, together), ...neighbours(entries.toReversed(), together)]) {
        if (isNeededForLayers(a, b) || !keepTheirOrder(a, b, places))
          yield [[a.writer, b.writer], together(a, b), [a.property, b.property]];
      }
    }
  }
}

/** Each entry with the nearest before it that has another value and can match the same element. */
function* neighbours(entries, together) {
  let runStart = 0;
  for (const [index, entry] of entries.entries()) {
    if (entry.text !== entries[runStart].text) runStart = index;
    const rival = entries
      .slice(Math.max(runStart - REACH, 0), runStart)
      .findLast((other) => other.text !== entry.text && together(entry, other));
    if (rival) yield [entry, rival];
  }
}

/** Where each identity last stands in a contest. The earlier ones are overridden. */
function placesOf(entries) {
  return new Map(entries.map(({ identity }, place) => [identity, place]));
}

/** Most pairs plainly stand the same way in both sheets, and need no element. */
function keepTheirOrder(a, b, places) {
  const [before, after] = places.map((each) => each.get(a.identity) - each.get(b.identity));
  return Math.sign(before) === Math.sign(after);
}

/** For each physical longhand of each pseudo-element, its declarations from the weakest to the strongest. */
function contestsOf(writers) {
  const layers = unique(writers.map(({ layer }) => layer).filter(Boolean));
  const ranks = new Map([...layers, ''].map((layer, rank) => [layer, rank]));
  const names = unique(writers.flatMap(({ declarations }) => declarations.map(({ property }) => property)));
  const longhands = new Map(names.map((name) => [name, physicalNames(name)]));
  longhands.set(
    'all',
    unique([...longhands.values()].flat()).filter((name) => !name.startsWith('--')),
  );

  const groups = new Map();
  for (const writer of writers) {
    const pseudo = writer.selector.findLast(isPseudoElement)?.name;
    const [rank, weight] = [ranks.get(writer.layer), specificity(writer.selector)];
    const origin = [writer.markup?.html, weight, writer.layer, writer.circumstances].join();
    for (const { property, value, important } of writer.declarations) {
      const identity = `${origin} ${property} ${important}`;
      const entry = { writer, rank, weight, property, important, identity, text: `${property}:${value}` };
      for (const name of longhands.get(property)) getOrCreate(groups, `${pseudo} ${name}`, Array).push(entry);
    }
  }
  const byStrength = (a, b) => a.important - b.important || a.rank - b.rank || a.weight - b.weight;
  for (const entries of groups.values()) entries.sort(byStrength);
  return groups;
}

/** Left and right have a contest for each direction. */
function physicalNames(property) {
  if (property.startsWith('--')) return [property];
  const [logical, ltr, rtl = ltr] = TWINS.find(([pattern]) => pattern.test(property)) ?? [];
  const names = [ltr, rtl].map((side) => (logical ? property.replace(logical, side) : property));
  return /left|right/.test(names[0]) ? [`ltr ${names[0]}`, `rtl ${names[1]}`] : [names[0]];
}
