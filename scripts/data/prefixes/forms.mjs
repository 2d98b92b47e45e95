// The prefixed forms that can be added, and where to learn who needs each.
//
// A source is a feature of caniuse, with an optional `/pattern` that the browser's status must match; or `@key`,
// for every browser of that vendor until MDN says that it has the standard form.
// Prefixed properties that MDN knows are added to these by table.mjs.

import { words } from '../sources.mjs';

/** @typedef {{standard: string, legacy: string, sources: string[]}} Form */

/**
 * @param {string} sources
 * @param {string} prefixes
 * @param {string} names `a` takes the prefix as it is. `a=b` is called `b` under the prefix.
 * @returns {Form[]}
 */
function forms(sources, prefixes, names) {
  return words(names).flatMap((name) => {
    const [standard, old = standard] = name.split('=');
    // The colons of a selector stay in front.
    const legacy = (/** @type {string} */ prefix) => old.replace(/^:*/, `$&-${prefix}-`);
    return words(prefixes).map((prefix) => ({ standard, legacy: legacy(prefix), sources: words(sources) }));
  });
}

/**
 * @param {string} stem
 * @param {string} parts
 */
const family = (stem, parts) => [stem, ...words(parts).map((part) => `${stem}-${part}`)].join(' ');

/** The three generations of flexbox. */
const BOX = 'flexbox/#1';
const FLEXBOX = 'flexbox/#2';
const FLEX = 'flexbox/y';

export const PROPERTY_FORMS = [
  forms(
    BOX,
    'webkit moz',
    `flex=box-flex flex-grow=box-flex order=box-ordinal-group align-items=box-align
    justify-content=box-pack flex-direction=box-orient flex-direction=box-direction flex-flow=box-orient
    flex-flow=box-direction`,
  ),
  forms(
    FLEXBOX,
    'ms',
    `${family('flex', 'direction flow wrap')} flex-grow=flex-positive flex-shrink=flex-negative
    flex-basis=flex-preferred-size order=flex-order justify-content=flex-pack align-items=flex-align
    align-self=flex-item-align align-content=flex-line-pack`,
  ),
  forms(
    FLEX,
    'webkit',
    `${family('flex', 'basis direction flow grow shrink wrap')} order justify-content align-items
    align-self align-content`,
  ),
  forms(
    'css-animation',
    'webkit moz o',
    family('animation', 'delay direction duration fill-mode iteration-count name play-state timing-function'),
  ),
  forms('css-transitions', 'webkit moz o', family('transition', 'delay duration property timing-function')),
  forms('transforms2d', 'webkit moz ms o', 'transform transform-origin'),
  forms('transforms3d', 'webkit moz', 'perspective perspective-origin transform-style backface-visibility'),
  forms(
    'multicolumn',
    'webkit moz',
    `columns column-count column-fill column-gap column-width ${family('column-rule', 'color style width')}`,
  ),
  forms(
    'multicolumn',
    'webkit',
    `column-span break-after=column-break-after break-before=column-break-before
    break-inside=column-break-inside`,
  ),
  forms('css-masks', 'webkit', family('mask', 'clip composite image origin position repeat size')),
  forms(
    'css-logical-props',
    'webkit moz',
    `margin-inline-start=margin-start margin-inline-end=margin-end
    padding-inline-start=padding-start padding-inline-end=padding-end border-inline-start=border-start
    border-inline-end=border-end`,
  ),
  forms(
    'css-logical-props',
    'webkit',
    `margin-block-start=margin-before margin-block-end=margin-after
    padding-block-start=padding-before padding-block-end=padding-after border-block-start=border-before
    border-block-end=border-after`,
  ),
  forms('background-clip-text', 'webkit', 'background-clip'),
  forms('background-img-opts', 'webkit moz o', 'background-size'),
  forms('border-image', 'webkit moz o', 'border-image'),
  forms('border-radius', 'webkit moz', 'border-radius'),
  forms('css-appearance', 'webkit moz', 'appearance'),
  forms('css-backdrop-filter', 'webkit', 'backdrop-filter'),
  forms('css-boxdecorationbreak', 'webkit', 'box-decoration-break'),
  forms('css-boxshadow', 'webkit moz', 'box-shadow'),
  forms('css-clip-path', 'webkit', 'clip-path'),
  forms('css-crisp-edges', 'ms', 'image-rendering=interpolation-mode'),
  forms('css-filters', 'webkit', 'filter'),
  forms('css-hyphens', 'webkit moz ms', 'hyphens'),
  forms('css-initial-letter', 'webkit', 'initial-letter'),
  forms('css-print-color-adjust', 'webkit', 'print-color-adjust color-adjust=print-color-adjust'),
  forms('css-shapes', 'webkit', 'shape-image-threshold shape-margin shape-outside'),
  forms('css-snappoints', 'webkit ms', 'scroll-snap-type'),
  forms('css-text-align-last', 'moz', 'text-align-last'),
  forms('css-text-orientation', 'webkit', 'text-orientation'),
  forms('css-touch-action', 'ms', 'touch-action'),
  forms('css-writing-mode', 'webkit', 'writing-mode'),
  forms('css3-boxsizing', 'webkit moz', 'box-sizing'),
  forms('css3-tabsize', 'moz o', 'tab-size'),
  forms('font-feature', 'webkit moz', 'font-feature-settings'),
  forms('font-feature', 'webkit', 'font-variant-ligatures'),
  forms('font-kerning', 'webkit', 'font-kerning'),
  forms('mdn-text-decoration-color', 'webkit moz', 'text-decoration-color'),
  forms('mdn-text-decoration-line', 'webkit moz', 'text-decoration-line'),
  forms('mdn-text-decoration-shorthand', 'webkit', 'text-decoration'),
  forms('mdn-text-decoration-style', 'webkit moz', 'text-decoration-style'),
  forms('object-fit', 'o', 'object-fit object-position'),
  forms('text-emphasis', 'webkit', family('text-emphasis', 'color position style')),
  forms('text-overflow', 'o', 'text-overflow'),
  forms('text-size-adjust', 'webkit moz ms', 'text-size-adjust'),
  forms('user-select-none', 'webkit moz ms', 'user-select'),
  forms('@properties.overscroll-behavior', 'ms', 'overscroll-behavior=scroll-chaining'),
  forms('@properties.writing-mode.vertical-rl', 'ms', 'writing-mode'),
  forms('text-decoration/#3', 'webkit', 'text-decoration-skip text-decoration-skip-ink=text-decoration-skip'),
].flat();

