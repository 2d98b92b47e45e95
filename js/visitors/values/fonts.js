'use strict';

// Fonts and text.

/** @import { Codec } from '../codec.js' */

const { field, flag, optional } = require('../checks.js');
const { anyKeyword, commaList, extended, ident, keyword, spaceList, string, tagged } = require('../codec.js');
const text = require('../text.js');
const { angle, length, lengthPercentage, number, percentage } = require('./quantities.js');

/** Unquoted, these are not the names of fonts. */
const GENERIC_FAMILY =
  /^((ui-)?(serif|sans-serif|monospace|rounded)|cursive|fantasy|system-ui|emoji|math|fangsong|-apple-system|blinkmacsystemfont|-webkit-[a-z]+|inherit|initial|unset|default|revert(-layer|-rule)?)$/i;

/** @type {Codec} */
const family = {
  read(input) {
    const quoted = input.take(string);
    // Its node would be taken for the generic family.
    if (quoted !== undefined) return GENERIC_FAMILY.test(quoted) ? undefined : quoted;
    return input.takeAll(ident).join(' ') || undefined;
  },
  write: (name) => (GENERIC_FAMILY.test(text.raw(name)) ? name : text.string(name)),
};

const weight = tagged('bolder lighter', { absolute: tagged('normal bold', { weight: number }) });
const stretch = tagged('', { keyword: anyKeyword, percentage });

/**
 * `font-style`, whose `oblique` has one angle in a declaration and two in `@font-face`.
 * @param {Codec} slant
 * @param {() => unknown} initial
 */
function style(slant, initial) {
  return extended(
    tagged('normal italic'),
    (input) => (input.eat('oblique') ? { type: 'oblique', value: input.take(slant) ?? initial() } : undefined),
    { oblique: (node) => `oblique ${field(node, 'value', slant.write)}`.replace(/^oblique 14deg$/, 'oblique') },
  );
}

const defaultSlant = () => ({ type: 'deg', value: 14 });

/**
 * One value and keywords that are each there or not.
 * @param {string} key
 * @param {Codec} value
 * @param {unknown} initial The value if it is left out.
 * @param {Record<string, string>} flags The keyword of each boolean field.
 * @returns {Codec}
 */
function withFlags(key, value, initial, flags) {
  const entries = Object.entries(flags);
  return {
    read(input) {
      const node = { [key]: input.take(value) ?? initial };
      for (const [name, word] of entries) node[name] = input.eat(word);
      return node[key] === undefined ? undefined : node;
    },
    write(node) {
      const main = field(node, key, value.write);
      const set = entries.filter(([name]) => optional(node, name, flag, false)).map(([, word]) => word);
      return text.words((set.length === 0 || main !== initial) && main, ...set);
    },
  };
}

const lines = spaceList(anyKeyword);

/** @type {Codec} */
const decorationLine = {
  read: (input) => input.take(keyword('none spelling-error grammar-error')) ?? lines.read(input),
  write: (node) => (typeof node === 'string' ? text.ident(node) : lines.write(node)),
};

/** @type {Record<string, Codec>} */
const FONT_PROPERTIES = {
  'font-family': commaList(family),
  'font-size': tagged('', { length: lengthPercentage, relative: keyword('smaller larger'), absolute: anyKeyword }),
  'font-weight': weight,
  'font-stretch': stretch,
  'font-style': style(angle, defaultSlant),
  'line-height': tagged('normal', { number, length: lengthPercentage }),
  'letter-spacing word-spacing': tagged('normal', { length }),
  'vertical-align': tagged('', { keyword: anyKeyword, length: lengthPercentage }),
  'text-indent': withFlags('value', lengthPercentage, undefined, { hanging: 'hanging', eachLine: 'each-line' }),
  'text-transform': withFlags('case', keyword('none uppercase lowercase capitalize'), 'none', {
    fullWidth: 'full-width',
    fullSizeKana: 'full-size-kana',
  }),
  'text-decoration-line': decorationLine,
  'text-decoration-thickness': tagged('auto from-font', { 'length-percentage': lengthPercentage }),
  'text-size-adjust': tagged('auto none', { percentage }),
  'tab-size': tagged('', { number, length }),
};

module.exports = { FONT_PROPERTIES, defaultSlant, family, stretch, style, weight };
