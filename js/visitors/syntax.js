'use strict';

// Syntax strings, such as `<length>+ | auto`, and the values that they describe:
// https://drafts.css-houdini.org/css-properties-values-api/#syntax-strings

/** @import { Node, Token, Write } from './wire.d.ts' */
/** @import { Codec } from './codec.js' */

const { byType, choice, field, inValue, joined, recursive } = require('./checks.js');
const { commaList, complete, ident, ofKind, readAll, spaceList, string } = require('./codec.js');
const text = require('./text.js');
const { readTokens, writeTokens } = require('./tokens.js');
const { color } = require('./values/color.js');
const { image, url } = require('./values/image.js');
const {
  angle,
  integer,
  length,
  lengthPercentage,
  number,
  percentage,
  resolution,
  time,
} = require('./values/quantities.js');

/** Transforms have no typed node, so they are token lists. */
const transform = ofKind('function', (token) => readTokens([token]), writeTokens);

/** @type {Record<string, Codec>} */
const TYPES = {
  angle,
  color,
  'custom-ident': ident,
  image,
  integer,
  length,
  'length-percentage': lengthPercentage,
  number,
  percentage,
  resolution,
  string,
  time,
  'transform-function': transform,
  'transform-list': { read: (input) => spaceList(transform).read(input)?.flat(), write: writeTokens },
  url,
};

/** @type {Record<string, string>} */
const MULTIPLIERS = { '': 'none', '+': 'space', '#': 'comma' };

/**
 * `undefined` if the string is malformed.
 * @param {string} source
 * @returns {Node}
 */
function readSyntax(source) {
  if (source.trim() === '*') return { type: 'universal' };
  const components = source.split('|').map((component) => {
    const [, type, literal, multiplier] =
      /^(?:<([a-z-]+)>|([\w\-\u0080-\uFFFF]+))([+#]?)$/.exec(component.trim()) ?? [];
    if (!literal && !Object.hasOwn(TYPES, type)) return undefined;
    return {
      kind: literal ? { type: 'literal', value: literal } : { type },
      multiplier: { type: MULTIPLIERS[multiplier] },
    };
  });
  return complete({ type: 'components', value: complete(components) });
}

const writeKind = byType({
  literal: inValue(text.ident),
  ...Object.fromEntries(Object.keys(TYPES).map((type) => [type, () => `<${type}>`])),
});

const writeMultiplier = byType(
  Object.fromEntries(Object.entries(MULTIPLIERS).map(([sign, type]) => [type, () => sign])),
);

const writeSyntax = byType({
  universal: () => '*',
  components: inValue(
    joined((node) => field(node, 'kind', writeKind) + field(node, 'multiplier', writeMultiplier), ' | '),
  ),
});

/** @param {Token[]} tokens */
const readTokenList = (tokens) => ({ type: 'token-list', value: readTokens(tokens) });

/**
 * `undefined` if the tokens do not match.
 * @param {Node} syntax
 * @param {Token[]} tokens
 */
function readComponent(syntax, tokens) {
  if (syntax.type === 'universal') return readTokenList(tokens);
  for (const { kind, multiplier } of syntax.value) {
    const codec =
      TYPES[kind.type] ?? ofKind('ident', (token) => (token.text === kind.value ? token.text : undefined), text.ident);
    /** @type {Codec} */
    const item = { read: (input) => complete({ type: kind.type, value: input.take(codec) }), write: writeComponent };
    const found = readAll(
      { none: item, space: spaceList(item), comma: commaList(item) }[/** @type {'none'} */ (multiplier.type)],
      tokens,
    );
    if (found)
      return multiplier.type === 'none'
        ? found
        : { type: 'repeated', value: { components: found, multiplier: { ...multiplier } } };
  }
}

const separator = choice({ none: ' ', space: ' ', comma: ',' });

/** @type {Write} */
const writeComponent = byType({
  ...Object.fromEntries(Object.entries(TYPES).map(([type, codec]) => [type, inValue(codec.write)])),
  literal: inValue(text.ident),
  'token-list': inValue(writeTokens),
  repeated: inValue(
    recursive((node) => {
      const between = field(node, 'multiplier', (it) => field(it, 'type', separator));
      return field(node, 'components', joined(writeComponent, between));
    }),
  ),
});

module.exports = { readComponent, readSyntax, readTokenList, writeComponent, writeSyntax };
