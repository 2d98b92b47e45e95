'use strict';

// Borders, outlines and shadows.

/** @import { Codec } from '../codec.js' */

const { field, flag, optional } = require('../checks.js');
const { anyOrder, commaList, keyword, sides, tagged } = require('../codec.js');
const { words } = require('../text.js');
const { color, currentColor } = require('./color.js');
const { length, lengthPercentage } = require('./quantities.js');

const BOX = ['top', 'right', 'bottom', 'left'];
const EDGES = [...BOX, 'block-start', 'block-end', 'inline-start', 'inline-end'];
const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];

const width = tagged('thin medium thick', { length });
const style = keyword('none hidden dotted dashed solid double groove ridge inset outset');
const outlineStyle = tagged('auto', { 'line-style': style });
const medium = () => ({ type: 'medium' });

const radii = sides(CORNERS, lengthPercentage);

/** @type {Codec} */
const radius = {
  read(input) {
    const start = input.index;
    const x = input.take(radii);
    if (!input.eat('/')) input.index = start;
    const y = input.take(radii);
    return x && y && Object.fromEntries(CORNERS.map((corner) => [corner, [x[corner], y[corner]]]));
  },
  write(node) {
    const axis = (/** @type {number} */ index) =>
      CORNERS.map((corner) => field(node, corner, (pair) => field(pair, index, lengthPercentage.write))).join(' ');
    const [x, y] = [axis(0), axis(1)];
    return x === y ? x : `${x}/${y}`;
  },
};

const zero = () => ({ type: 'value', value: { unit: 'px', value: 0 } });

/**
 * @param {boolean} mayBeInset
 * @returns {Codec}
 */
function shadow(mayBeInset) {
  return {
    read(input) {
      let [tint, inset, lengths] = [undefined, false, /** @type {unknown[]} */ ([])];
      for (let before = -1; before < input.index; ) {
        before = input.index;
        inset ||= input.eat('inset');
        tint ??= input.take(color);
        if (lengths.length === 0) lengths = input.takeAll(length, 4);
      }
      const [xOffset, yOffset, blur = zero(), spread = zero()] = lengths;
      return yOffset && { color: tint ?? currentColor(), xOffset, yOffset, blur, spread, ...(mayBeInset && { inset }) };
    },
    write(node) {
      const lengths = ['xOffset', 'yOffset', 'blur', 'spread'].map((key) => field(node, key, length.write));
      while (lengths.length > 2 && lengths.at(-1) === '0px') lengths.pop();
      const tint = field(node, 'color', color.write);
      return words(optional(node, 'inset', flag, false) && 'inset', ...lengths, tint !== 'currentcolor' && tint);
    },
  };
}

/** @param {string} suffix */
const onEachEdge = (suffix) => EDGES.map((edge) => `border-${edge}${suffix}`).join(' ');

/** @type {Record<string, Codec>} */
const BORDER_PROPERTIES = {
  [`border border-block border-inline ${onEachEdge('')}`]: anyOrder({
    width: [width, medium],
    style: [style, () => 'none'],
    color: [color, currentColor],
  }),
  outline: anyOrder({
    width: [width, medium],
    style: [outlineStyle, () => ({ type: 'line-style', value: 'none' })],
    color: [color, currentColor],
  }),
  [`outline-color ${onEachEdge('-color')}`]: color,
  [`outline-width ${onEachEdge('-width')}`]: width,
  [onEachEdge('-style')]: style,
  'outline-style': outlineStyle,
  ...Object.fromEntries(
    Object.entries({ color, width, style }).flatMap(([part, codec]) => [
      [`border-${part}`, sides(BOX, codec)],
      [`border-block-${part} border-inline-${part}`, sides(['start', 'end'], codec)],
    ]),
  ),
  'border-radius': radius,
  'border-top-left-radius border-top-right-radius border-bottom-right-radius border-bottom-left-radius': sides(
    [0, 1],
    lengthPercentage,
  ),
  'border-start-start-radius border-start-end-radius border-end-start-radius border-end-end-radius': sides(
    [0, 1],
    lengthPercentage,
  ),
  'border-spacing': sides([0, 1], length),
  'box-shadow': commaList(shadow(true)),
  'text-shadow': commaList(shadow(false)),
};

module.exports = { BORDER_PROPERTIES, BOX, EDGES };
