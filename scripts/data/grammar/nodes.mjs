// The nodes of a compiled grammar. The builders simplify as they go, and give nothing where nothing can match.

import { ALWAYS, allOf, anyOf, isImplemented } from '../versions.mjs';

/**
 * @typedef {import('../versions.mjs').Versions} Versions
 *
 * @typedef {object} Node
 * @property {string} op `keywords`, `function`, `block`, `repeat`, `list`, a combinator, or a key of `LEAVES`.
 * @property {Versions} versions
 * @property {Node[]} children
 * @property {string} [name] Of a function, block or delimiter.
 * @property {Map<string, Versions>} [keywords]
 * @property {number[]} [range] Of a number's value, or of a repetition's count.
 * @property {string[]} [except]
 * @property {() => Node | undefined} [contents] Of a function or block.
 */

const MATH = ['function'];

/**
 * The types that the matcher knows itself, with the kinds of token that each can start with.
 * @type {Record<string, string[]>}
 */
export const LEAVES = {
  angle: ['dimension', ...MATH],
  'angle-percentage': ['dimension', 'percentage', ...MATH],
  flex: ['dimension'],
  frequency: ['dimension', ...MATH],
  integer: ['number', ...MATH],
  length: ['dimension', 'number', ...MATH],
  'length-percentage': ['dimension', 'percentage', 'number', ...MATH],
  number: ['number', ...MATH],
  percentage: ['percentage', ...MATH],
  resolution: ['dimension', ...MATH],
  time: ['dimension', ...MATH],
  zero: ['number'],
  hundreds: ['number'],
  'custom-ident': ['ident'],
  'dashed-ident': ['ident'],
  'four-letter-string': ['string'],
  'hash-token': ['hash'],
  'hex-color': ['hash'],
  string: ['string'],
  url: ['url'],
  comma: ['other'],
  'optional-comma': ['other'],
  '/': ['other'],
  'any-token': ['ident', 'number', 'percentage', 'dimension', 'hash', 'string', 'url', 'function', 'other'],
};

/** Types that are read as another. The contents of `<calc-sum>` outside a math function are not checked. */
const ANY_TOKENS = new Set(['declaration-value', 'any-value', 'calc-sum', 'syntax', 'attr-name']);
const IDENTS = new Set(['ident', 'ident-token']);

/** Sets this large, such as the named colours, are shared and never copied into another. */
const LARGE_KEYWORD_SET = 20;

/**
 * @param {string} name
 * @param {string[]} [range]
 * @param {string[]} [except]
 * @returns {Node | undefined}
 */
export function leaf(name, range, except) {
  if (ANY_TOKENS.has(name)) return repeat(leaf('any-token'), 1, Infinity, false);
  const op = IDENTS.has(name) ? 'custom-ident' : name;
  if (!(op in LEAVES)) return undefined;
  const bound = (/** @type {string} */ text) => Number.parseFloat(text.replace('−', '-').replace('∞', 'Infinity'));
  return { op, versions: ALWAYS, children: [], range: range?.map(bound), except };
}

/**
 * @param {string} name
 * @returns {Node}
 */
export function keyword(name) {
  return { op: 'keywords', versions: ALWAYS, children: [], keywords: new Map([[name, ALWAYS]]) };
}

/**
 * @param {Node | undefined} node
 * @param {Versions} versions
 * @returns {Node | undefined}
 */
export function gated(node, versions) {
  if (!node || versions === ALWAYS) return node;
  if (node.op === 'one') {
    return combine(
      'one',
      node.children.map((child) => gated(child, versions)),
    );
  }
  const both = allOf(node.versions, versions);
  if (!isImplemented(both)) return undefined;
  if (!node.keywords || node.keywords.size >= LARGE_KEYWORD_SET) return { ...node, versions: both };
  return { ...node, keywords: new Map([...node.keywords].map(([name, own]) => [name, allOf(own, versions)])) };
}

/**
 * @param {'sequence' | 'all' | 'any' | 'one' | 'required'} op
 * @param {(Node | undefined)[]} terms
 * @returns {Node | undefined}
 */
export function combine(op, terms) {
  let children = terms.filter((term) => term !== undefined);
  const needsAll = op !== 'one' && op !== 'any';
  if (children.length < (needsAll ? terms.length : 1)) return undefined;
  if (op === 'one' || op === 'sequence') {
    children = children.flatMap((child) => (child.op === op && child.versions === ALWAYS ? child.children : [child]));
  }
  if (op === 'one') children = mergeKeywords(children);
  if (op === 'required' && !isNullable(children[0])) return children[0];
  return children.length === 1 && op !== 'required' ? children[0] : { op, versions: ALWAYS, children };
}

/** @param {Node[]} alternatives */
function mergeKeywords(alternatives) {
  /** @type {Map<string, Versions>} */
  const keywords = new Map();
  const others = [];
  for (const node of alternatives) {
    if (!node.keywords || node.keywords.size >= LARGE_KEYWORD_SET) {
      others.push(node);
      continue;
    }
    for (const [name, versions] of node.keywords) keywords.set(name, anyOf(versions, keywords.get(name) ?? versions));
  }
  return keywords.size > 0 ? [{ op: 'keywords', versions: ALWAYS, children: [], keywords }, ...others] : others;
}

/**
 * @param {Node | undefined} body
 * @param {number} min
 * @param {number} max
 * @param {boolean} commas
 * @returns {Node | undefined}
 */
export function repeat(body, min, max, commas) {
  if (!body) return min === 0 ? combine('sequence', []) : undefined;
  if (!commas) return { op: 'repeat', versions: ALWAYS, children: [body], range: [min, max] };
  if (min === 0) return repeat(repeat(body, 1, max, true), 0, 1, false);
  const item = /** @type {Node} */ (combine('required', [body]));
  // The matcher cuts a list at its commas, which it cannot do if the items have their own.
  if (!hasComma(item)) return { op: 'list', versions: ALWAYS, children: [item], range: [min, max] };
  return combine('sequence', [item, repeat(combine('sequence', [leaf('comma'), item]), min - 1, max - 1, false)]);
}

/**
 * @param {Node} node
 * @returns {boolean}
 */
function hasComma({ op, children }) {
  return ['list', 'comma', 'optional-comma', 'any-token'].includes(op) || children.some(hasComma);
}

/**
 * Whether it can match no tokens at all.
 * @param {Node} node
 * @returns {boolean}
 */
export function isNullable({ op, children, range }) {
  if (op === 'sequence' || op === 'all') return children.every(isNullable);
  if (op === 'one' || op === 'any') return children.some(isNullable);
  if (op === 'repeat') return range?.[0] === 0 || isNullable(children[0]);
  return op === 'optional-comma';
}

/**
 * Whether it always matches exactly one token.
 * @param {Node} node
 * @returns {boolean}
 */
export function isSingle({ op, children }) {
  if (op === 'one') return children.every(isSingle);
  return op === 'keywords' || op === 'function' || op === 'block' || (op in LEAVES && op !== 'optional-comma');
}

/**
 * The kinds of token that a match can start with.
 * @param {Node} node
 * @returns {string[]}
 */
export function startsOf({ op, children }) {
  if (op === 'keywords') return ['ident'];
  if (op === 'function') return ['function'];
  if (op === 'block') return ['other'];
  if (op in LEAVES) return LEAVES[op];
  const required = op === 'sequence' ? children.findIndex((child) => !isNullable(child)) : -1;
  return children.slice(0, required + 1 || undefined).flatMap(startsOf);
}
