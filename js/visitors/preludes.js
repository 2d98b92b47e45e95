'use strict';

// The preludes of at-rules, other than conditions.

/** @import { Token, Write } from './wire.d.ts' */
/** @import { Codec } from './codec.js' */

const { field, items, joined, optional } = require('./checks.js');
const { Input, anyKeyword, call, commaList, complete, functionName, ident, tagged } = require('./codec.js');
const { readMediaList, readSupportsCondition, writeMediaList, writeSupportsCondition } = require('./conditions.js');
const text = require('./text.js');
const { readTokens, writeTokens } = require('./tokens.js');
const { urlOrString } = require('./values/image.js');
const { percentage } = require('./values/quantities.js');

/** @type {Codec} */
const layerName = {
  read(input) {
    const parts = [input.take(ident)];
    while (input.eat('.')) parts.push(input.take(ident));
    return complete(parts);
  },
  write: joined(text.ident, '.'),
};

const namedLayer = call('layer', layerName);

/**
 * A layer with no name is an empty array.
 * @param {Token[]} tokens
 */
function readImport(tokens) {
  const input = new Input(tokens);
  const url = input.take(urlOrString)?.url;
  const layer = input.eat('layer') ? [] : (input.take(namedLayer) ?? null);
  const test = functionName(tokens[input.index]) === 'supports' && tokens[input.index++];
  const supports = test ? readSupportsCondition([{ ...test, kind: 'parens', text: '' }]) : null;
  return complete({ url, layer, supports, media: readMediaList(tokens.slice(input.index)) });
}

/** @type {Write} */
const writeImport = (node) =>
  text.words(
    field(node, 'url', text.string),
    optional(node, 'layer', (name) => (name.length === 0 ? 'layer' : namedLayer.write(name)), ''),
    optional(
      node,
      'supports',
      (it) =>
        it.type === 'declaration' ? `supports${writeSupportsCondition(it)}` : `supports(${writeSupportsCondition(it)})`,
      '',
    ),
    optional(node, 'media', writeMediaList, ''),
  );

/** @type {Codec} */
const namespace = {
  read: (input) => complete({ prefix: input.take(ident) ?? null, url: input.take(urlOrString)?.url }),
  write: (node) => text.words(optional(node, 'prefix', text.ident, ''), field(node, 'url', text.string)),
};

/** @type {Codec} */
const timelineOffset = {
  read: (input) =>
    complete({ type: 'TimelineRangePercentage', name: input.take(anyKeyword), percentage: input.take(percentage) }),
  write: (node) => `${field(node, 'name', text.ident)} ${field(node, 'percentage', text.percentage)}`,
};

/** @type {Codec} */
const otherOffset = {
  read: (input) => readTokens(input.takeItem()),
  write: writeTokens,
};

const keyframeOffsets = commaList(
  tagged('from to', { percentage, 'timeline-range-percentage': timelineOffset, unknown: otherOffset }),
);

const pageSelectors = commaList({
  read: (input) => ({
    name: input.take(ident) ?? null,
    pseudoClasses: input.takeAll({ read: () => (input.eat(':') ? input.take(anyKeyword) : undefined) }),
  }),
  write: (node) =>
    optional(node, 'name', text.ident, '') +
    optional(node, 'pseudoClasses', (list) => items(list, (name) => `:${text.ident(name)}`).join(''), ''),
});

module.exports = { keyframeOffsets, layerName, namespace, pageSelectors, readImport, writeImport };
