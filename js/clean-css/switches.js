'use strict';

// What the groups of options have in common.

/** @typedef {(name: string) => void} Ignore Warns that an option has no effect. */

/** @type {Map<string, boolean>} */
const WORDS = new Map(Object.entries({ on: true, true: true, off: false, false: false }));

/** @param {unknown} value */
const plain = (value) => (typeof value === 'string' ? (WORDS.get(value) ?? value) : value);

/**
 * An object, or its text form: `a:on;b:2`, or with other separators `a=on,b=2`.
 * @param {unknown} group
 * @returns {[name: string, value: any][]}
 */
function entriesOf(group, between = /;|,(?=\w+:)/, within = ':') {
  const entries =
    typeof group === 'string'
      ? group
          .split(between)
          .filter((item) => item.trim())
          .map((item) => item.split(within).map((word) => word.trim()))
      : Object.entries(Object(group));
  return entries
    .filter((entry) => entry.length === 1 || (entry[1] !== undefined && entry[1] !== null))
    .map(([name, value = true]) => [name, plain(value)]);
}

/**
 * A whole number from 0 to `limit`, which may be given as text, or else `null`.
 * @type {(value: unknown, limit?: number) => number | null}
 */
function countOf(value, limit = 2 ** 31 - 1) {
  return /^\d+$/.test(String(value)) ? Math.min(Number(value), limit) : null;
}

module.exports = { countOf, entriesOf };
