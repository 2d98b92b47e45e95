'use strict';

// `display`, `position`, sizes and alignment: keywords whose nodes are not just their names.

/** @import { Write } from '../wire.d.ts' */
/** @import { Codec } from '../codec.js' */

const { byType, choice, field, flag, inValue, optional } = require('../checks.js');
const { anyKeyword, call, extended, keyword, tagged } = require('../codec.js');
const text = require('../text.js');
const { lengthPercentage } = require('./quantities.js');

/** @type {Record<string, string>} Each keyword for a pair, and its two-value form. */
const DISPLAYS = {
  block: 'block flow',
  inline: 'inline flow',
  'run-in': 'run-in flow',
  'list-item': 'block flow list-item',
  'flow-root': 'block flow-root',
  'inline-block': 'inline flow-root',
  table: 'block table',
  'inline-table': 'inline table',
  flex: 'block flex',
  'inline-flex': 'inline flex',
  grid: 'block grid',
  'inline-grid': 'inline grid',
  ruby: 'inline ruby',
  '-webkit-flex': 'block -webkit-flex',
  '-webkit-inline-flex': 'inline -webkit-flex',
  '-ms-flexbox': 'block -ms-flex',
  '-ms-inline-flexbox': 'inline -ms-flex',
  '-webkit-box': 'block -webkit-box',
  '-webkit-inline-box': 'inline -webkit-box',
  '-moz-box': 'block -moz-box',
  '-moz-inline-box': 'inline -moz-box',
};

const outside = keyword('block inline run-in');
const inside = keyword('flow flow-root table flex box grid ruby');

/** @type {Codec} */
const display = {
  read(input) {
    const written = input.takeAll(anyKeyword);
    if (written.length === 1 && !Object.hasOwn(DISPLAYS, written[0])) return { type: 'keyword', value: written[0] };
    const words = written.length === 1 ? DISPLAYS[written[0]].split(' ') : written;
    const outer = words.find((word) => ['block', 'inline', 'run-in'].includes(word));
    const [vendorPrefix, type] = text.splitPrefix(
      words.find((word) => word !== outer && word !== 'list-item') ?? 'flow',
    );
    if (words.length === 0 || !/^(flow|flow-root|table|flex|box|grid|ruby)$/.test(type)) return undefined;
    return {
      type: 'pair',
      outside: outer ?? (type === 'ruby' ? 'inline' : 'block'),
      inside: type === 'flex' || type === 'box' ? { type, vendorPrefix } : { type },
      isListItem: words.includes('list-item'),
    };
  },
  write: byType({
    keyword: inValue(text.ident),
    pair(node) {
      const inner = field(
        node,
        'inside',
        (it) => field(it, 'vendorPrefix', text.prefix) + field(it, 'type', inside.write),
      );
      const pair = text.words(
        field(node, 'outside', outside.write),
        inner,
        optional(node, 'isListItem', flag, false) && 'list-item',
      );
      return Object.keys(DISPLAYS).find((name) => DISPLAYS[name] === pair) ?? pair;
    },
  }),
};

const position = extended(
  tagged('static relative absolute fixed'),
  (input) => {
    const [value, name] = text.splitPrefix(input.take(anyKeyword) ?? '');
    return name === 'sticky' ? { type: name, value } : undefined;
  },
  { sticky: (node) => `${field(node, 'value', text.prefix)}sticky` },
);

/** @type {Record<string, string>} */
const PREFIXED_STRETCH = { '-webkit-': 'fill-available', '-moz-': 'available' };

/** @type {Write} */
function writeIntrinsic(node) {
  const prefix = field(node, 'vendorPrefix', text.prefix);
  return prefix + ((node.type === 'stretch' && PREFIXED_STRETCH[prefix]) || node.type);
}

const INTRINSIC = Object.fromEntries(
  ['min-content', 'max-content', 'fit-content', 'stretch'].map((type) => [type, writeIntrinsic]),
);

const size = extended(
  tagged('auto none contain', {
    'length-percentage': lengthPercentage,
    'fit-content-function': call('fit-content', lengthPercentage),
  }),
  (input) => {
    const [vendorPrefix, name] = text.splitPrefix(input.take(anyKeyword) ?? '');
    const type = name === PREFIXED_STRETCH[`-${vendorPrefix[0]}-`] ? 'stretch' : name;
    return Object.hasOwn(INTRINSIC, type) ? { type, vendorPrefix } : undefined;
  },
  INTRINSIC,
);

const overflow = keyword('safe unsafe');
const edge = keyword('center start end self-start self-end flex-start flex-end');
const side = keyword('left right');
const baseline = keyword('first last');

/**
 * @param {string} edgeType The type of a keyword such as `center`.
 * @param {Codec} others
 */
function alignment(edgeType, others) {
  /** @type {(write: Write) => Write} */
  const afterOverflow = (write) => (node) => text.words(optional(node, 'overflow', overflow.write, ''), write(node));
  return extended(
    others,
    (input) => {
      const which = input.take(baseline);
      if (input.eat('baseline')) return { type: 'baseline-position', value: which ?? 'first' };
      const safety = input.take(overflow) ?? null;
      const type = input.take(side);
      const value = type ? undefined : input.take(edge);
      return type ? { type, overflow: safety } : value && { type: edgeType, overflow: safety, value };
    },
    {
      'baseline-position': inValue(choice({ first: 'baseline', last: 'last baseline' })),
      [edgeType]: afterOverflow(inValue(edge.write)),
      left: afterOverflow(() => 'left'),
      right: afterOverflow(() => 'right'),
    },
  );
}

const distribution = keyword('space-between space-around space-evenly stretch');

/** @type {Record<string, Codec>} */
const LAYOUT_PROPERTIES = {
  display,
  position,
  'width height inline-size block-size min-width min-height min-inline-size min-block-size': size,
  'max-width max-height max-inline-size max-block-size': size,
  'align-content justify-content': alignment(
    'content-position',
    tagged('normal', { 'content-distribution': distribution }),
  ),
  'align-items align-self justify-items justify-self': alignment('self-position', tagged('auto normal stretch')),
};

module.exports = { LAYOUT_PROPERTIES };
