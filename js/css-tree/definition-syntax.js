'use strict';

// A parser of value definition syntax. https://drafts.csswg.org/css-values-4/#value-defs
//
// Two additions serve the patch files in scripts/data/grammar. `term@key` says which browsers take the term, and
// `<custom-ident [not none auto]>` takes something out of a type.

/**
 * @typedef {{kind: 'keyword' | 'literal' | 'property', name: string}
 *   | {kind: 'type', name: string, range?: string[], except?: string[]}
 *   | {kind: 'function', name: string, body: Term}
 *   | {kind: 'block', name: string, body: Term}
 *   | {kind: 'sequence' | 'all' | 'any' | 'one', terms: Term[]}
 *   | {kind: 'repeat', body: Term, min: number, max: number, commas: boolean}
 *   | {kind: 'gate', key: string, body: Term}
 *   | {kind: 'required', body: Term}} Term
 */

/** Loosest first. */
const COMBINATORS = /** @type {const} */ ([
  ['|', 'one'],
  ['||', 'any'],
  ['&&', 'all'],
]);

const TOKEN = /<[^<>[]+(?:\[[^\]]*\]\s*)*>|@[\w.-]+|'[^']+'|\{\d+(?:,\d*)?\}|\|\||&&|[\w-]+\(?|\S/g;
const ENDS = new Set(['|', '||', '&&', ']', ')', "']'"]);

/**
 * @param {string} source
 * @returns {Term}
 */
function parseSyntax(source) {
  /** @type {string[]} */
  const tokens = source.match(TOKEN) ?? [];

  /**
   * @param {number} level
   * @returns {Term}
   */
  function combination(level) {
    if (level === COMBINATORS.length) return sequence();
    const [combinator, kind] = COMBINATORS[level];
    const terms = [combination(level + 1)];
    while (take(combinator)) terms.push(combination(level + 1));
    return terms.length === 1 ? terms[0] : { kind, terms };
  }

  /** @returns {Term} */
  function sequence() {
    const terms = [];
    while (tokens.length > 0 && !ENDS.has(tokens[0])) terms.push(multiplied(component()));
    return terms.length === 1 ? terms[0] : { kind: 'sequence', terms };
  }

  /** @returns {Term} */
  function component() {
    const token = tokens.shift() ?? '';
    if (token === '[') return until(']');
    if (token === '(') return { kind: 'block', name: '(', body: until(')') };
    if (token === "'['") return { kind: 'block', name: '[', body: until("']'") };
    if (token === '<function-token>') return { kind: 'function', name: '', body: until(')') };
    if (token.startsWith("<'")) return { kind: 'property', name: token.slice(2, -2) };
    if (/^<.+>$/s.test(token)) return typeOf(token.slice(1, -1));
    if (token.endsWith('(')) return { kind: 'function', name: token.slice(0, -1).toLowerCase(), body: until(')') };
    if (/^-?[a-z]/i.test(token)) return { kind: 'keyword', name: token.toLowerCase() };
    return { kind: 'literal', name: token.replaceAll("'", '') };
  }

  /**
   * @param {Term} body
   * @returns {Term}
   */
  function multiplied(body) {
    if (take('!')) return multiplied({ kind: 'required', body });
    if (tokens[0]?.startsWith('@')) return multiplied({ kind: 'gate', key: `${tokens.shift()}`.slice(1), body });
    const commas = take('#');
    const [min, max] = bounds(commas) ?? [];
    if (min === undefined || max === undefined) return body;
    return multiplied({ kind: 'repeat', body, min, max, commas });
  }

  /** @param {boolean} afterHash */
  function bounds(afterHash) {
    const braces = /^\{(\d+)(,?)(\d*)\}$/.exec(tokens[0] ?? '');
    if (braces) {
      tokens.shift();
      return [Number(braces[1]), braces[2] ? Number(braces[3] || Infinity) : Number(braces[1])];
    }
    if (afterHash || take('+')) return [1, Infinity];
    if (take('*')) return [0, Infinity];
    return take('?') ? [0, 1] : undefined;
  }

  /** @param {string} end */
  function until(end) {
    const term = combination(0);
    if (!take(end)) throw new Error(`Expected ${end} in ${source}`);
    return term;
  }

  /** @param {string} token */
  function take(token) {
    return tokens[0] === token && tokens.shift() !== undefined;
  }

  const term = combination(0);
  if (tokens.length > 0) throw new Error(`Unexpected ${tokens[0]} in ${source}`);
  return term;
}

/**
 * @param {string} text What stands between `<` and `>`.
 * @returns {Term}
 */
function typeOf(text) {
  const range = /\[([^\],]+),\s*([^\]]+)\]/.exec(text)?.slice(1);
  const except = /\[not ([^\]]+)\]/.exec(text)?.[1].split(/\s+/);
  return { kind: 'type', name: text.split(/[\s[]/)[0], range, except };
}

module.exports = { parseSyntax };
