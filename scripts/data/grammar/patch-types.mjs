// Types as browsers parse them, where the specifications are ahead or leave rules to prose.
// patch-properties.mjs explains the notation.

import { words } from '../sources.mjs';

/**
 * The space-separated and relative forms of a colour function.
 * @param {string} name
 * @param {string} key Its entry under `types.color`.
 * @param {string} channels Their keywords. `h` is a hue.
 * @param {string} early What the first browsers with this form took.
 */
function modernColor(name, key, channels, early) {
  const alpha = '[ / [ <number> | <percentage> | none@types.color.lab ] ]?';
  const keywords = `${words(channels).join(' | ')} | alpha`;
  const any = (/** @type {string} */ extra) =>
    words(channels)
      .map((channel) => `[ <number> | ${channel === 'h' ? '<angle>' : '<percentage>'} | none ${extra} ]`)
      .join(' ');
  return `${name}( ${early}
    | [ ${any('')} ${alpha} ]@types.color.${key}.mixed_type_parameters
    | [ from <color> ${any(`| ${keywords}`)} [ / [ <number> | <percentage> | none | ${keywords} ] ]?
      ]@types.color.${key}.relative_syntax )`;
}

const ALPHA = '[ / <alpha-value> ]?';
const RGB_CHANNELS = '[ <integer>#{3} | <percentage>#{3} | <number>#{3}@types.color.rgb.float_values ]';
const HSL_CHANNELS = '[ <number> | <angle>@SPACE_SEPARATED_COLORS ] , <percentage> , <percentage>';
const RGB_SPACED = `[ [ <number>{3} | <percentage>{3} ] ${ALPHA} ]@SPACE_SEPARATED_COLORS`;
const HSL_SPACED = `[ <hue> <percentage>{2} ${ALPHA} ]@SPACE_SEPARATED_COLORS`;

/**
 * `rgb()` and `rgba()` began with three and four arguments, and are now the same function.
 * @param {string} channels
 * @param {string} spaced
 * @param {boolean} hasAlpha
 */
function legacyColor(channels, spaced, hasAlpha) {
  const first = hasAlpha ? `${channels} , <number>` : channels;
  return `${first} | [ ${channels} , <alpha-value>? ]@types.color.rgb.alpha_parameter | ${spaced}`;
}

/**
 * @param {string} name
 * @param {string} geometry
 * @param {string} position Of a colour stop.
 */
function gradient(name, geometry, position) {
  const key = `types.gradient.${name}`;
  const isConic = name.includes('conic');
  const stop = `[ <color> [ ${position} [ ${position} ]${isConic ? '' : `@${key}.doubleposition`}? ]? ]`;
  const hint = `[ ${position} <comma> ]${isConic ? '' : `@${key}.interpolation_hints`}`;
  const stops = `${stop} [ <comma> ${hint}? ${stop} ]+ | ${stop}@${key}.single_color_stop`;
  const interpolation = `<color-interpolation-method>@${key}.interpolation_color_space`;
  return `${name}( [ [ [ ${geometry} ] || ${interpolation} ] <comma> ]? [ ${stops} ] )`;
}

const LINEAR = '<angle> | <zero>@UNITLESS_ZERO_ANGLE | to <side-or-corner>';
const RADIAL = `[ [ [ circle || <length [0,∞]> ] | [ ellipse || [ <length [0,∞]> | <percentage [0,∞] [not math]> ]{2} ]
  | [ circle | ellipse ] || <radial-extent> ]? [ at <position> ]? ]!`;
const CONIC = '[ [ from [ <angle> | <zero> ] ]? [ at <position> ]? ]!';

const ANGULAR = '[ <angle> | <percentage> | <zero> ]';

const AMOUNT = '[ <number [0,∞]> | <percentage [0,∞]> ]';
/** Percentages came to scales with the `scale` property, or soon after. */
const SCALE = '[ <number> | <percentage>@types.calc-keyword.pi ]';
const SHAPE_RADIUS = '[ <length-percentage [0,∞]> | closest-side | farthest-side ]';

