'use strict';

// The `background` family.

/** @import { Codec } from '../codec.js' */

const { field } = require('../checks.js');
const { anyKeyword, anyOrder, commaList, extended, keyword, sides, tagged } = require('../codec.js');
const { color } = require('./color.js');
const { image } = require('./image.js');
const { backgroundPosition, horizontal, position, vertical } = require('./position.js');
const { lengthPercentage } = require('./quantities.js');

const auto = () => ({ type: 'auto' });
const autoSize = () => ({ type: 'explicit', width: auto(), height: auto() });
const start = () => ({ type: 'length', value: { type: 'percentage', value: 0 } });
const lengthOrAuto = tagged('auto', { 'length-percentage': lengthPercentage });

const size = extended(
  tagged('cover contain'),
  (input) => {
    const [width, height = auto()] = input.takeAll(lengthOrAuto, 2);
    return width && { type: 'explicit', width, height };
  },
  {
    explicit: (node) =>
      `${field(node, 'width', lengthOrAuto.write)} ${field(node, 'height', lengthOrAuto.write)}`.replace(/ auto$/, ''),
  },
);

const repeatPair = sides(['x', 'y'], keyword('repeat space round no-repeat'));

/** @type {Codec} */
const repeat = {
  read(input) {
    if (input.eat('repeat-x')) return { x: 'repeat', y: 'no-repeat' };
    return input.eat('repeat-y') ? { x: 'no-repeat', y: 'repeat' } : input.take(repeatPair);
  },
  write(node) {
    const css = repeatPair.write(node);
    return { 'repeat no-repeat': 'repeat-x', 'no-repeat repeat': 'repeat-y' }[css] ?? css;
  },
};

/** @type {Codec} */
const placement = {
  read(input) {
    const node = { position: input.take(backgroundPosition), size: input.eat('/') ? input.take(size) : autoSize() };
    return node.position && node.size && node;
  },
  write: (node) =>
    `${field(node, 'position', backgroundPosition.write)}/${field(node, 'size', size.write)}`.replace(/\/auto$/, ''),
};

const boxes = sides(['origin', 'clip'], keyword('border-box padding-box content-box text border-area'));

const parts = anyOrder({
  image: [image, () => ({ type: 'none' })],
  placement: [placement, () => ({ position: { x: start(), y: start() }, size: autoSize() })],
  repeat: [repeat, () => ({ x: 'repeat', y: 'repeat' })],
  attachment: [keyword('scroll fixed local'), () => 'scroll'],
  boxes: [boxes, () => ({ origin: 'padding-box', clip: 'border-box' })],
  color: [color, () => ({ type: 'rgb', r: 0, g: 0, b: 0, alpha: 0 })],
});

/** @type {Codec} */
const layer = {
  read(input) {
    const { placement, boxes, ...rest } = input.take(parts) ?? {};
    // On its own, `text` sets only the clip.
    return boxes?.origin.endsWith('-box') ? { ...rest, ...placement, ...boxes } : undefined;
  },
  write(node) {
    // Checked here, so that a fault is reported under its own field.
    placement.write(node);
    boxes.write(node);
    return parts.write({ ...node, placement: node, boxes: node });
  },
};

/** @type {Record<string, Codec>} */
const BACKGROUND_PROPERTIES = {
  background: commaList(layer),
  'background-image mask-image': commaList(image),
  'background-position': commaList(backgroundPosition),
  'mask-position': commaList(position),
  'background-position-x': commaList(horizontal),
  'background-position-y': commaList(vertical),
  'background-size mask-size': commaList(size),
  'background-repeat mask-repeat': commaList(repeat),
  'background-attachment background-origin background-clip mask-origin mask-mode mask-composite': commaList(anyKeyword),
};

module.exports = { BACKGROUND_PROPERTIES, lengthOrAuto };
