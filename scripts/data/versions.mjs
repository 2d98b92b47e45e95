// From MDN's support statements to the first version of each browser that has a feature.

import { KEYWORDS_IN_IE, NOT_IN_IE, PARSED_WHILE_PARTIAL } from './patch.mjs';
import { compatOf } from './sources.mjs';

/** MDN's names for the target browsers, in the order of `Browsers::versions`. */
export const BROWSERS = [
  'webview_android',
  'chrome',
  'edge',
  'firefox',
  'ie',
  'safari_ios',
  'opera',
  'safari',
  'samsunginternet_android',
];

/** @typedef {number[]} Versions One for each of `BROWSERS`, in the 24-bit encoding, or `Infinity`. */

export const NEVER = BROWSERS.map(() => Infinity);
export const ALWAYS = BROWSERS.map(() => 0);

/** @param {string} version `16.4`, `≤37` or `preview` */
export function encodeVersion(version) {
  const [major, minor = 0, patch = 0] = version.replace('≤', '').split('.').map(Number);
  return Number.isNaN(major) ? Infinity : (major << 16) | (minor << 8) | patch;
}

/**
 * The versions that have every one of the features.
 * @param {Versions[]} all
 */
export function allOf(...all) {
  return BROWSERS.map((_, browser) => Math.max(0, ...all.map((versions) => versions[browser])));
}

/**
 * The versions that have at least one of the features.
 * @param {Versions[]} all
 */
export function anyOf(...all) {
  return BROWSERS.map((_, browser) => Math.min(...all.map((versions) => versions[browser])));
}

/** @param {Versions} versions */
export function isImplemented(versions) {
  return versions.some(Number.isFinite);
}

/**
 * Each browser's unflagged statements about a feature.
 * @param {string} key
 */
export function statementsOf(key) {
  const compat = compatOf(key);
  if (!compat) throw new Error(`MDN's data has no css.${key}`);
  return BROWSERS.map((browser) =>
    [compat.support[browser] ?? []].flat().filter((statement) => statement.version_added && !statement.flags),
  );
}

/**
 * The prefix or other name that a statement is about, or `''` for the standard spelling.
 * @param {import('./sources.mjs').Statement} statement
 */
export function spellingOf(statement) {
  return statement.alternative_name ?? statement.prefix ?? '';
}

/**
 * The versions from which a feature is supported in full, with no gap up to today.
 * @param {string} key
 * @param {string} [spelling] See `spellingOf`.
 * @returns {Versions}
 */
export function versionsOf(key, spelling = '') {
  const takesPartial = PARSED_WHILE_PARTIAL.has(key);
  return statementsOf(key).map((statements) => {
    const ranges = statements
      .filter((statement) => spellingOf(statement) === spelling)
      .filter((statement) => takesPartial || !statement.partial_implementation)
      .map((statement) => ({
        from: encodeVersion(String(statement.version_added)),
        until: encodeVersion(statement.version_removed ?? 'preview'),
      }))
      .sort((a, b) => b.from - a.from);
    return ranges.reduce((first, { from, until }) => (until >= first ? from : first), Infinity);
  });
}

/**
 * Like `versionsOf`, but what MDN does not list is taken to be unimplemented.
 * @param {string} key
 */
export function versionsOrNever(key) {
  return compatOf(key) ? versionsOf(key) : NEVER;
}

/**
 * `versionsOf` for a property's keyword, corrected for the browsers that MDN has not tested.
 * @param {string} key
 */
export function versionsOfKeyword(key) {
  const versions = versionsOf(key);
  const [group, property, keyword] = key.split('.');
  if (group !== 'properties' || !KEYWORDS_IN_IE.has(keyword) || NOT_IN_IE.test(key)) return versions;
  const [chrome, edge, ie] = ['chrome', 'edge', 'ie'].map((browser) => BROWSERS.indexOf(browser));
  const isOld = versions[edge] <= encodeVersion('15') || versions[chrome] === encodeVersion('1');
  if (!isOld || versionsOf(`properties.${property}`)[ie] === Infinity) return versions;
  return anyOf(versions, Object.assign([...NEVER], { [edge]: encodeVersion('12'), [ie]: encodeVersion('11') }));
}