/** @type {Record<string, string>} */
export const TYPES = {
  // Colours
  color: `<hex-color> | <named-color> | currentcolor@types.color.currentcolor | <system-color> | <rgb()> | <rgba()>@RGBA
    | <hsl()> | <hsla()> | <hwb()> | <lab()> | <lch()> | <oklab()> | <oklch()> | <color()> | <color-mix()>
    | light-dark( <color> , <color> ) | contrast-color( <color> )`,
  'system-color': `buttonface | buttontext | graytext | highlight | highlighttext | <deprecated-color>
    | [ canvas | canvastext | field | fieldtext | linktext | visitedtext | activetext ]@types.color.light-dark`,
  'rgb()': modernColor('rgb', 'rgb', 'r g b', legacyColor(RGB_CHANNELS, RGB_SPACED, false)),
  'rgba()': `${modernColor('rgba', 'rgb', 'r g b', legacyColor(RGB_CHANNELS, RGB_SPACED, true))}@RGBA`,
  'hsl()': modernColor('hsl', 'hsl', 'h s l', legacyColor(HSL_CHANNELS, HSL_SPACED, false)),
  'hsla()': `${modernColor('hsla', 'hsl', 'h s l', legacyColor(HSL_CHANNELS, HSL_SPACED, true))}@RGBA`,
  'hwb()': modernColor('hwb', 'hwb', 'h w b', `<hue> <percentage>{2} ${ALPHA}`),
  'lab()': modernColor('lab', 'lab', 'l a b', `<percentage> <number>{2} ${ALPHA}`),
  'lch()': modernColor('lch', 'lch', 'l c h', `<percentage> <number> <hue> ${ALPHA}`),
  'oklab()': modernColor('oklab', 'oklab', 'l a b', `<percentage> <number>{2} ${ALPHA}`),
  'oklch()': modernColor('oklch', 'oklch', 'l c h', `<percentage> <number> <hue> ${ALPHA}`),
  'color()': `color( <rgb-space> <number>{3} ${ALPHA}
    | [ [ <rgb-space> | <xyz-space> ] [ <number> | <percentage> | none ]{3} [ / [ <alpha-value> | none ] ]?
      ]@types.color.color.mixed_type_parameters
    | [ from <color> [ <rgb-space> [ <number> | <percentage> | none | r | g | b | alpha ]{3} ]
      [ / [ <alpha-value> | none | alpha ] ]? ]@types.color.color.relative_syntax )`,
  'rgb-space': 'srgb | srgb-linear | display-p3 | a98-rgb | prophoto-rgb | rec2020',
  // Shares that add up to zero are invalid in some browsers.
  'color-mix()': `color-mix( <color-interpolation-method> <comma> [ <color> && <share>? ] <comma> [ <color> && <share>? ]
    | [ <color-interpolation-method>? , [ <color> && <share>? ]#
      ]@types.color.color-mix.variadic_color_arguments )`,
  share: '<percentage [0.001,100] [not math]>',
  'color-interpolation-method':
    'in [ srgb | srgb-linear | lab | oklab | <xyz-space> | <polar-color-space> <hue-interpolation-method>? ]',

  // Images
  image: '<url> | <gradient> | <image-set()>',
  'image-set()': 'image-set( [ [ <url> | <string> | <gradient> ] [ <resolution [0,∞]> || type( <string> ) ]? ]# )',
  'linear-gradient()': gradient('linear-gradient', LINEAR, '<length-percentage>'),
  'repeating-linear-gradient()': gradient('repeating-linear-gradient', LINEAR, '<length-percentage>'),
  'radial-gradient()': gradient('radial-gradient', RADIAL, '<length-percentage>'),
  'repeating-radial-gradient()': gradient('repeating-radial-gradient', RADIAL, '<length-percentage>'),
  'conic-gradient()': gradient('conic-gradient', CONIC, ANGULAR),
  'repeating-conic-gradient()': gradient('repeating-conic-gradient', CONIC, ANGULAR),

  // Positions and shapes
  position: `left | center | right | top | bottom | <length-percentage>
    | [ left | center | right | <length-percentage> ] [ top | center | bottom | <length-percentage> ]
    | [ top | center | bottom ] [ left | center | right ]
    | [ [ [ left | right ] <length-percentage> ] && [ [ top | bottom ] <length-percentage> ]
      ]@types.position.four_value_syntax`,
  'bg-position': '<position> | <position-three>@types.position.four_value_syntax',
  'repeat-style': `repeat-x | repeat-y | <repetition> | <repetition>{2}@properties.background-repeat.2-value`,
  'circle()': `circle( ${SHAPE_RADIUS}? [ at <position> ]? )`,
  'ellipse()': `ellipse( ${SHAPE_RADIUS}{2}? [ at <position> ]? )`,
  'polygon()': 'polygon( [ nonzero | evenodd ]? , [ <length-percentage>{2} ]# )',
  // Path data is a language of its own, which is not checked here.
  'basic-shape': '<basic-shape-rect> | <circle()> | <ellipse()> | <polygon()>',

  'anchor()': 'anchor( [ <dashed-ident>? && <anchor-side> ] [ <comma> <length-percentage> ]? )',
  'anchor-size()': 'anchor-size( [ <dashed-ident> || <anchor-size> ] [ <comma> <length-percentage [0,∞]> ]? )',

  // Lines and sizes
  'line-width': '<length [0,∞]> | thin | medium | thick',
  'border-radius': '<length-percentage [0,∞]>{1,2}',
  'box-size': '<length-percentage [0,∞]> | <intrinsic-size>',
  gap: 'normal | <length [0,∞]> | <percentage [0,∞]>@properties.gap.grid_context | <length-percentage [0,∞]>@CALC_ANY_DIMENSION',

  // Alignment. MDN dates some of these keywords by their property.
  'baseline-position': `baseline | [ first baseline ]@.first_baseline | [ last baseline ]@.last_baseline`,
  'overflow-position': '[ safe | unsafe ]@properties.align-items.safe',

  // Transforms and filters
  'scale()': `scale( ${SCALE}#{1,2} )`,
  'scaleX()': `scaleX( ${SCALE} )`,
  'scaleY()': `scaleY( ${SCALE} )`,
  'scaleZ()': `scaleZ( ${SCALE} )`,
  'scale3d()': `scale3d( ${SCALE}#{3} )`,
  'perspective()':
    'perspective( <length [0.001,∞]> | [ <length [0,∞]> | none ]@types.transform-function.perspective.none )',
  'blur()': 'blur( <length [0,∞]> )',
  'hue-rotate()': 'hue-rotate( <angle> | <zero>@CALC_ANY_DIMENSION )',
  'drop-shadow()':
    'drop-shadow( <length>{2} <length [0,∞]>? <color>? | [ <color> <length>{2} <length [0,∞]>? ]@CALC_INFINITY )',
  ...Object.fromEntries(
    words('brightness contrast grayscale invert opacity saturate sepia').map((name) => [
      `${name}()`,
      `${name}( ${AMOUNT} )`,
    ]),
  ),

  // Time
  'easing-function': `linear | ease | ease-in | ease-out | ease-in-out | step-start | step-end | <cubic-bezier()>
    | <steps()> | <linear()>@types.easing-function.linear-function`,
  'cubic-bezier()': 'cubic-bezier( <number [0,1] [not math]> , <number> , <number [0,1] [not math]> , <number> )',
  'linear()': 'linear( [ <number> <percentage>{0,2} ]#{2,} )@types.easing-function.linear-function',
  'steps()': `steps( <integer [1,∞]> [ <comma> [ start | end ] ]?
    | [ <integer [1,∞]> , [ jump-start | jump-end | jump-both ]! | <integer [2,∞] [not math]> <comma> jump-none
      ]@types.easing-function.steps.jump )`,
  // Quoted names came late and unevenly, and MDN does not date them.
  'keyframes-name': '<custom-ident [not none]>',
  'timeline-range-name': 'cover | contain | entry | exit | entry-crossing | exit-crossing',

  // Text
  'font-family-name': `<string> | <custom-ident>
    | <custom-ident [not serif sans-serif monospace cursive fantasy system-ui math -webkit-body ui-serif ui-sans-serif
      ui-monospace ui-rounded emoji fangsong]> <custom-ident>+`,
  'counter-name': '<custom-ident [not none]>',
  'counter-style': `disc | circle | square | decimal | decimal-leading-zero | lower-roman | upper-roman | lower-greek
    | lower-latin | upper-latin | lower-alpha | upper-alpha | armenian | georgian
    | <custom-ident [not none inside outside]>@at-rules.counter-style`,
  'opentype-tag': '<four-letter-string>',

  // Grids
  'grid-name': '<custom-ident [not span auto]>',
  'auto-repeat': 'repeat( [ auto-fill | auto-fit ] , [ <line-names>? <fixed-size> ]+ <line-names>? )',
  'line-name-list': '<line-names>+',
  'line-names': "'[' <grid-name>* ']'",
  'grid-line': `auto | <grid-name> | [ <integer [1,∞] [not math]> | <integer [-∞,-1] [not math]> ] && <grid-name>?
    | span [ <integer [1,∞]> || <grid-name> ]`,
};

