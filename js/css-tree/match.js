'use strict';

// Runs a grammar over a value, and shapes what comes back.

const native = require('../native.js');
const { Printer } = require('./generate.js');
const { Locator } = require('./locations.js');
const { SPACING } = require('./spacing.js');

/**
 * @typedef {import('./matching.d.ts').Match} Match
 * @typedef {import('./matching.d.ts').SyntaxLabel} SyntaxLabel
 * @typedef {{start: number, isKeyword: boolean, path: [scope: number, definition: number][]}} Matched
 * @typedef {{spans: [start: number, end: number][], matched?: Matched[], furthest?: number | null}} Trace
 */

/** A value as text, and the node that wrote each part of it. */
class Value extends Printer {
  /** @param {unknown} value */
  constructor(value) {
    super(SPACING.safe);
    /** @type {[end: number, node: any][]} */
    this.writers = [];
    /** @type {any} */
    this.writer = null;
    if (typeof value === 'string') this.css = value;
    else this.node(value);
  }

  /** @param {any} node */
  node(node) {
    const outer = this.writer;
    this.writer = node;
    super.node(node);
    this.writer = outer;
  }

  /** @type {(text: string, start: number, end?: number) => void} */
  token(text, start, end) {
    super.token(text, start, end);
    this.writers.push([this.css.length, this.writer]);
  }

  /** @param {number} offset */
  nodeAt(offset) {
    let [low, high] = [0, this.writers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.writers[middle][0] > offset) high = middle;
      else low = middle + 1;
    }
    return this.writers[low]?.[1] ?? null;
  }
}

class MatchResult {
  /** @type {Map<unknown, SyntaxLabel[]>} */
  #traces;

  /**
   * @param {Match | null} matched
   * @param {Error | null} error
   * @param {Map<unknown, SyntaxLabel[]>} [traces]
   */
  constructor(matched, error, traces = new Map()) {
    this.matched = matched;
    this.error = error;
    this.#traces = traces;
  }

  /** @param {unknown} node */
  getTrace(node) {
    return this.#traces.get(node)?.slice() ?? null;
  }

  /** @type {(node: unknown, name: string) => boolean} */
  isType(node, name) {
    return this.#has(node, (label) => label.type === 'Type' && label.name === name);
  }

  /** @type {(node: unknown, name: string) => boolean} */
  isProperty(node, name) {
    return this.#has(node, (label) => label.type === 'Property' && label.name === name);
  }

  /** @param {unknown} node */
  isKeyword(node) {
    return this.#has(node, (label) => label.type === 'Keyword');
  }

  /** @type {(node: unknown, test: (label: SyntaxLabel) => boolean) => boolean} */
  #has(node, test) {
    return this.#traces.get(node)?.some(test) ?? false;
  }
}

/**
 * @param {import('./grammars.js').Grammar} grammar
 * @param {Value} value
 * @param {string} syntax For the error.
 * @param {(css: string) => boolean | null} [isAcceptedAnyway] A second opinion, which gives no trace.
 */
function match({ compiled, labels }, value, syntax, isAcceptedAnyway) {
  // Internet Explorer's hacks.
  const css = value.css.replace(/\\[09]\s*$/, '');
  /** @type {Trace} */
  const { spans, matched, furthest } = JSON.parse(native.traceValue(compiled, css));
  if (spans.some(([start, end]) => css.slice(start, end).toLowerCase() === 'var(')) {
    return new MatchResult(null, new Error('A value with var() cannot be matched'));
  }
  if (matched) return success(value, spans, matched, labels);
  if (isAcceptedAnyway?.(css)) {
    return success(value, spans, [{ start: spans[0]?.[0], isKeyword: false, path: [[1, 1]] }], labels);
  }
  const [start, end] = spans.find((span) => span[0] > (furthest ?? -1)) ?? [css.length, css.length];
  return new MatchResult(null, mismatch(value, syntax, start, end));
}

/** @type {(value: Value, spans: Trace['spans'], matched: Matched[], labels: (SyntaxLabel | null)[]) => MatchResult} */
function success(value, spans, matched, labels) {
  const byStart = new Map(matched.map((token) => [token.start, token]));
  /** @type {{syntax: SyntaxLabel | null, match: Match[]}} */
  const root = { syntax: null, match: [] };
  /** @type {Map<number, typeof root>} */
  const groups = new Map();
  const traces = new Map();
  /** The paths of the open brackets. @type {Matched['path'][]} */
  const open = [];
  /** @type {Matched['path']} */
  let path = [];
  for (const [start, end] of spans) {
    const token = value.css.slice(start, end);
    const own = byStart.get(start);
    path = (/^[)\]}]$/.test(token) ? open.pop() : own?.path) ?? open.at(-1) ?? path;
    if (/^[^"']*[([{]$/.test(token)) open.push(path);

    let group = root;
    for (const [scope, definition] of path) {
      const inner = groups.get(scope) ?? { syntax: labels[definition], match: [] };
      if (!groups.has(scope)) group.match.push(inner);
      groups.set(scope, inner);
      group = inner;
    }
    /** @type {SyntaxLabel | null} */
    const syntax = own?.isKeyword ? { type: 'Keyword', name: token.toLowerCase() } : null;
    const node = value.nodeAt(start);
    group.match.push({ syntax, token, node });
    if (node && !traces.has(node)) traces.set(node, [...path.map((step) => labels[step[1]]), syntax].filter(Boolean));
  }
  const [first] = root.match;
  return new MatchResult(root.match.length === 1 && 'match' in first ? first : root, null, traces);
}

/** @type {(value: Value, syntax: string, start: number, end: number) => Error} */
function mismatch(value, syntax, start, end) {
  const { css } = value;
  const loc = value.nodeAt(start)?.loc ?? new Locator(css, {}).range(start, end);
  const message = `Mismatch\n  syntax: ${syntax}\n   value: ${css || '<empty string>'}\n  ${'-'.repeat(8 + start)}^`;
  const place = { mismatchOffset: start, mismatchLength: end - start, ...loc.start, loc };
  return Object.assign(
    new SyntaxError(message),
    { name: 'SyntaxMatchError', rawMessage: 'Mismatch', syntax, css },
    place,
  );
}

module.exports = { MatchResult, Value, match };
