'use strict';

// Gathers the definitions that a grammar refers to, for src/grammar/dynamic to compile.

const native = require('../native.js');
const { invalidArgument } = require('../schema.js');
const { parseSyntax } = require('./definition-syntax.js');

/**
 * @typedef {import('./definition-syntax.js').Term} Term
 * @typedef {{type: 'Type' | 'Property', name: string}} Label
 * @typedef {(label: Label) => string | undefined} Definitions
 * @typedef {{compiled: object, labels: (Label | null)[]}} Grammar
 */

/** The matcher counts repetitions in a byte, whose last value means no limit. */
const MAX_COUNT = 254;

const MIXED = new Map([
  ['length-percentage', 'length'],
  ['angle-percentage', 'angle'],
]);

/**
 * @param {string} syntax
 * @param {Definitions} definitionOf
 * @returns {Grammar}
 */
function compileGrammar(syntax, definitionOf) {
  /** Each is resolved in its turn, so that a long chain of references is no deep recursion. */
  const queue = [() => resolve(parseSyntax(syntax))];
  /** @type {(Label | null)[]} */
  const labels = [null];
  /** @type {Map<string, number>} */
  const indexes = new Map();

  /** @type {(label: Label, range: string[] | undefined, body: () => object) => object} */
  function named(label, range, body) {
    const key = `${label.type} ${label.name} ${range}`;
    if (!indexes.has(key)) {
      indexes.set(key, queue.length);
      labels.push(label);
      queue.push(body);
    }
    return { kind: 'named', index: indexes.get(key) };
  }

  /** @type {(name: string, range?: string[]) => object} */
  function type(name, range) {
    return named({ type: 'Type', name }, range, () => {
      const definition = definitionOf({ type: 'Type', name });
      if (definition !== undefined) return resolve(parseSyntax(definition));
      // An infinite bound is not a number, which JSON sends as null.
      const [min, max] = (range ?? []).map((bound) => Number.parseFloat(bound.replace('−', '-')));
      const builtin = { kind: 'type', name, min, max };
      const dimension = MIXED.get(name);
      return dimension ? { kind: 'one', terms: [type(dimension, range), type('percentage', range), builtin] } : builtin;
    });
  }

  /** @param {string} name */
  function property(name) {
    return named({ type: 'Property', name }, undefined, () => {
      const definition = definitionOf({ type: 'Property', name });
      if (definition === undefined) return { kind: 'one', terms: [] };
      // https://drafts.csswg.org/css-values-4/#component-types: a list stands for one of its items.
      const term = parseSyntax(definition);
      return resolve(term.kind === 'repeat' && term.commas && !isAlone(name) ? term.body : term);
    });
  }

  const isAlone = (/** @type {string} */ name) => syntax === `<'${name}'>`;

  /** @type {(term: Term) => object} */
  function resolve(term) {
    if (term.kind === 'type') return type(term.name, term.range);
    if (term.kind === 'function' && !term.name) return { kind: 'type', name: 'function-token' };
    if (term.kind === 'property') return property(term.name);
    if (term.kind === 'repeat' && (term.min > MAX_COUNT || (term.max > MAX_COUNT && term.max < Infinity))) {
      throw invalidArgument(`A grammar can count to ${MAX_COUNT} at most`);
    }
    if ('terms' in term) return { ...term, terms: term.terms.map(resolve) };
    return 'body' in term ? { ...term, body: resolve(term.body) } : term;
  }

  const definitions = [];
  for (const body of queue) definitions.push(body());
  return { compiled: native.compileGrammar(JSON.stringify(definitions)), labels };
}

module.exports = { compileGrammar };
