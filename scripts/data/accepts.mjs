// What the top level of a property's grammar can take.

import { parseSyntax } from '../../js/css-tree/definition-syntax.js';
import { specs } from './sources.mjs';

/** The bits of `Accepts`, lowest first, by the type that each stands for. */
const BITS = [
  'length',
  'percentage',
  'number',
  'integer',
  'time',
  'angle',
  'color',
  'image',
  'custom-ident',
  'string',
  'url',
  'dashed-ident',
  'resolution',
  'flex',
  'position',
  'easing-function',
];

/** @type {Record<string, string>} */
const COUNTS_AS = { ident: 'custom-ident', 'bg-position': 'position' };

/**
 * @param {string} property
 * @returns {number}
 */
export function acceptsOf(property) {
  const seen = new Set();
  let bits = 0;

  /**
   * @param {import('./sources.mjs').Definition[]} definitions
   * @param {string} name
   */
  function visitDefinitions(definitions, name) {
    for (const definition of definitions) {
      if (definition.name !== name || !definition.syntax || seen.has(definition)) continue;
      seen.add(definition);
      visit(parseSyntax(definition.syntax));
    }
  }

  /** @param {import('../../js/css-tree/definition-syntax.js').Term} term */
  function visit(term) {
    if ('terms' in term) term.terms.forEach(visit);
    if (term.kind === 'repeat' || term.kind === 'required') visit(term.body);
    if (term.kind === 'property') visitDefinitions(specs.properties, term.name);
    if (term.kind !== 'type') return;
    const bit = BITS.indexOf(COUNTS_AS[term.name] ?? term.name);
    if (bit >= 0) bits |= 1 << bit;
    visitDefinitions(specs.types, term.name);
  }

  visitDefinitions(specs.properties, property);
  return bits;
}
