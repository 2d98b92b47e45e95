'use strict';

// Which form the declarations of each property take. The forms are those that Lightning CSS gives.

/** @import { Codec } from './codec.js' */

const { field, flag, optional } = require('./checks.js');
const { anyKeyword, commaList, ident, keyword, sides, string, tagged } = require('./codec.js');
const text = require('./text.js');
const { BACKGROUND_PROPERTIES, lengthOrAuto } = require('./values/background.js');
const { BORDER_PROPERTIES, BOX, EDGES } = require('./values/borders.js');
const { color } = require('./values/color.js');
const { FONT_PROPERTIES } = require('./values/fonts.js');
const { image } = require('./values/image.js');
const { LAYOUT_PROPERTIES } = require('./values/layout.js');
const { position } = require('./values/position.js');
const { integer, length, lengthPercentage, number, percentage, ratio, time } = require('./values/quantities.js');

const SPACES = ['margin', 'padding', 'scroll-margin', 'scroll-padding'];

/** @param {string} suffix */
const eachSpace = (suffix) => [...SPACES, 'inset'].map((name) => name + suffix).join(' ');

/** @type {Codec} */
const alpha = { read: (input) => input.take(number) ?? input.take(percentage), write: number.write };

const gap = tagged('normal', { 'length-percentage': lengthPercentage });

/** @type {Codec} */
const cursor = {
  read: (input) => (input.tokens.length === 1 ? { images: [], keyword: input.take(anyKeyword) } : undefined),
  write: (node) => field(node, 'keyword', text.ident),
};

/** @type {Codec} */
const aspectRatio = {
  read: (input) => ({ auto: input.eat('auto'), ratio: input.take(ratio) ?? null }),
  write: (node) => text.words(field(node, 'auto', flag) && 'auto', optional(node, 'ratio', ratio.write, '')),
};

/** @type {Codec} */
const flex = {
  read(input) {
    if (input.eat('none')) return { grow: 0, shrink: 0, basis: { type: 'auto' } };
    const [grow = 1, shrink = 1] = input.takeAll(number, 2);
    return {
      grow,
      shrink,
      basis: input.take(lengthOrAuto) ?? { type: 'length-percentage', value: { type: 'percentage', value: 0 } },
    };
  },
  write: (node) =>
    `${field(node, 'grow', text.number)} ${field(node, 'shrink', text.number)} ${field(node, 'basis', lengthOrAuto.write)}`,
};

/** @type {Record<string, Codec>} Each key lists properties. */
const GROUPS = {
  ...BACKGROUND_PROPERTIES,
  ...BORDER_PROPERTIES,
  ...FONT_PROPERTIES,
  ...LAYOUT_PROPERTIES,
  [eachSpace('')]: sides(BOX, lengthOrAuto),
  [eachSpace('-block')]: sides(['blockStart', 'blockEnd'], lengthOrAuto),
  [eachSpace('-inline')]: sides(['inlineStart', 'inlineEnd'], lengthOrAuto),
  [SPACES.flatMap((name) => EDGES.map((edge) => `${name}-${edge}`)).join(' ')]: lengthOrAuto,
  [EDGES.map((edge) => (BOX.includes(edge) ? edge : `inset-${edge}`)).join(' ')]: lengthOrAuto,
  'flex-basis flex-preferred-size': lengthOrAuto,
  flex,
  overflow: sides(['x', 'y'], anyKeyword),
  gap: sides(['row', 'column'], gap),
  'row-gap column-gap': gap,
  'color background-color text-decoration-color text-emphasis-color': color,
  'accent-color caret-color': tagged('auto', { color }),
  'fill stroke': tagged('none context-fill context-stroke', { color }),
  'opacity fill-opacity stroke-opacity': alpha,
  'flex-grow flex-shrink flex-positive flex-negative box-flex stroke-miterlimit': number,
  'order flex-order box-ordinal-group box-flex-group': integer,
  'z-index': tagged('auto', { integer }),
  'stroke-width stroke-dashoffset': lengthPercentage,
  perspective: tagged('none', { length }),
  'perspective-origin transform-origin': position,
  'aspect-ratio': aspectRatio,
  cursor,
  'list-style-image border-image-source mask-border-source': image,
  'transition-duration transition-delay animation-duration animation-delay': commaList(time),
  'animation-direction animation-fill-mode animation-play-state animation-composition': commaList(anyKeyword),
  'animation-iteration-count': commaList(tagged('infinite', { number })),
  'animation-name': commaList(tagged('none', { ident, string })),
  'view-transition-name view-transition-group': ident,
  all: keyword('initial inherit unset revert revert-layer'),
  [`appearance backface-visibility box-align box-decoration-break box-direction box-lines box-orient box-pack box-sizing
    caret-shape clip-rule color-interpolation color-interpolation-filters color-rendering container-type direction fill-rule
    flex-align flex-direction flex-item-align flex-line-pack flex-pack flex-wrap font-variant-caps hyphens image-rendering
    line-break list-style-position marker-side mask-border-mode mask-type mix-blend-mode overflow-wrap overflow-x overflow-y
    print-color-adjust resize shape-rendering stroke-linecap stroke-linejoin text-align text-align-last
    text-decoration-skip-ink text-decoration-style text-justify text-overflow text-rendering transform-box transform-style
    unicode-bidi user-select visibility white-space word-break word-wrap`]: anyKeyword,
};

