'use strict';

/** @import { Node } from './wire.d.ts' */

const { HOOKS, LIST_HOOKS, NESTED_NAMES, baseOf, handlerFor } = require('./dispatch.js');

/** @type {Record<string, string>} These hooks get the `value` of a token-list item of this type, and return items. */
const ITEM_TYPES = { Token: 'token', Function: 'function', Variable: 'var', EnvironmentVariable: 'env' };

/**
 * @param {Node[]} visitors
 * @returns {Node}
 */
function composeVisitors(visitors) {
  if (visitors.length === 1) return visitors[0];
  if (visitors.some((visitor) => typeof visitor === 'function')) {
    return (/** @type {unknown} */ context) =>
      composeVisitors(visitors.map((it) => (typeof it === 'function' ? it(context) : it)));
  }
  /** @type {Record<string, unknown>} */
  const composed = {};
  for (const hook of HOOKS) {
    const entries = visitors.map((visitor) => visitor[hook]).filter(Boolean);
    if (entries.length === 0) continue;
    const visit = LIST_HOOKS.includes(hook) ? inRounds(hook, entries) : inTurn(entries);
    composed[hook] = entries.length === 1 ? entries[0] : underSameNames(hook, entries, visit);
  }
  return composed;
}

/**
 * Each visitor gets what the one before it returned.
 * @param {Node[]} entries
 */
function inTurn(entries) {
  return (/** @type {Node} */ node) => entries.reduce((result, visit) => visit(result ?? node) ?? result, undefined);
}

/**
 * After each change, every visitor that has made none yet sees the new nodes, the earlier ones too.
 * @param {string} hook
 * @param {Node[]} entries
 */
function inRounds(hook, entries) {
  const itemType = ITEM_TYPES[baseOf(hook)];
  // A selector is itself an array.
  const isList = (/** @type {Node} */ result) =>
    Array.isArray(result) && (hook !== 'Selector' || result.length === 0 || Array.isArray(result[0]));

  /** @type {(item: Node, waiting: Node[]) => Node[] | undefined} */
  function visit(item, waiting) {
    // What is malformed is left for the compiler to report.
    if (typeof item !== 'object' || item === null || (itemType && (item.type !== itemType || !item.value)))
      return undefined;
    const node = itemType ? item.value : item;
    for (const [index, entry] of waiting.entries()) {
      const result = handlerFor(entry, hook, node)?.(node);
      if (result === undefined || result === null) continue;
      const others = waiting.filter((_, other) => other !== index);
      return (isList(result) ? result : [result]).flatMap((/** @type {Node} */ next) => visit(next, others) ?? [next]);
    }
  }

  return (/** @type {Node} */ node) => {
    const results = visit(itemType ? { type: itemType, value: node } : node, entries);
    return results?.length === 1 ? results[0] : results;
  };
}

/**
 * Lists `visit` under the names that the visitors use, so that other nodes are still never made.
 * @param {string} hook
 * @param {Node[]} entries
 * @param {(node: Node) => Node} visit
 * @param {string[]} nested
 * @returns {Node}
 */
function underSameNames(hook, entries, visit, nested = NESTED_NAMES[baseOf(hook)] ?? []) {
  if (entries.some((entry) => typeof entry === 'function')) return visit;
  const tag = baseOf(hook) === 'Rule' ? 'type' : 'property';
  return Object.fromEntries(
    entries.flatMap(Object.keys).map((name) => {
      if (!nested.includes(name)) return [name, visit];
      const inner = entries.map((entry) => entry[name]).filter(Boolean);
      return [name, underSameNames(hook, inner, (value) => visit({ [tag]: name, value }), [])];
    }),
  );
}

module.exports = { composeVisitors };
