'use strict';

// Takes apart what a visitor returned, and says which field is wrong.

/** @import { Node, Write } from './wire.d.ts' */

/** Well above what the parser's limits let a real tree reach, and well within the stack. */
const MAX_DEPTH = 420;

/** How many more containers than the node that it was given a result may hold. */
const SPARE_CONTAINERS = 1_000_000;

class Malformed extends Error {
  /** @type {(string | number)[]} The keys that lead to the fault, innermost first. */
  keys = [];
}

let depth = 0;
let containersLeft = 0;

/**
 * Runs `write` over the result of a hook.
 * @template T
 * @param {string} hook
 * @param {number} size The length of the message that the hook was called for.
 * @param {() => T} write
 */
function writeResult(hook, size, write) {
  // A getter on a node may start another compilation.
  const outer = [depth, containersLeft];
  containersLeft = SPARE_CONTAINERS + size;
  try {
    return write();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const keys = error.keys.reverse().map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
    const path = keys.length > 24 ? `${keys.slice(0, 8).join('')}…` : keys.join('');
    throw new TypeError(`The ${hook} visitor returned a malformed value: result${path} ${error.message}`);
  } finally {
    [depth, containersLeft] = outer;
  }
}

/**
 * @param {string} expected
 * @param {unknown} value
 * @returns {never}
 */
function fail(expected, value) {
  throw new Malformed(`must be ${expected}, but is ${describe(value)}`);
}

/** @param {Node} value */
function describe(value) {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value?.then === 'function') return 'a promise, and visitors are synchronous';
  if (typeof value === 'function') return 'a function';
  return value !== null && typeof value === 'object' ? 'an object' : String(value);
}

/**
 * @template T
 * @param {Node} node
 * @param {string | number} key
 * @param {(value: Node) => T} write
 * @returns {T}
 */
function field(node, key, write) {
  if (typeof node !== 'object' || node === null || typeof node.then === 'function') fail('an object', node);
  try {
    return write(node[key]);
  } catch (error) {
    if (error instanceof Malformed) error.keys.push(key);
    throw error;
  }
}

/**
 * Like `field`, but `null` and `undefined` give `fallback`.
 * @template T, F
 * @param {Node} node
 * @param {string} key
 * @param {(value: Node) => T} write
 * @param {F} fallback
 */
function optional(node, key, write, fallback) {
  return field(node, key, (value) => (value === undefined || value === null ? fallback : write(value)));
}

/**
 * @template T
 * @param {Node} array
 * @param {(item: Node) => T} write
 */
function items(array, write) {
  if (!Array.isArray(array)) fail('an array', array);
  const written = [];
  for (let index = 0; index < array.length; index++) written.push(field(array, index, write));
  return written;
}

/**
 * A writer for an array that is not empty.
 * @param {Write} write
 * @param {string} separator
 * @returns {Write}
 */
function joined(write, separator) {
  return (array) =>
    array?.length === 0 ? fail('an array that is not empty', array) : items(array, write).join(separator);
}

/**
 * The entry of `table` that a value names.
 * @template T
 * @param {Record<string, T>} table
 * @returns {(value: Node) => T}
 */
function choice(table) {
  const expected = () => `one of ${Object.keys(table).join(', ')}`;
  return (value) => (typeof value === 'string' && Object.hasOwn(table, value) ? table[value] : fail(expected(), value));
}

/**
 * A writer that goes by the node's `type`.
 * @param {Record<string, Write>} writers
 * @returns {Write}
 */
function byType(writers) {
  const choose = choice(writers);
  return (node) => field(node, 'type', choose)(node);
}

/**
 * A writer for `{ value }`.
 * @param {Write} write
 * @returns {Write}
 */
function inValue(write) {
  return (node) => field(node, 'value', write);
}

/**
 * Guards a writer that can reach itself, against cycles, and against sharing that doubles at each level.
 * @template T
 * @param {(node: Node) => T} write
 * @returns {(node: Node) => T}
 */
function recursive(write) {
  return (node) => {
    if (depth >= MAX_DEPTH) throw new Malformed('is nested too deeply, or contains itself');
    if (containersLeft-- <= 0) throw new Malformed('is too large');
    depth++;
    const written = write(node);
    depth--;
    return written;
  };
}

/** @type {(value: Node) => boolean} */
const flag = (value) => (typeof value === 'boolean' ? value : fail('a boolean', value));

module.exports = { byType, choice, fail, field, flag, inValue, items, joined, optional, recursive, writeResult };