/** These are always `unparsed`. A property that is in neither list is `custom`. */
const UNTYPED = `animation animation-range animation-range-end animation-range-start animation-timeline
  animation-timing-function backdrop-filter border-image border-image-outset border-image-repeat border-image-slice
  border-image-width caret clip-path color-scheme container container-name filter flex-flow font font-palette grid grid-area
  grid-auto-columns grid-auto-flow grid-auto-rows grid-column grid-column-end grid-column-start grid-row grid-row-end
  grid-row-start grid-template grid-template-areas grid-template-columns grid-template-rows list-style list-style-type marker
  marker-end marker-mid marker-start mask mask-border mask-border-outset mask-border-repeat mask-border-slice
  mask-border-width mask-box-image mask-clip mask-source-type place-content place-items place-self rotate scale
  stroke-dasharray text-decoration text-emphasis text-emphasis-position text-emphasis-style transform transition
  transition-property transition-timing-function translate view-transition-class`;

/** The properties whose nodes have a `vendorPrefix`, under the prefixes that it can hold. */
const PREFIXED = {
  webkit: `align-content align-items align-self backdrop-filter box-decoration-break box-flex-group clip-path filter
    flex-basis flex-grow flex-shrink justify-content mask mask-box-image mask-clip mask-image mask-origin mask-position
    mask-repeat mask-size mask-source-type order print-color-adjust text-decoration-skip-ink text-emphasis
    text-emphasis-color text-emphasis-position text-emphasis-style`,
  'webkit moz': `backface-visibility background-clip border-bottom-left-radius border-bottom-right-radius border-radius
    border-top-left-radius border-top-right-radius box-align box-direction box-flex box-lines box-ordinal-group box-orient
    box-pack box-shadow box-sizing perspective perspective-origin text-decoration text-decoration-color text-decoration-line
    text-decoration-style transform-style`,
  'webkit moz o': `animation animation-delay animation-direction animation-duration animation-fill-mode
    animation-iteration-count animation-name animation-play-state animation-timing-function border-image`,
  'webkit moz ms': `appearance hyphens text-size-adjust transition transition-delay transition-duration transition-property
    transition-timing-function user-select`,
  'webkit moz ms o': 'transform transform-origin',
  'webkit ms': 'flex flex-direction flex-flow flex-wrap',
  'moz o': 'tab-size',
  moz: 'text-align-last',
  ms: 'flex-align flex-item-align flex-line-pack flex-negative flex-order flex-pack flex-positive flex-preferred-size',
  o: 'text-overflow',
};

/**
 * @typedef {object} Form
 * @property {string} property The name without its prefix.
 * @property {Codec} [codec]
 * @property {string[]} [vendorPrefix]
 */

/** @type {Map<string, Form>} By the name as it is written, with any prefix. */
const FORMS = new Map();

const namesIn = (/** @type {string} */ list) => list.split(/\s+/);
for (const property of namesIn(UNTYPED)) FORMS.set(property, { property });
for (const [list, codec] of Object.entries(GROUPS)) {
  for (const property of namesIn(list)) FORMS.set(property, { property, codec });
}
for (const [prefixes, list] of Object.entries(PREFIXED)) {
  for (const property of namesIn(list)) {
    const form = { ...FORMS.get(property), property };
    FORMS.set(property, { ...form, vendorPrefix: [] });
    for (const prefix of namesIn(prefixes)) FORMS.set(`-${prefix}-${property}`, { ...form, vendorPrefix: [prefix] });
  }
}

module.exports = { FORMS };
