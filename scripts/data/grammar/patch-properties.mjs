// Property grammars as browsers parse them, where the specifications are ahead or leave rules to prose.
//
// A keyword or function counts from the date that MDN gives it. Where MDN has none, one written here is as old as
// its property, and one taken from a specification is unimplemented. `term@key` dates a term: the key is a path in
// MDN's data, `.name` below the property's own entry, or the name of a feature in features.mjs.
// `npm run data:verify` holds all of this to Chromium and Firefox.

import { words } from '../sources.mjs';

/**
 * @param {string} names
 * @param {string} syntax
 */
const each = (names, syntax) => Object.fromEntries(words(names).map((name) => [name, syntax]));

const SIDES = words('top right bottom left block-start block-end inline-start inline-end');
const BOX_ALIGNMENT = '@properties.justify-items';
const OVERFLOW = '[ visible | hidden | scroll | auto | clip ]';
const LAYER = `<bg-image> || <bg-position> [ / <bg-size> ]@.background-size? || <repeat-style> || <attachment>
  || <visual-box>{1,2}@.background-clip`;
const TRANSITION = '<time [0,∞]> || <easing-function> || <time> || <transition-behavior-value>@.transition-behavior';
// In a shorthand, browsers give a keyword to the first part that knows it, and do not go back.
const EASINGS = 'linear ease ease-in ease-out ease-in-out step-start step-end';
const TRANSITIONED = `<custom-ident [not none normal allow-discrete ${EASINGS}]>`;
const ANIMATION_NAME = `<custom-ident [not none auto infinite normal reverse alternate alternate-reverse forwards backwards
  both running paused ${EASINGS}]>`;
const FACTORS = '<number [0,∞]>{1,2}';