/** Types whose meaning does not depend on the property, with the MDN entry that dates their keywords, if any. */
export const SELF_CONTAINED = new Map([
  ['color', ''],
  ['image', ''],
  ['position', ''],
  ['named-color', 'types.color.named-color'],
]);

/** Types of the specifications whose keywords and functions, unless MDN says otherwise, are as old as their use. */
export const SETTLED_TYPES = words(`absolute-size axis bg-size blend-mode deprecated-color fixed-repeat
  fixed-size font-variant-css2 hue-interpolation-method inflexible-breadth line-style named-color
  polar-color-space position-three radial-extent ray() ray-size rect() inset() xywh() relative-size scroller
  side-or-corner track-breadth track-repeat track-size xyz-space feature-tag-value font-width-css3 anchor-side
  anchor-size`);

/**
 * What the specifications define in prose. These apply to both grammars, and their keywords need a date from MDN.
 * @type {Record<string, string>}
 */
export const PROSE_TYPES = {
  'animation-action': 'none | play | play-once | play-forwards | play-backwards | pause | reset | replay',
  'font-src-list': '<font-src>#',
  'intrinsic-size': 'stretch | min-content | max-content | fit-content',
  'size-keyword': 'auto | min-content | max-content | fit-content | stretch | content',
  'timeline-range-name': 'cover | contain | entry | exit | entry-crossing | exit-crossing | scroll',
  'url-set': '<image-set()>',
  ...Object.fromEntries(words('top right bottom left').map((side) => [side, '<length> | auto'])),
};
