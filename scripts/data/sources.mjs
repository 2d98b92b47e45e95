// The published data that everything here is derived from.

import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * @typedef {object} Definition A property, type, function or selector, as the specifications give it.
 * @property {string} name
 * @property {string} [syntax]
 * @property {string[]} [for] The only definitions within which this one holds.
 * @property {string} [initial]
 * @property {string[]} [longhands]
 * @property {string[]} [resetLonghands]
 * @property {string} [legacyAliasOf]
 * @property {string} [logicalPropertyGroup]
 * @property {Definition[]} [descriptors]
 */

/** @type {Record<'properties' | 'types' | 'functions' | 'selectors' | 'atrules', Definition[]>} */
export const specs = require('@webref/css/css.json');

/** @param {string} name */
const untyped = (name) => require(name);

const compat = untyped('@mdn/browser-compat-data');

/** @type {{features: Record<string, unknown>, feature(packed: unknown): {stats: Record<string, Record<string, string>>}}} */
const caniuse = untyped('caniuse-lite');

/**
 * For each browser and version, a status such as `a x #1`: partial, prefixed, see note 1.
 * @param {string} feature
 */
export function caniuseStats(feature) {
  return caniuse.feature(caniuse.features[feature]).stats;
}

/** The day on which the support data was published. */
export const dataDate = String(compat.__meta.timestamp).slice(0, 10);

/**
 * @typedef {object} Statement
 * @property {string | false} version_added
 * @property {string} [version_removed]
 * @property {string} [prefix]
 * @property {string} [alternative_name]
 * @property {boolean} [partial_implementation]
 * @property {unknown[]} [flags]
 * @typedef {{description?: string, support: Record<string, Statement | Statement[]>}} Compat
 */

/** @param {string} key */
function nodeAt(key) {
  return key.split('.').reduce((node, name) => node?.[name], compat.css);
}

/**
 * @param {string} key A path below `css` in MDN's data, such as `selectors.is`.
 * @returns {Compat | undefined}
 */
export function compatOf(key) {
  return nodeAt(key)?.__compat;
}

/** @param {string} key */
export function subfeaturesOf(key) {
  return Object.keys(nodeAt(key) ?? {}).filter((name) => name !== '__compat');
}

/**
 * Splits the patch files' lists, which are easier to read without quotes and commas.
 * @param {string} text
 */
export function words(text) {
  return text.split(/\s+/).filter(Boolean);
}