/** @type {Record<string, string>} */
export const PROPERTIES = {
  // Backgrounds, borders and effects
  background: `[ [ ${LAYER} ]# <comma> ]@.multiple_backgrounds? [ ${LAYER} || <color> ]`,
  ...Object.fromEntries(
    Object.entries({
      attachment: '<attachment>',
      image: '<bg-image>',
      position: '<bg-position>',
      repeat: '<repeat-style>',
    }).map(([part, layer]) => [`background-${part}`, `${layer} | ${layer}#@.multiple_backgrounds`]),
  ),
  'background-blend-mode': '<blend-mode>#',
  'background-clip': '[ <visual-box> | text | border-area ]#',
  'background-position-x':
    '[ left | center | right | <length-percentage> | [ [ left | right ] <length-percentage> ]@.side-relative_values ]#',
  'background-position-y':
    '[ top | center | bottom | <length-percentage> | [ [ top | bottom ] <length-percentage> ]@.side-relative_values ]#',
  ...each(`${SIDES.map((side) => `border-${side}-color`).join(' ')} column-rule-color outline-color`, '<color>'),
  'border-color': '<color>{1,4}',
  'box-shadow': 'none | [ <color>? && [ <length>{2} [ <length [0,∞]> <length>? ]? ] && inset? ]#',
  'text-shadow': 'none | [ <color>? && [ <length>{2} <length [0,∞]>? ] ]#',
  outline: "<'outline-width'> || <'outline-style'> || <color>",
  'column-rule': '<line-width> || <line-style> || <color>',
  'column-rule-style': '<line-style>',
  'column-rule-width': '<line-width>',
  clip: 'auto | rect( [ <length> | auto ]#{4} | [ <length> | auto ]{4} )@always',
  'clip-path': 'none | <url> | <basic-shape>@.basic_shape | [ <basic-shape> || <geometry-box> ]@.fill-box',
  mask: `[ <mask-reference> || <position> [ / <bg-size> ]? || <repeat-style> || <visual-box>{1,2}
    || <compositing-operator> || <masking-mode> ]#`,
  ...each('opacity shape-image-threshold', '<number> | <percentage>@.percentages'),
  ...each(
    'fill-opacity flood-opacity stop-opacity stroke-opacity',
    '<number> | <percentage>@properties.opacity.percentages',
  ),
  'caret-color': 'auto | <color>',
  'color-scheme': 'normal | [ light | dark ]+ | [ [ light | dark ]+ && only ]@.only',

  // SVG
  ...each('fill stroke', 'none | <color> | <url> [ none | <color> ]?'),
  'stroke-dasharray': 'none | [ <length-percentage [0,∞]> | <number [0,∞] [not math]> ]+#',
  'stroke-dashoffset': '<length-percentage> | <number [not math]>',
  'stroke-linejoin': 'miter | round | bevel',
  'stroke-miterlimit': '<number [1,∞]>',
  'stroke-width': '<length-percentage [0,∞]> | <number [0,∞] [not math]>',
  d: 'none',
  r: '<length-percentage [0,∞]>',
  ...each('rx ry', 'auto | <length-percentage [0,∞]>'),

  // Layout
  display: `block | inline | <display-inside> | list-item | <display-internal> | <display-box> | <display-legacy>
    | [ [ block | inline ] && [ flow | flow-root | table | flex | grid ] ]@TWO_VALUE_DISPLAY`,
  overflow: `${OVERFLOW} | ${OVERFLOW}{2}@TWO_VALUE_OVERFLOW`,
  'overflow-clip-margin': '<length [0,∞] [not math zero]>',
  // IE 11 drops the declaration if the basis is a bare zero or a `calc()`.
  flex: `none | ${FACTORS} || [ auto | <length-percentage [0,∞] [not zero math]> ]
    | [ ${FACTORS} || [ content | <box-size [not zero]> ] | <number [0,∞]>{2} <zero> ]@properties.flex-basis.content`,
  'flex-basis': 'auto | content | <box-size>',
  'flex-wrap': 'nowrap | wrap | wrap-reverse',
  'align-content': `normal${BOX_ALIGNMENT} | <baseline-position> | <content-distribution>
    | <overflow-position>? <content-position>`,
  'align-items': `normal${BOX_ALIGNMENT} | stretch | <baseline-position> | <overflow-position>? <self-position>`,
  'align-self': `auto | normal${BOX_ALIGNMENT} | stretch | <baseline-position> | <overflow-position>? <self-position>`,
  'justify-content': `normal${BOX_ALIGNMENT} | <content-distribution>
    | <overflow-position>? [ <content-position> | left | right ]`,
  'justify-self': 'auto | normal | stretch | baseline | <overflow-position>? [ <self-position> | left | right ]',
  ...each('row-gap column-gap', '<gap>'),
  gap: '<gap>{1,2}',
  'column-count': 'auto | <integer [1,∞]>',
  'column-span': 'none | all',
  'column-width': 'auto | <length [0.001,∞]>',
  columns: "<'column-width'> || <'column-count'>",
  // The rows of `grid-template-areas` must form rectangles, which the matcher checks.
  'grid-template': `none | <'grid-template-rows'> / <'grid-template-columns'>
    | [ <line-names>? <string> <track-size>? <line-names>? ]+ [ / <explicit-track-list> ]?`,
  'aspect-ratio': 'auto || <ratio>',
  'container-name': 'none | <custom-ident [not none and or not]>+',
  ...each(
    'contain-intrinsic-width contain-intrinsic-height contain-intrinsic-block-size contain-intrinsic-inline-size',
    'none | auto? <length [0,∞]>',
  ),
  'contain-intrinsic-size': 'none | [ auto? <length [0,∞]> ]{1,2}',
  'object-fit': 'fill | none | contain | cover | scale-down',
  'z-index': 'auto | <integer>',
  zoom: '<number [0,∞]> | <percentage [0,∞]>',

  // Text
  font: `[ [ normal | italic | oblique ] || <font-variant-css2> || <'font-weight'>
    || <font-width-css3>@.font-width_keyword_values ]? <'font-size'> [ / <'line-height'> ]? <font-family-name>#
    | <system-font-family-name>`,
  'font-family': '<font-family-name>#',
  'font-size-adjust': 'none | <number [0,∞]> | from-font',
  'font-stretch': '<font-width-css3> | <percentage [0,∞]>@FONT_STRETCH_PERCENTAGE',
  'font-style': 'normal | italic | oblique | [ oblique <angle [-90,90]> ]@.oblique-angle',
  'font-variant': `normal | small-caps
    | [ none | <numeric-figure-values> || <numeric-spacing-values> | <common-lig-values> ]@.css_fonts_shorthand`,
  'font-weight': 'normal | bold | bolder | lighter | <hundreds> | <number [1,1000]>@.number',
  'font-language-override': 'normal',
  ...each('letter-spacing word-spacing', 'normal | <length> | <length-percentage>@.percentages'),
  speak: 'none | normal | spell-out | digits | literal-punctuation | no-punctuation',
  'tab-size': '<integer [0,∞]> | <length [0,∞]>@.length',
  'text-align': 'left | right | center | justify | start | end | match-parent',
  'text-decoration': `none | underline || overline || line-through
    | [ <'text-decoration-line'> || <'text-decoration-style'> || <color>
      || <'text-decoration-thickness'>@.includes_thickness ]@TEXT_DECORATION_SHORTHAND`,
  'text-decoration-thickness': 'auto | from-font | <length> | <length-percentage>@.percentage',
  'text-underline-offset': 'auto | <length> | <length-percentage>@.percentage',
  'text-emphasis-position': '[ over | under ] && [ right | left ]',
  'text-overflow': 'clip | ellipsis | <string>@.string',
  'text-size-adjust': 'auto | none | <percentage [0,∞]>@.percentages',
  'text-justify': 'auto | none | inter-word | inter-character',
  'text-underline-position': 'auto | from-font | under | left | right',
  'text-wrap': 'wrap | nowrap | balance | stable | pretty',
  'ruby-position': 'over | under | alternate',
  'vertical-align': 'baseline | sub | super | text-top | text-bottom | middle | top | bottom | <length-percentage>',
  'white-space': 'normal | pre | nowrap | pre-wrap | pre-line | break-spaces',
  'hyphenate-limit-chars': '[ auto | <integer [1,∞]> ]{1,3}',

  // Generated content
  content: `normal | none | [ <string> | <url> | <counter> | <quote> | attr( <custom-ident> ) ]+`,
  'list-style': "<'list-style-position'> || <'list-style-image'> || <'list-style-type'>",
  'list-style-type': 'none | <counter-style> | <string>@.string',
  quotes: 'auto | none | [ <string> <string> ]+',

  // Motion
  animation: `[ <time [0,∞]> || <easing-function> || <time> || <single-animation-iteration-count>
    || <single-animation-direction> || <single-animation-fill-mode> || <single-animation-play-state>
    || [ none | ${ANIMATION_NAME} ] ]#`,
  'animation-delay': '<time>#',
  transition: `[ [ none | ${TRANSITIONED} ] || ${TRANSITION} ] | [ ${TRANSITIONED} || ${TRANSITION} ]#{2,}`,
  'transition-property': 'none | <custom-ident [not none]>#',
  'will-change': 'auto | <custom-ident [not auto none all will-change]>#',
  'transform-origin': `left | center | right | top | bottom | <length-percentage>
    | [ [ left | center | right | <length-percentage> ] [ top | center | bottom | <length-percentage> ]
      | [ top | center | bottom ] [ left | center | right ] ] <length>@.three_value_syntax?`,
  perspective: 'none | <length [0.001,∞]>',
  scale: `none | [ <number> | <percentage>@types.calc-keyword.pi ]{1,3}`,
  'view-transition-name': 'none | <custom-ident [not none auto]>',
  'view-transition-class': 'none | <custom-ident [not none]>+',
  'offset-path': 'none | <ray()> | <url>@.url',

  // Interaction
  cursor: '[ <url>@.url [ <number>{2} ]@.url_positioning_syntax? <comma> ]* <cursor-predefined>',
  'touch-action': `auto | none | manipulation
    | [ pan-x | pan-left | pan-right ] || [ pan-y | pan-up | pan-down ] || pinch-zoom`,
  'page-break-inside': 'auto | avoid',

  // Only the simplest values of these are settled.
  ...each('animation-trigger text-fit', 'none'),
  'dynamic-range-limit': 'standard | no-limit | constrained',
  'font-palette': 'normal | light | dark | <dashed-ident>',
  'image-orientation': 'from-image | none',
  ...each('interest-delay-start interest-delay-end', 'normal | <time [0,∞]>'),
  'text-decoration-inset': 'auto | <length>{1,2}',
  'timeline-trigger': 'none',
  'timeline-trigger-source': '<single-animation-timeline>#',

  // Vendor properties with no specification, or with other values than the standard one.
  ...each('-webkit-box-align -moz-box-align', 'start | center | end | baseline | stretch'),
  ...each('-webkit-box-direction -moz-box-direction', 'normal | reverse'),
  ...each('-webkit-box-flex -moz-box-flex', '<number [0,∞]>'),
  ...each('-webkit-box-ordinal-group -moz-box-ordinal-group', '<integer [1,∞]>'),
  ...each('-webkit-box-orient -moz-box-orient', 'horizontal | vertical | inline-axis | block-axis'),
  ...each('-webkit-box-pack -moz-box-pack', 'start | center | end | justify'),
  '-webkit-line-clamp': '<integer [1,∞]>',
  '-webkit-tap-highlight-color': '<color>',
};

/** Properties whose keywords in the specifications, unless MDN says otherwise, are as old as they are. */
export const SETTLED_PROPERTIES = words(`border-image border-image-slice border-image-width grid scroll-snap-type
  scrollbar-gutter rotate scroll-timeline view-timeline`);

/** Prefixed properties that take exactly what the standard one takes, in every browser that has both. */
export const PREFIXED_ALIASES =
  /^-(webkit|moz)-(animation|transition|transform|flex|order|align|justify|box-shadow|box-sizing|backface|filter|backdrop|column|margin|padding|border-(start|end|before|after))/;
