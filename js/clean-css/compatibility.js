'use strict';

// `compatibility`, as a target, passes and spellings.

const { entriesOf } = require('./switches.js');

/** With Internet Explorer, the output is also for the browsers that it is for without. */
const OTHER_TARGETS = { chrome: 79 << 16, edge: 79 << 16, firefox: 72 << 16, ios_saf: 13 << 16, safari: 13 << 16 };

/** Turning one of these off targets the last Internet Explorer that lacks the feature. */
const LACKED_BY = new Map(
  Object.entries({
    'colors.hexAlpha': 11,
    'colors.opacity': 8,
    'properties.backgroundClipMerging': 8,
    'properties.backgroundOriginMerging': 8,
    'properties.backgroundSizeMerging': 8,
    'units.ch': 8,
    'units.rem': 8,
    'units.vh': 8,
    'units.vm': 8,
    'units.vmax': 11,
    'units.vmin': 8,
    'units.vw': 8,
  }),
);

/** Turning one of these off turns passes off. */
const PASSES_OF = new Map(
  Object.entries({
    'properties.colors': ['values', 'customProperties'],
    'properties.merging': ['overrides', 'shorthands'],
    'properties.zeroUnits': ['values'],
    'selectors.multiplePseudoMerging': ['mergeRules', 'factorRules'],
  }),
);

/** Switches that cannot be moved, with what they amount to. Whatever is not understood is kept. */
const FIXED = new Map(
  Object.entries({
    'customUnits.rpx': true,
    'properties.ieBangHack': true,
    'properties.ieFilters': true,
    'properties.ieSuffixHack': true,
    'properties.shorterLengthUnits': false,
    'selectors.adjacentSpace': false,
    'selectors.ie7Hack': true,
    'units.in': true,
    'units.pc': true,
    'units.pt': true,
  }),
);

/**
 * @param {unknown} compatibility
 * @param {import('./switches.js').Ignore} ignore
 */
function readCompatibility(compatibility, ignore) {
  const spelling = { spaceAfterClosingBrace: true, urlQuotes: true };
  /** @type {string[]} */
  const passesOff = [];
  let ieHacks = false;
  let ie = Number.POSITIVE_INFINITY;
  for (const [name, isOn] of switchesOf(compatibility)) {
    const mode = Number(/^ie(7|8|9|10|11)$/.exec(name)?.[1]);
    if (mode) [ie, ieHacks] = [Math.min(ie, mode), mode <= 8];
    else if (name === 'properties.iePrefixHack') ieHacks = isOn;
    else if (name === 'properties.spaceAfterClosingBrace') spelling.spaceAfterClosingBrace = isOn;
    else if (name === 'properties.urlQuotes') spelling.urlQuotes = isOn;
    else if (LACKED_BY.has(name)) ie = isOn ? ie : Math.min(ie, Number(LACKED_BY.get(name)));
    else if (PASSES_OF.has(name)) passesOff.push(...(isOn ? [] : (PASSES_OF.get(name) ?? [])));
    else if (name !== '*' && FIXED.get(name) !== isOn) ignore(`compatibility ${name}`);
  }
  // The hacks for version 7 come with those for 6, which drops a whole list for one `+` or `>`.
  const targets = Number.isFinite(ie) ? { ...OTHER_TARGETS, ie: (ie === 7 ? 6 : ie) << 16 } : undefined;
  return { targets, ieHacks, spelling, passesOff };
}

/**
 * `'ie9,-colors.opacity'` or `{ colors: { opacity: false } }`.
 * @type {(compatibility: unknown) => [name: string, isOn: boolean][]}
 */
function switchesOf(compatibility) {
  if (typeof compatibility === 'string') {
    const items = compatibility.split(',').map((item) => item.trim());
    return items.filter(Boolean).map((item) => [item.replace(/^[+-]/, ''), !item.startsWith('-')]);
  }
  return entriesOf(compatibility).flatMap(([group, switches]) =>
    entriesOf(switches).map(([name, value]) => /** @type {[string, boolean]} */ ([`${group}.${name}`, Boolean(value)])),
  );
}

module.exports = { readCompatibility };
