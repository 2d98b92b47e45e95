'use strict';

// `level`, and version 3's switches, as passes of the optimiser.

const { countOf, entriesOf } = require('./switches.js');

/** A pass runs only if all of its switches are on. */
const PASSES = {
  1: {
    values: [
      'optimizeBackground',
      'optimizeBorderRadius',
      'optimizeFilter',
      'optimizeFont',
      'optimizeFontWeight',
      'optimizeOutline',
      'removeQuotes',
      'replaceMultipleZeros',
      'replaceTimeUnits',
      'replaceZeroUnits',
    ],
    selectors: ['tidySelectors'],
    emptyRules: ['removeEmpty'],
  },
  2: {
    overrides: ['overrideProperties'],
    shorthands: ['mergeIntoShorthands'],
    emptyRules: ['removeEmpty'],
    mergeRules: [
      'mergeAdjacentRules',
      'mergeMedia',
      'mergeNonAdjacentRules',
      'reduceNonAdjacentRules',
      'removeDuplicateMediaBlocks',
      'removeDuplicateRules',
    ],
    factorRules: ['restructureRules'],
    duplicateAtRules: ['removeDuplicateFontRules'],
  },
};

/** Switches that cannot be moved, with what they amount to. */
const FIXED = new Map(
  Object.entries({
    cleanupCharsets: true,
    normalizeUrls: false,
    removeNegativePaddings: false,
    removeWhitespace: true,
    selectorsSortingMethod: false,
    tidyAtRules: true,
    tidyBlockScopes: true,
    mergeSemantically: false,
    removeUnusedAtRules: false,
    skipProperties: false,
  }),
);

/** Version 3's names for switches of level 2. */
const VERSION_3 = {
  aggressiveMerging: 'overrideProperties',
  mediaMerging: 'mergeMedia',
  restructuring: 'restructureRules',
  semanticMerging: 'mergeSemantically',
  shorthandCompacting: 'mergeIntoShorthands',
};

/**
 * @param {Record<string, any>} options
 * @param {string[]} warnings
 */
function readLevels(options, warnings) {
  const ignore = (/** @type {string} */ name) => warnings.push(`The option ${name} has no effect`);
  const levels = levelsOf(options, ignore);
  const { roundingPrecision, specialComments, variableValueOptimizers, ...first } = levels[1] ?? {};
  /** @type {Record<string, boolean>} */
  const passes = {
    // clean-css leaves conditions alone, and html-minifier relies on getting `@media all{}` back.
    conditions: false,
    customProperties: variableValueOptimizers?.length > 0,
    ...passesOf(PASSES[2], levels[2], warnings),
    ...passesOf(PASSES[1], levels[1] && first, warnings),
  };
  if (levels[2]?.removeEmpty !== undefined) passes.emptyRules = Boolean(levels[2].removeEmpty);
  const comments = specialComments ?? options.keepSpecialComments;
  return {
    passes,
    precision:
      roundingPrecision === undefined ? { px: countOf(options.roundingPrecision) } : precisionOf(roundingPrecision),
    specialComments: comments === false ? 0 : countOf(comments),
  };
}

/**
 * The switches that were given for each level that is on.
 * @type {(options: Record<string, any>, ignore: import('./switches.js').Ignore) => Record<number, Record<string, any> | undefined>}
 */
function levelsOf(options, ignore) {
  const old = entriesOf(Object.fromEntries(Object.entries(VERSION_3).map(([name, now]) => [now, options[name]])));
  const isAdvanced = options.advanced ?? old.length > 0;
  const level = options.level ?? (isAdvanced ? { 2: { restructureRules: options.restructuring ?? true } } : 1);
  const named = typeof level === 'object' ? level : { [level]: {} };
  const given = Object.fromEntries(entriesOf(named).filter(([, switches]) => switches !== false));
  for (const name of Object.keys(given)) if (!['0', '1', '2'].includes(name)) ignore(`level ${name}`);
  const has = (/** @type {number} */ number) => Object.hasOwn(given, number);
  for (const name of has(2) ? [] : Object.keys(VERSION_3)) if (options[name]) ignore(name);
  return {
    1: has(0) && !has(1) && !has(2) ? undefined : Object.fromEntries(entriesOf(given[1] ?? {})),
    2: has(2) ? Object.fromEntries([...old, ...entriesOf(given[2])]) : undefined,
  };
}

/** @type {(table: Record<string, string[]>, level: Record<string, any> | undefined, warnings: string[]) => Record<string, boolean>} */
function passesOf(table, level, warnings) {
  const { all, ...switches } = level ?? { all: false };
  const isOn = (/** @type {string} */ name) => switches[name] ?? all ?? name !== 'restructureRules';
  for (const [name, value] of Object.entries(switches)) {
    const group = Object.values(table).find((names) => names.includes(name));
    const isAsked = Array.isArray(value) ? value.length > 0 : Boolean(value) && value !== 'none';
    const blocker = group?.find((other) => !isOn(other));
    if (isAsked && blocker) warnings.push(`The option ${name} has no effect while ${blocker} is off`);
    if (group || FIXED.get(name) === isAsked) continue;
    const reason = ['mergeSemantically', 'removeUnusedAtRules'].includes(name) ? ', since it can change meaning' : '';
    const alias = name === 'mergeSemantically' ? ' (semanticMerging)' : '';
    warnings.push(`The option ${name}${alias} has no effect${reason}`);
  }
  return Object.fromEntries(Object.entries(table).map(([pass, names]) => [pass, names.every(isOn)]));
}

/**
 * `2`, `'all=3,px=5'` or `{ all: 3, px: 5 }`.
 * @param {unknown} value
 */
function precisionOf(value) {
  const byUnit =
    typeof value === 'object' || String(value).includes('=') ? entriesOf(value, /,/, '=') : [['all', value]];
  return Object.fromEntries(byUnit.map(([unit, places]) => [unit === '*' ? 'all' : unit, countOf(places)]));
}

module.exports = { readLevels, VERSION_3 };
