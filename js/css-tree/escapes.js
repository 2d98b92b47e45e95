'use strict';

// Strings, URLs and identifiers: from their spelling in CSS to their value, and back.

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|\r\n|[\n\r\f]|(.)|$)/gis;

/** @param {string} text */
function unescaped(text) {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, hex, character = '') => {
    if (!hex) return character;
    const code = Number.parseInt(hex, 16);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : '\uFFFD';
  });
}

/**
 * Whether an odd number of backslashes stands before an offset.
 * @type {(text: string, offset: number) => boolean}
 */
function isEscaped(text, offset) {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/**
 * The end of the input may have closed the token instead.
 * @type {(text: string, closer: string) => string}
 */
const withoutCloser = (text, closer) =>
  text.endsWith(closer) && !isEscaped(text, text.length - 1) ? text.slice(0, -1) : text;

/** @param {string} character */
const isControl = (character) => character < ' ' || character === '\x7f';

/**
 * @param {string} value
 * @param {RegExp} special
 * @param {RegExp} extendsHex What must be kept apart from a hex escape before it.
 */
function escaped(value, special, extendsHex) {
  return value.replace(special, (character, offset) => {
    if (character === '\0') return '\uFFFD';
    if (!isControl(character)) return `\\${character}`;
    return `\\${character.charCodeAt(0).toString(16)}${extendsHex.test(value.charAt(offset + 1)) ? ' ' : ''}`;
  });
}

const string = {
  /** @param {string} css */
  decode: (css) => unescaped(css[0] === '"' || css[0] === "'" ? withoutCloser(css.slice(1), css[0]) : css),

  /** @type {(value: string, apostrophe?: boolean) => string} */
  encode: (value, apostrophe) =>
    apostrophe
      ? `'${escaped(value, /[^ -~\x80-\uffff]|['\\]/g, /[\da-f ]/i)}'`
      : `"${escaped(value, /[^ -~\x80-\uffff]|["\\]/g, /[\da-f ]/i)}"`,
};

const url = {
  /** @param {string} css */
  decode(css) {
    const inside = withoutCloser(css.slice(css.indexOf('(') + 1), ')').replace(/^[ \t\n\r\f]+/, '');
    let end = inside.length;
    while (inside.charCodeAt(end - 1) <= 32 && !isEscaped(inside, end - 1)) end--;
    return unescaped(inside.slice(0, end));
  },

  /** @param {string} value */
  encode: (value) => `url(${escaped(value, /[^!-~\x80-\uffff]|["'()\\]/g, /[\da-f]/i)})`,
};

const ident = {
  decode: unescaped,

  /**
   * https://drafts.csswg.org/cssom/#serialize-an-identifier
   * @param {string} value
   */
  encode: (value) =>
    value === '-' ? '\\-' : escaped(value, /[^\w\x80-\uffff-]/g, /^/).replace(/^(-?)(\d)/, '$1\\3$2 '),
};

module.exports = { ident, isEscaped, string, url };
