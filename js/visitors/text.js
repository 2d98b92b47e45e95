'use strict';

// Names, strings and numbers as CSS. The parser reads this text again, so it need only be right, not short.

/** @import { Node, Token, Write } from './wire.d.ts' */

const { choice, fail, items } = require('./checks.js');

const PREFIXES = { webkit: '-webkit-', moz: '-moz-', ms: '-ms-', o: '-o-', none: '' };

/** @type {Record<string, string>} */
const BRACKETS = { function: '()', parens: '()', brackets: '[]', braces: '{}' };

/** @param {string} char */
const escaped = (char) => `\\${char.charCodeAt(0).toString(16)} `;

/**
 * Text that is CSS already. Half of a surrogate pair has no UTF-8 form, so it becomes U+FFFD.
 * @type {Write}
 */
const raw = (value) =>
  typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\uFFFD') : fail('a string', value);

/**
 * The rest of a name, which may start with a digit.
 * @type {Write}
 */
function name(value) {
  if (typeof value !== 'string' || value === '') fail('a string that is not empty', value);
  if (/^[\w-]+$/.test(value)) return value;
  // Internet Explorer's `\0` hack was read as U+FFFD.
  return raw(value.replaceAll('\uFFFD', '\0')).replace(/[^\w\-\u0080-\uFFFF]/g, (char) =>
    char > ' ' && char <= '~' ? `\\${char}` : escaped(char),
  );
}

/** @type {Write} */
const ident = (value) => name(value).replace(/^\d|^-(?=\d|$)/, escaped);

/** @type {Write} */
const dashedIdent = (value) => (name(value).startsWith('--') ? name(value) : fail('a name that starts with --', value));

/** @type {Write} */
const string = (value) => `"${raw(value).replace(/["\\\n\r\f]/g, escaped)}"`;

/**
 * Fifteen digits are all that arithmetic leaves exact: `0.1 + 0.2` is written as `0.3`.
 * @type {Write}
 */
function number(value) {
  if (!Number.isFinite(value)) fail('a finite number', value);
  const shortest = String(value);
  return shortest.length <= 16 || Number.isInteger(value) ? shortest : String(Number(value.toPrecision(15)));
}

/** @type {Write} */
const integer = (value) => (Number.isInteger(value) ? String(value) : fail('a whole number', value));

/** @type {Write} */
const percentage = (value) => `${number(typeof value === 'number' ? Number((value * 100).toPrecision(15)) : value)}%`;

/**
 * After digits, `e3` would read as an exponent.
 * @type {Write}
 */
const unit = (value) => ident(value).replace(/^e(?=-?\d)/i, escaped);

/** @param {Token} token */
const numberOf = (token) => Math.max(-1e300, Math.min(Number(token.text), 1e300));

/**
 * `-webkit-flex` gives `[['webkit'], 'flex']`.
 * @param {string} written
 * @returns {[vendorPrefix: string[], name: string]}
 */
function splitPrefix(written) {
  const match = /^-(webkit|moz|ms|o)-(.+)/s.exec(written);
  return match ? [[match[1]], match[2]] : [[], written];
}

/**
 * The prefixes that a `vendorPrefix` lists. There is at least one, which may be empty.
 * @param {Node} value
 */
function prefixes(value) {
  const listed = items(value ?? [], choice(PREFIXES));
  return listed.length > 0 ? listed : [''];
}

/** @type {Write} */
const prefix = (value) => prefixes(value)[0];

/**
 * Joins the CSS of tokens, with a space between any two that would be read as one.
 * @param {string[]} pieces
 */
function concat(pieces) {
  let css = '';
  let last = '';
  for (const piece of pieces) {
    if (piece === '') continue;
    const endsInName = /[\w\-\u0080-\uFFFF#@]$|\\(.|[\da-f]+ )$/.test(last.slice(-9));
    const merges = endsInName
      ? /^([\w\-\u0080-\uFFFF\\(]|\.\d)/.test(piece) || (piece === '%' && /\d$/.test(last))
      : false;
    const joinsSign = (last === '+' || last === '.') && /^\.?\d/.test(piece);
    css += merges || joinsSign || (last === '/' && piece[0] === '*') ? ` ${piece}` : piece;
    last = piece;
  }
  return css;
}

/**
 * Tokens as their author spelled them, but for whitespace and escapes.
 * @param {Token[]} tokens
 * @returns {string}
 */
function cssOf(tokens) {
  return concat(tokens.flatMap((token, index) => [token.spaced && index > 0 ? ' ' : '', cssOfToken(token)]));
}

/** @param {Token} token */
function cssOfToken({ kind, text, unit: suffix, children }) {
  if (children) return `${text && ident(text)}${BRACKETS[kind][0]}${cssOf(children)}${BRACKETS[kind][1]}`;
  if (suffix) return text + (kind === 'percentage' ? suffix : unit(suffix));
  if (kind === 'ident') return ident(text);
  if (kind === 'at-keyword') return `@${ident(text)}`;
  if (kind === 'hash') return `#${name(text)}`;
  if (kind === 'string') return string(text);
  if (kind === 'url') return `url(${string(text)})`;
  return kind === 'blank' ? ' ' : text;
}

/**
 * Joins the parts of a value that are there.
 * @param {...(string | false | null | undefined)} parts
 */
const words = (...parts) => parts.filter(Boolean).join(' ');

module.exports = {
  concat,
  cssOf,
  dashedIdent,
  ident,
  integer,
  name,
  number,
  numberOf,
  percentage,
  prefix,
  prefixes,
  raw,
  splitPrefix,
  string,
  unit,
  words,
};
