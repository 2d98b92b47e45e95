'use strict';

// https://drafts.csswg.org/css-backgrounds/#background-position

/** @import { Node } from '../wire.d.ts' */
/** @import { Codec } from '../codec.js' */

const { field, optional } = require('../checks.js');
const { extended, keyword, tagged } = require('../codec.js');
const { words } = require('../text.js');
const { lengthPercentage } = require('./quantities.js');

const centerOrLength = tagged('center', { length: lengthPercentage });

/**
 * The position along one axis.
 * @param {string} names The sides of the axis.
 */
function axis(names, takesOffset = true) {
  const side = keyword(names);
  return extended(
    centerOrLength,
    (input) => {
      const name = input.take(side);
      return name && { type: 'side', side: name, offset: (takesOffset && input.take(lengthPercentage)) || null };
    },
    { side: (node) => words(field(node, 'side', side.write), optional(node, 'offset', lengthPercentage.write, '')) },
  );
}

const horizontal = axis('left right');
const vertical = axis('top bottom');
const lone = axis('left right top bottom', false);
const withOffset = axis('left right top bottom');

/** @type {Codec} */
const position = {
  read(input) {
    const start = input.index;
    let parts = input.takeAll(lone, 4);
    if (parts.length === 0) return undefined;
    // Only with three values or four is a length the offset from a side.
    if (parts.length > 2) {
      input.index = start;
      parts = input.takeAll(withOffset, 2);
    }
    const [first, second = { type: 'center' }] = parts;
    const isSwapped = ['top', 'bottom'].includes(first.side) || ['left', 'right'].includes(second.side);
    return isSwapped ? { x: second, y: first } : { x: first, y: second };
  },
  write(node) {
    const [x, y] = [field(node, 'x', horizontal.write), field(node, 'y', vertical.write)];
    if (!node.x.offset && !node.y.offset) return `${x} ${y}`;
    return `${fromSide(node.x, x, 'left')} ${fromSide(node.y, y, 'top')}`;
  },
};

/**
 * One axis in the form with four values.
 * @param {Node} node
 * @param {string} css
 * @param {string} start
 */
function fromSide(node, css, start) {
  if (node.type === 'side') return node.offset ? css : `${css} 0`;
  return `${start} ${node.type === 'center' ? '50%' : css}`;
}

/** @type {Codec} A background's position may also have three values. */
const backgroundPosition = {
  read: position.read,
  write(node) {
    const css = position.write(node);
    return node.x.type === 'length' || node.y.type === 'length'
      ? css
      : `${horizontal.write(node.x)} ${vertical.write(node.y)}`;
  },
};

const center = () => ({ x: { type: 'center' }, y: { type: 'center' } });

module.exports = { backgroundPosition, center, horizontal, position, vertical };
