'use strict';

// URLs, gradients and `image-set()`.

/** @import { Node, Token, Write } from '../wire.d.ts' */
/** @import { Codec, Reader } from '../codec.js' */

const { byType, choice, field, inValue, joined, optional, recursive } = require('../checks.js');
const {
  Input,
  call,
  commaList,
  complete,
  functionName,
  keyword,
  readAll,
  single,
  splitCommas,
  string,
  tagged,
} = require('../codec.js');
const text = require('../text.js');
const { color } = require('./color.js');
const { center, position } = require('./position.js');
const { angle, anglePercentage, length, lengthPercentage, resolution } = require('./quantities.js');

/** Unlike that of a rule, the line of a URL is counted from 1. */
const readUrl = (/** @type {Token} */ { text: url, loc }) => ({
  url,
  loc: loc && { line: loc.line + 1, column: loc.column },
});

/** @type {Write} */
const writeUrl = (node) => `url(${field(node, 'url', text.string)})`;

const url = single((token) => (token.kind === 'url' ? readUrl(token) : undefined), writeUrl);

/** `image-set()` takes a string for a URL. */
const urlOrString = single(
  (token) => (token.kind === 'url' || token.kind === 'string' ? readUrl(token) : undefined),
  writeUrl,
);

const horizontal = keyword('left right');
const vertical = keyword('top bottom');
const extent = keyword('closest-side farthest-side closest-corner farthest-corner');
const outline = keyword('circle ellipse');

const writeSides = byType({
  horizontal: inValue(horizontal.write),
  vertical: inValue(vertical.write),
  corner: (node) => `${field(node, 'vertical', vertical.write)} ${field(node, 'horizontal', horizontal.write)}`,
  angle: inValue(angle.write),
});

const writeShape = byType({
  circle: inValue((node) => `circle ${tagged('', { radius: length, extent }).write(node)}`),
  ellipse: inValue(
    byType({
      extent: inValue(extent.write),
      size: (node) => `${field(node, 'x', lengthPercentage.write)} ${field(node, 'y', lengthPercentage.write)}`,
    }),
  ),
});

/** @param {Reader} input */
const readCenter = (input) => (input.eat('at') ? input.take(position) : center());

/** @type {Write} */
function writeCenter(node) {
  const css = field(node, 'position', position.write);
  return css === 'center center' ? '' : `at ${css}`;
}

/**
 * What comes before the stops. A prefixed linear gradient names the side that it starts from.
 * @type {Record<string, { read: (input: Reader, isPrefixed: boolean) => Node, write: (node: Node, isPrefixed: boolean) => string }>}
 */
const GEOMETRIES = {
  linear: {
    read(input, isPrefixed) {
      const value = input.take(angle);
      if (value) return { direction: { type: 'angle', value } };
      const hasSides = isPrefixed || input.eat('to');
      const early = hasSides ? input.take(vertical) : undefined;
      const x = hasSides ? input.take(horizontal) : undefined;
      const y = early ?? (x && input.take(vertical));
      if (x)
        return { direction: y ? { type: 'corner', horizontal: x, vertical: y } : { type: 'horizontal', value: x } };
      return { direction: { type: 'vertical', value: y ?? (isPrefixed ? 'top' : 'bottom') } };
    },
    write(node, isPrefixed) {
      const css = field(node, 'direction', writeSides);
      if (css === (isPrefixed ? 'top' : 'bottom')) return '';
      return isPrefixed || node.direction.type === 'angle' ? css : `to ${css}`;
    },
  },
  radial: {
    read(input) {
      const early = input.take(outline);
      const start = input.index;
      const [x, y] = input.takeAll(lengthPercentage, 2);
      const radius = x && !y ? readAll(length, [input.tokens[start]]) : null;
      const size = x ? null : { type: 'extent', value: input.take(extent) ?? 'farthest-corner' };
      const type = early ?? input.take(outline) ?? (radius ? 'circle' : 'ellipse');
      const value = size ?? (y ? { type: 'size', x, y } : complete({ type: 'radius', value: radius }));
      if (!value || value.type === (type === 'circle' ? 'size' : 'radius')) return undefined;
      return complete({ shape: { type, value }, position: readCenter(input) });
    },
    write(node) {
      const shape = field(node, 'shape', writeShape).replace(/ ?farthest-corner/, '');
      return text.words(shape, writeCenter(node));
    },
  },
  conic: {
    read: (input) =>
      complete({
        angle: input.eat('from') ? input.take(angle) : { type: 'deg', value: 0 },
        position: readCenter(input),
      }),
    write(node) {
      const from = field(node, 'angle', angle.write);
      return text.words(from !== '0deg' && `from ${from}`, writeCenter(node));
    },
  },
};

