'use strict';

// When two tokens need a space between them: https://drafts.csswg.org/css-syntax/#serialization.
// An edge is the kind of token that a piece of text starts or ends with.

const { isEscaped } = require('./escapes.js');

const Edge = {
  other: 0,
  ident: 1,
  function: 2,
  url: 3,
  atKeyword: 4,
  hash: 5,
  string: 6,
  number: 7,
  percentage: 8,
  dimension: 9,
  cdc: 10,
  '-': 11,
  '(': 12,
  ')': 13,
  ':': 14,
  '%': 15,
  '*': 16,
  '#': 17,
  '@': 18,
  '.': 19,
  '+': 20,
  '/': 21,
};

const NAMES = 'ident function url cdc';
const NUMBERS = 'number percentage dimension';

/** What would run into each edge. */
const REQUIRED = {
  ident: `${NAMES} ${NUMBERS} - (`,
  atKeyword: `${NAMES} ${NUMBERS} -`,
  hash: `${NAMES} ${NUMBERS} -`,
  dimension: `${NAMES} ${NUMBERS} -`,
  '#': `${NAMES} ${NUMBERS} -`,
  '-': `${NAMES} ${NUMBERS} -`,
  number: `${NAMES} ${NUMBERS} %`,
  '@': `${NAMES} -`,
  '.': NUMBERS,
  '+': NUMBERS,
  '/': '*',
};

/** What the default mode also keeps apart, for old browsers. */
const CAUTIOUS = {
  ident: 'hash',
  hash: 'hash',
  dimension: 'hash',
  atKeyword: 'string : (',
  percentage: 'function percentage dimension -',
  ')': 'ident function hash percentage dimension -',
};

/** @type {Map<string, number>} */
const EDGES = new Map(Object.entries(Edge));

/**
 * For each end, a bit for each start that needs a space after it.
 * @param {...Record<string, string>} tables
 */
function masks(...tables) {
  const result = new Int32Array(EDGES.size);
  for (const [end, starts] of tables.flatMap(Object.entries)) {
    for (const start of starts.split(' ')) result[Number(EDGES.get(end))] |= 1 << Number(EDGES.get(start));
  }
  return result;
}

const SPACING = { spec: masks(REQUIRED), safe: masks(REQUIRED, CAUTIOUS) };

const NUMBER = /^[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(?:(%)|(-?[a-z_\\\x80-\uffff]|--))?/i;
const NAME = /^(?:--|-?(?:[a-z_\x80-\uffff]|\\.))(?:[\w\x80-\uffff-]|\\.)*(\(\s*["']?)?/i;
const NAME_CHARACTER = /[\w\x80-\uffff-]/;

/** No name is so long that what follows it matters. */
const LOOKAHEAD = 256;

/** @param {string} text */
function startOf(text) {
  if (text.startsWith('-->')) return Edge.cdc;
  const name = NAME.exec(text.slice(0, LOOKAHEAD));
  if (name) return name[1] ? (/^url\(\s*$/i.test(name[0]) ? Edge.url : Edge.function) : Edge.ident;
  const number = NUMBER.exec(text.slice(0, LOOKAHEAD));
  if (number) return signOr(text, number[1] ? Edge.percentage : number[2] ? Edge.dimension : Edge.number);
  if (text[0] === '"' || text[0] === "'") return Edge.string;
  return text[0] === '#' && text.length > 1 ? Edge.hash : (EDGES.get(text[0]) ?? Edge.other);
}

/** @param {string} text */
function endOf(text) {
  let start = text.length;
  while (start > 0 && (NAME_CHARACTER.test(text[start - 1]) || isEscaped(text, start - 1))) {
    start -= isEscaped(text, start - 1) ? 2 : 1;
  }
  if (start === text.length)
    return /\d%$/.test(text.slice(-2)) ? Edge.percentage : (EDGES.get(text[start - 1]) ?? Edge.other);
  if (text[start - 1] === '#') return Edge.hash;
  if (text[start - 1] === '@') return Edge.atKeyword;
  return startOf(text.slice(start).replace(/^-(?=\d)/, ''));
}

/**
 * To what comes before it, a number with a sign is that sign.
 * @type {(digits: string, edge: number) => number}
 */
const signOr = (digits, edge) => (digits[0] === '-' ? Edge['-'] : digits[0] === '+' ? Edge['+'] : edge);

module.exports = { Edge, SPACING, endOf, signOr, startOf };
