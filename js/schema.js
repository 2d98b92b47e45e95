'use strict';

// Checks for option values. Nothing is coerced, and `undefined` and `null` mean "not set".

/**
 * Returns the part of a value that the core reads, or throws.
 * @typedef {(value: any, path: string) => unknown} Check
 */

/** @param {string} message */
function invalidArgument(message) {
  return Object.assign(new Error(message), { code: 'InvalidArg' });
}

/**
 * @param {string} expected
 * @param {(value: any) => boolean} test
 * @returns {Check}
 */
function expecting(expected, test) {
  return (value, path) => {
    if (test(value)) return value;
    const found = typeof value === 'number' ? value : typeof value === 'string' ? JSON.stringify(value) : typeof value;
    throw invalidArgument(`Expected ${path} to be ${expected}, but got ${found}`);
  };
}

const boolean = expecting('a boolean', (value) => typeof value === 'boolean');
const unsigned = expecting(
  'a whole number of 32 bits, not negative',
  (value) => typeof value === 'number' && value >>> 0 === value,
);
const anyString = expecting('a string', (value) => typeof value === 'string');
const anyArray = expecting('an array', Array.isArray);
const anyObject = expecting('an object', (value) => typeof value === 'object' && value !== null);

/**
 * Half of a surrogate pair has no UTF-8 form, so it becomes U+FFFD.
 * @type {Check}
 */
const string = (value, path) => /** @type {string} */ (anyString(value, path)).replace(/\p{Surrogate}/gu, '\uFFFD');

/** @param {...string} choices */
function oneOf(...choices) {
  return expecting(`one of ${choices.map((choice) => `"${choice}"`).join(', ')}`, (value) => choices.includes(value));
}

/**
 * @param {Check} item
 * @returns {Check}
 */
function arrayOf(item) {
  return (value, path) =>
    Array.from(/** @type {unknown[]} */ (anyArray(value, path)), (each, index) => item(each, `${path}[${index}]`));
}

/**
 * Keys that are not listed are ignored, whatever their value.
 * @param {Record<string, Check>} fields
 * @returns {Check}
 */
function object(fields) {
  const checks = Object.entries(fields);
  return (value, path) => {
    anyObject(value, path);
    /** @type {Record<string, unknown>} */
    const checked = {};
    for (const [key, check] of checks) {
      const field = value[key];
      if (field !== undefined && field !== null) checked[key] = check(field, `${path}.${key}`);
    }
    return checked;
  };
}

/**
 * @param {Check} check
 * @returns {Check}
 */
function booleanOr(check) {
  return (value, path) => (typeof value === 'boolean' ? value : check(value, path));
}

/**
 * The same check for each of several keys.
 * @param {Check} check
 * @param {string[]} keys
 */
function each(check, keys) {
  return Object.fromEntries(keys.map((key) => [key, check]));
}

module.exports = { arrayOf, boolean, booleanOr, each, expecting, invalidArgument, object, oneOf, string, unsigned };