/** Prefixed properties in MDN's data that are not the standard one under another name. */
export const NOT_ADDED = /^-ms-order|line-clamp|app-region|user-modify|^-khtml-|-logical-|-mask-position-[xy]/;

const SIZE_FORMS = [
  ...forms('intrinsic-width', 'webkit moz', 'min-content max-content'),
  ...forms('intrinsic-width', 'webkit', 'fit-content'),
  ...forms('@properties.width.fit-content', 'moz', 'fit-content'),
  ...forms('css-width-stretch', 'webkit', 'stretch=fill-available'),
];

/**
 * Keywords that make up a whole value, with the properties that take them.
 * @type {[string[], Form[]][]}
 */
export const KEYWORD_FORMS = [
  [
    ['display'],
    [
      ...forms(BOX, 'webkit moz', 'flex=box inline-flex=inline-box'),
      ...forms(FLEX, 'webkit', 'flex inline-flex'),
      ...forms(FLEXBOX, 'ms', 'flex=flexbox inline-flex=inline-flexbox'),
    ],
  ],
  [['position'], forms('css-sticky', 'webkit', 'sticky')],
  [
    ['cursor'],
    [
      ...forms('css3-cursors-grab', 'webkit moz', 'grab grabbing'),
      ...forms('css3-cursors-newer', 'webkit moz', 'zoom-in zoom-out'),
    ],
  ],
  [
    ['unicode-bidi'],
    words('isolate isolate-override plaintext').flatMap((name) =>
      forms(`mdn-css-unicode-bidi-${name}`, 'webkit moz', name),
    ),
  ],
  [
    ['image-rendering'],
    [
      ...forms('css-crisp-edges', 'webkit', 'pixelated=optimize-contrast'),
      ...forms('css-crisp-edges', 'moz', 'pixelated=crisp-edges crisp-edges'),
      ...forms('css-crisp-edges', 'o', 'pixelated=crisp-edges'),
    ],
  ],
  [
    words('width min-width max-width inline-size min-inline-size max-inline-size flex-basis'),
    [...SIZE_FORMS, ...forms('@properties.width.stretch', 'moz', 'stretch=available')],
  ],
  // On the block axis Firefox takes `-moz-available` for the initial value, which would override an earlier size.
  [words('height min-height max-height block-size min-block-size max-block-size'), SIZE_FORMS],
];

export const FUNCTION_FORMS = [
  forms('calc', 'webkit moz', 'calc'),
  forms('css-gradients', 'webkit moz o', 'linear-gradient radial-gradient'),
  forms('css-repeating-gradients', 'webkit moz o', 'repeating-linear-gradient repeating-radial-gradient'),
  forms('css-image-set', 'webkit', 'image-set'),
  forms('css-element-function', 'moz', 'element'),
  forms('css-filter-function', 'webkit', 'filter'),
].flat();

export const SELECTOR_FORMS = [
  forms('css-placeholder', 'webkit ms', '::placeholder=::input-placeholder'),
  forms('css-placeholder', 'moz', '::placeholder'),
  forms('css-placeholder-shown', 'ms', '::placeholder=:input-placeholder :placeholder-shown=:input-placeholder'),
  forms('css-placeholder-shown', 'moz', ':placeholder-shown=:placeholder'),
  forms('css-selection', 'moz', '::selection'),
  forms('fullscreen', 'webkit moz', ':fullscreen=:full-screen'),
  forms('fullscreen', 'ms', ':fullscreen'),
  forms('mdn-css-backdrop-pseudo-element', 'webkit ms', '::backdrop'),
  forms('css-file-selector-button', 'webkit', '::file-selector-button=::file-upload-button'),
  forms('css-file-selector-button', 'ms', '::file-selector-button=::browse'),
  forms('css-autofill', 'webkit', ':autofill'),
  forms('css-any-link', 'webkit moz', ':any-link'),
  forms('css-read-only-write', 'moz', ':read-only :read-write'),
].flat();

export const AT_RULE_FORMS = forms('css-animation', 'webkit moz o', 'keyframes');

export const MEDIA_FEATURE_FORMS = forms(
  'css-media-resolution',
  'webkit',
  'min-resolution=min-device-pixel-ratio max-resolution=max-device-pixel-ratio',
);