/**
 * The stops of one item of a gradient's list: a stop with two positions is two stops.
 * @param {Token[]} tokens
 * @param {Codec} offset
 * @returns {Node[]}
 */
function readStops(tokens, offset) {
  const hint = readAll(offset, tokens);
  if (hint) return [{ type: 'hint', value: hint }];
  const positions = tokens.length > 1 ? tokens.slice(1).map((token) => readAll(offset, [token])) : [null];
  return positions.map((position) =>
    complete({ type: 'color-stop', color: readAll(color, tokens.slice(0, 1)), position }),
  );
}

/** @param {Token} token */
function readGradient(token) {
  const [vendorPrefix, name] = text.splitPrefix(functionName(token));
  const [, type, kind] = /^((?:repeating-)?(linear|radial|conic))-gradient$/.exec(name) ?? [];
  if (!type) return undefined;
  const isPrefixed = vendorPrefix.length > 0;
  const lists = splitCommas(token.children ?? []);
  const head = new Input(lists[0]);
  const geometry = GEOMETRIES[kind].read(head, isPrefixed);
  // Prefixed radial gradients have a geometry of their own.
  if (!geometry || (head.index > 0 && (!head.isDone || (isPrefixed && kind !== 'linear')))) return undefined;
  const offset = kind === 'conic' ? anglePercentage : lengthPercentage;
  const items = complete(lists.slice(head.index > 0 ? 1 : 0).flatMap((tokens) => readStops(tokens, offset)));
  return items?.length ? { type, ...(kind === 'conic' ? {} : { vendorPrefix }), ...geometry, items } : undefined;
}

const kindOf = choice(
  Object.fromEntries(
    Object.keys(GEOMETRIES).flatMap((kind) => [kind, `repeating-${kind}`].map((type) => [type, kind])),
  ),
);

/** @type {Write} */
function writeGradient(node) {
  const kind = field(node, 'type', kindOf);
  const prefix = field(node, 'vendorPrefix', text.prefix);
  const offset = kind === 'conic' ? anglePercentage : lengthPercentage;
  const writeItem = byType({
    hint: inValue(offset.write),
    'color-stop': (stop) => text.words(field(stop, 'color', color.write), optional(stop, 'position', offset.write, '')),
  });
  const lists = [GEOMETRIES[kind].write(node, prefix !== ''), field(node, 'items', joined(writeItem, ','))];
  return `${prefix}${node.type}-gradient(${lists.filter(Boolean).join(',')})`;
}

const fileType = call('type', string);

const options = commaList({
  read(input) {
    const source = input.take(imageOrString);
    const early = input.take(fileType);
    const density = input.take(resolution) ?? { type: 'dppx', value: 1 };
    return source && { image: source, resolution: density, fileType: early ?? input.take(fileType) ?? null };
  },
  // `-webkit-image-set()` knows no other unit than `x`.
  write: recursive((node) =>
    text.words(
      field(node, 'image', image.write),
      field(node, 'resolution', resolution.write).replace('dppx', 'x'),
      optional(node, 'fileType', fileType.write, ''),
    ),
  ),
});

const imageSet = single(
  (token) => {
    const [vendorPrefix, name] = text.splitPrefix(functionName(token));
    return name === 'image-set' ? complete({ options: readAll(options, token.children), vendorPrefix }) : undefined;
  },
  (node) => `${field(node, 'vendorPrefix', text.prefix)}image-set(${field(node, 'options', options.write)})`,
);

const generated = { gradient: single(readGradient, writeGradient), 'image-set': imageSet };

/** @type {Codec} */
const image = tagged('none', { url, ...generated });

/** @type {Codec} */
const imageOrString = tagged('none', { url: urlOrString, ...generated });

module.exports = { image, imageOrString, url, urlOrString };
