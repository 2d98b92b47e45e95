'use strict';

const native = require('../native.js');
const { compileGrammar } = require('./grammars.js');
const { MatchResult, Value, match } = require('./match.js');
const { property: partsOf } = require('./names.js');

/**
 * @typedef {import('./grammars.js').Label} Label
 * @typedef {{types?: Record<string, string>, properties?: Record<string, string>}} Extension
 */

const CSS_WIDE = 'inherit | initial | unset | revert | revert-layer';
const IS_CSS_WIDE = new RegExp(`^\\s*(?:${CSS_WIDE.replaceAll(' ', '')})\\s*$`, 'i');

/** Compiled grammars are kept for the next call, up to this many. */
const MAX_GRAMMARS = 2000;

/** @type {(what: string, reference: string) => Error} */
const unknown = (what, reference) =>
  Object.assign(new SyntaxError(`Unknown ${what} \`${reference}\``), { name: 'SyntaxReferenceError', reference });

/** @type {(label: Label) => 'types' | 'properties'} */
const tableOf = ({ type }) => (type === 'Type' ? 'types' : 'properties');

/** @param {Label} label */
const standardDefinition = (label) => require('./generated/definitions.js')[tableOf(label)].get(label.name);

/** matching.d.ts describes the methods. */
class Lexer {
  /** @type {Map<string, import('./grammars.js').Grammar>} */
  #grammars = new Map();

  /** @param {Extension[]} extensions The latest first. */
  constructor(extensions) {
    this.extensions = extensions;
  }

  /** @type {(name: string, value: unknown) => InstanceType<typeof MatchResult>} */
  matchProperty(name, value) {
    if (partsOf(name).custom) return new MatchResult(null, new Error('A custom property has no grammar'));
    const known = this.#findProperty(name);
    if (!known) return new MatchResult(null, unknown('property', name));
    const text = new Value(value);
    if (IS_CSS_WIDE.test(text.css)) return match(this.#grammar(CSS_WIDE), text, CSS_WIDE);
    const grammar = this.#grammar(`<'${known}'>`);
    const syntax = this.#definitionOf({ type: 'Property', name: known });
    // No specification describes some vendors' properties.
    if (syntax === undefined && known.startsWith('-')) return match(grammar, text, '', () => true);
    const isStandard = () =>
      grammar.labels.every((label) => !label || this.#definitionOf(label) === standardDefinition(label));
    return match(grammar, text, syntax ?? `<'${known}'>`, (css) => isStandard() && native.matchesProperty(known, css));
  }

  /** @param {{property: string, value: unknown}} declaration */
  matchDeclaration(declaration) {
    return this.matchProperty(declaration.property, declaration.value);
  }

  /** @type {(name: string, value: unknown) => InstanceType<typeof MatchResult>} */
  matchType(name, value) {
    const definition = this.#definitionOf({ type: 'Type', name });
    if (definition === undefined && !native.isBuiltinType(name)) return new MatchResult(null, unknown('type', name));
    return match(this.#grammar(`<${name}>`), new Value(value), definition ?? `<${name}>`);
  }

  /** @type {(syntax: string, value: unknown) => InstanceType<typeof MatchResult>} */
  match(syntax, value) {
    return match(this.#grammar(syntax), new Value(value), syntax);
  }

  /** @param {string} name */
  checkPropertyName(name) {
    return this.#findProperty(name) ? undefined : unknown('property', name);
  }

  /**
   * The name without hacks, and without its vendor prefix if that makes it a known one.
   * @param {string} written
   */
  #findProperty(written) {
    const { name, basename, custom } = partsOf(written);
    const isKnown = (/** @type {string} */ each) =>
      this.#definitionOf({ type: 'Property', name: each }) !== undefined || native.matchesProperty(each, '') !== null;
    return custom ? undefined : [name, basename].find(isKnown);
  }

  /** @param {Label} label */
  #definitionOf(label) {
    let added = '';
    for (const extension of this.extensions) {
      const table = extension[tableOf(label)];
      if (!table || !Object.hasOwn(table, label.name)) continue;
      added = `${table[label.name]} ${added}`.trim();
      // A definition that starts with `|` adds to the one before it.
      if (!added.startsWith('|')) return added;
    }
    const standard = standardDefinition(label);
    if (!added) return standard;
    return standard ? `${standard} ${added}` : added.slice(1);
  }

  /** @param {string} syntax */
  #grammar(syntax) {
    const grammar = this.#grammars.get(syntax) ?? compileGrammar(syntax, (label) => this.#definitionOf(label));
    if (this.#grammars.size === MAX_GRAMMARS) this.#grammars.clear();
    this.#grammars.set(syntax, grammar);
    return grammar;
  }
}

module.exports = { Lexer };
