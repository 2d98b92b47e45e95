'use strict';

// Checks `visitor` and `customAtRules`, and tells src/visit/plan.rs what they need to see.

/** @import { Node } from './wire.d.ts' */

const { expecting, invalidArgument, object, oneOf, string } = require('../schema.js');
const { HOOKS, NAMES, NESTED_NAMES, baseOf } = require('./dispatch.js');
const { FORMS } = require('./properties.js');
const { RULE_TYPES } = require('./read-rule.js');
const { readSyntax } = require('./syntax.js');
const { raw } = require('./text.js');

/** @typedef {Map<string, { prelude?: string, syntax?: Node, body?: string }>} Definitions */

const STRUCTURED = [...FORMS.keys()].join(' ');

const anObject = object({});
const aFunction = expecting('a function', (value) => typeof value === 'function');
const aDefinition = object({ prelude: string, body: oneOf('declaration-list', 'rule-list', 'style-block') });

/**
 * @param {Node} customAtRules
 * @returns {Definitions}
 */
function readDefinitions(customAtRules) {
  anObject(customAtRules, 'options.customAtRules');
  return new Map(
    Object.entries(customAtRules).map(([name, written]) => {
      const path = `options.customAtRules.${name}`;
      const definition = /** @type {{ prelude?: string, body?: string }} */ (aDefinition(written, path));
      const syntax = definition.prelude === undefined ? undefined : readSyntax(definition.prelude);
      if (definition.prelude !== undefined && !syntax) {
        throw invalidArgument(
          `Expected ${path}.prelude to be a syntax string, such as "<length>+ | auto", but got "${definition.prelude}"`,
        );
      }
      return [name, { ...definition, syntax }];
    }),
  );
}

/**
 * The keys that a hook has functions under, or `null` if it is one function.
 * @param {Node} entry
 * @param {string} path
 * @param {boolean} mayHaveNames
 * @param {string[]} nested
 */
function namesOf(entry, path, mayHaveNames, nested = []) {
  if (!mayHaveNames || typeof entry !== 'object') {
    aFunction(entry, path);
    return null;
  }
  const names = Object.keys(entry).filter((name) => entry[name] !== undefined && entry[name] !== null);
  for (const name of names) namesOf(entry[name], `${path}.${name}`, nested.includes(name));
  return names;
}

/**
 * The names by which the compiler picks nodes for a hook. `null` picks all.
 * @param {string} base
 * @param {string[]} names
 * @param {Node} entry
 */
function filterFor(base, names, entry) {
  if (base === 'Function') return names;
  if (base === 'Rule') {
    return names.flatMap((type) =>
      type === 'custom'
        ? ['Unknown', 'Function', 'Document']
        : Object.hasOwn(RULE_TYPES, type)
          ? [RULE_TYPES[type][0]]
          : [],
    );
  }
  if (base !== 'Declaration' || typeof entry.custom === 'function') return null;
  const prefixed = names.flatMap((name) => ['', '-webkit-', '-moz-', '-ms-', '-o-'].map((prefix) => prefix + name));
  return [...prefixed, ...Object.keys(entry.custom ?? {})];
}

/**
 * @param {Node} visitor
 * @param {Definitions} definitions
 */
function planOf(visitor, definitions) {
  anObject(visitor, 'options.visitor');
  /** @type {Record<string, string[] | null>} */
  const hooks = {};
  for (const hook of HOOKS) {
    const [entry, base] = [visitor[hook], baseOf(hook)];
    if (entry === undefined || entry === null) continue;
    const names = namesOf(entry, `options.visitor.${hook}`, base in NAMES, NESTED_NAMES[base]);
    hooks[hook] = (names && filterFor(base, names, entry)?.map(raw)) ?? null;
  }
  return JSON.stringify({
    hooks,
    structured: STRUCTURED,
    customAtRules: Object.fromEntries([...definitions].map(([name, { body = null }]) => [raw(name), body])),
  });
}

module.exports = { planOf, readDefinitions };
