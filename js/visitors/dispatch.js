'use strict';

// Finds a visitor's function for a node. Some hooks may be objects, with a function for each name.

/** @import { Node } from './wire.d.ts' */

/**
 * A function to call with a node, or `undefined` if the visitor has none for it.
 * @typedef {((node: Node) => Node) | undefined} Handler
 */

/** The hooks that may return an array, which replaces their node. */
const LIST_HOOKS = [
  ...['Rule', 'Declaration', 'MediaQuery', 'Function', 'Variable', 'EnvironmentVariable'].flatMap((hook) => [
    hook,
    `${hook}Exit`,
  ]),
  'Selector',
  'Token',
];

const HOOKS = [
  ...LIST_HOOKS,
  ...['StyleSheet', 'SupportsCondition', 'Image'].flatMap((hook) => [hook, `${hook}Exit`]),
  ...['Url', 'Color', 'Length', 'Angle', 'Ratio', 'Resolution', 'Time', 'CustomIdent', 'DashedIdent'],
];

/** @type {Record<string, (node: Node) => string>} The name that a node goes by, for each hook that has names. */
const NAMES = {
  Rule: (rule) => rule.type,
  Declaration: ({ property, value }) => (property === 'unparsed' ? value?.propertyId?.property : property),
  Token: (token) => token.type,
  Function: (call) => call.name,
  EnvironmentVariable: ({ name }) => name?.ident ?? name?.value,
};

/** @type {Record<string, string[]>} Under these names, a function gets the node's `value`, and may again be an object. */
const NESTED_NAMES = { Rule: ['unknown', 'custom'], Declaration: ['custom'] };

/** @param {string} hook */
const baseOf = (hook) => hook.replace(/Exit$/, '');

/**
 * A name in the stylesheet must not reach `constructor` or `toString`.
 * @param {Node} table
 * @param {string} name
 */
const lookUp = (table, name) => (table && Object.hasOwn(table, name) ? (table[name] ?? undefined) : undefined);

/**
 * @param {Node} entry What the visitor has under `hook`.
 * @param {string} hook
 * @param {Node} node
 * @returns {Handler}
 */
function handlerFor(entry, hook, node) {
  if (typeof entry === 'function') return entry;
  const base = baseOf(hook);
  const name = NAMES[base]?.(node);
  const named = lookUp(entry, name);
  if (!NESTED_NAMES[base]?.includes(name)) return named;
  const inner = typeof named === 'function' ? named : lookUp(named, node.value?.name);
  return inner && ((whole) => inner(whole.value));
}

module.exports = { HOOKS, LIST_HOOKS, NAMES, NESTED_NAMES, baseOf, handlerFor };
