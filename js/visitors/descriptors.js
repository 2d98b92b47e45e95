'use strict';

// What is inside `@font-face`, `@property` and the other rules whose nodes list descriptors.

/** @import { Declaration, Node, Token, Write } from './wire.d.ts' */
/** @import { Codec } from './codec.js' */

const { choice, field, flag, inValue, items, optional } = require('./checks.js');
const {
  anyKeyword,
  call,
  commaList,
  complete,
  ident,
  keyword,
  readAll,
  sides,
  spaceList,
  string,
  tagged,
} = require('./codec.js');
const { readCustom, writeCustom } = require('./declarations.js');
const { readComponent, readSyntax, readTokenList, writeComponent, writeSyntax } = require('./syntax.js');
const text = require('./text.js');
const { color } = require('./values/color.js');
const { defaultSlant, family, stretch, style, weight } = require('./values/fonts.js');
const { url } = require('./values/image.js');
const { angle, integer } = require('./values/quantities.js');

const FORMATS = /^(woff2?|truetype|opentype|embedded-opentype|collection|svg)$/;

const format = call('format', {
  read(input) {
    const value = input.take(string) ?? input.take(ident);
    if (value === undefined) return undefined;
    return FORMATS.test(value) ? { type: value } : { type: 'string', value };
  },
  write: (node) => field(node, node?.type === 'string' ? 'value' : 'type', text.string),
});

const tech = call('tech', commaList(anyKeyword));

const source = tagged('', {
  url: {
    read: (input) =>
      complete({ url: input.take(url), format: input.take(format) ?? null, tech: input.take(tech) ?? [] }),
    write: (node) =>
      text.words(
        field(node, 'url', url.write),
        optional(node, 'format', format.write, ''),
        node.tech?.length > 0 && field(node, 'tech', tech.write),
      ),
  },
  local: call('local', family),
});

/**
 * The tokenizer takes a range for names and numbers, so it is read from their text.
 * @param {Token[]} tokens
 */
function readUnicodeRange(tokens) {
  const written = tokens
    .map((token, index) => (token.spaced && index > 0 ? ' ' : '') + token.text + (token.unit ?? ''))
    .join('');
  const [, start, end = start] = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(written) ?? [];
  return (
    start && {
      start: Number.parseInt(start.replaceAll('?', '0'), 16),
      end: Number.parseInt(end.replaceAll('?', 'f'), 16),
    }
  );
}

/** @type {Write} */
const codePoint = (value) => Number(text.integer(value)).toString(16);

const unicodeRange = commaList({
  read: (input) => readUnicodeRange(input.takeItem()),
  write: (node) => `U+${[...new Set([field(node, 'start', codePoint), field(node, 'end', codePoint)])].join('-')}`,
});

/**
 * The `properties` of a rule: for each descriptor its node's tag and value, or else a custom node.
 * @param {string} tag
 * @param {Record<string, Codec>} codecs By tag.
 * @param {Record<string, string>} names The descriptor's name, where it is not the tag.
 */
function descriptorList(tag, codecs, names = {}) {
  const types = new Map(Object.keys(codecs).map((type) => [names[type] ?? type, type]));
  const writerOf = choice({
    ...Object.fromEntries(
      [...types].map(([name, type]) => [type, inValue((value) => `${name}:${codecs[type].write(value)}`)]),
    ),
    custom: inValue(writeCustom),
  });
  return {
    /** @param {Declaration[] | null} declarations */
    read: (declarations) =>
      // Browsers ignore an important descriptor.
      (declarations ?? [])
        .filter((it) => !it.important)
        .map((declaration) => {
          const type = types.get(declaration.name);
          const value = type && readAll(codecs[type], declaration.value);
          return value === undefined ? { [tag]: 'custom', value: readCustom(declaration) } : { [tag]: type, value };
        }),
    /** @param {Node} rule */
    write: (rule) => field(rule, 'properties', (list) => items(list, (node) => field(node, tag, writerOf)(node))),
  };
}

const fontFace = descriptorList(
  'type',
  {
    source: commaList(source),
    'font-family': family,
    'font-style': style(sides([0, 1], angle), () => [defaultSlant(), defaultSlant()]),
    'font-weight': sides([0, 1], weight),
    'font-stretch': sides([0, 1], stretch),
    'unicode-range': unicodeRange,
  },
  { source: 'src' },
);

const fontPalette = descriptorList('type', {
  'font-family': family,
  'base-palette': tagged('light dark', { integer }),
  'override-colors': commaList({
    read: (input) => complete({ index: input.take(integer), color: input.take(color) }),
    write: (node) => `${field(node, 'index', text.integer)} ${field(node, 'color', color.write)}`,
  }),
});

const names = spaceList(ident);

const viewTransition = descriptorList('property', {
  navigation: anyKeyword,
  types: {
    read: (input) => (input.eat('none') ? 'none' : names.read(input)),
    write: (node) => (node === 'none' ? node : names.write(node)),
  },
});

const registration = {
  /**
   * `undefined` unless the rule has the descriptors that it needs, and no others.
   * @param {Declaration[] | null} declarations
   */
  read(declarations) {
    const {
      syntax: written,
      inherits,
      'initial-value': initial,
      ...others
    } = Object.fromEntries((declarations ?? []).map((it) => [it.name, it.value]));
    const syntax = readSyntax(readAll(string, written) ?? '');
    const inheritance = readAll(keyword('true false'), inherits);
    if (!syntax || !inheritance || Object.keys(others).length > 0) return undefined;
    const initialValue = initial ? (readComponent(syntax, initial) ?? readTokenList(initial)) : null;
    return { syntax, inherits: inheritance === 'true', initialValue };
  },
  /** @param {Node} rule */
  write: (rule) => [
    `syntax:${text.string(field(rule, 'syntax', writeSyntax))}`,
    `inherits:${field(rule, 'inherits', flag)}`,
    ...optional(rule, 'initialValue', (value) => [`initial-value:${writeComponent(value)}`], []),
  ],
};

const indices = spaceList(integer);

/** The inside of `@styleset` and its kin. */
const featureValues = {
  /** @param {Declaration[]} declarations */
  read: (declarations) =>
    complete(Object.fromEntries(declarations.map(({ name, value }) => [name, readAll(indices, value)]))),
  /** @param {Node} values */
  write: (values) =>
    Object.keys(values ?? {}).map((name) => `${text.ident(name)}:${field(values, name, indices.write)}`),
};

module.exports = { featureValues, fontFace, fontPalette, registration, viewTransition };
