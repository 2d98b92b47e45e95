// The named constants of `Support`. Each needs all of its keys, which are paths below `css` in
// https://github.com/mdn/browser-compat-data. Add a line and run `npm run data`.

/** @type {Record<string, string>} */
export const FEATURES = {
  // Selectors
  NESTING: 'selectors.nesting',
  IS_SELECTOR: 'selectors.is',
  WHERE_SELECTOR: 'selectors.where',
  HAS_SELECTOR: 'selectors.has',
  NOT_SELECTOR_LIST: 'selectors.not.selector_list',
  DIR_SELECTOR: 'selectors.dir',
  LANG_SELECTOR_LIST: 'selectors.lang.argument_list',
  NTH_CHILD_OF: 'selectors.nth-child.of_syntax',
  ATTRIBUTE_SELECTOR: 'selectors.attribute',
  CASE_INSENSITIVE_ATTRIBUTE: 'selectors.attribute.case_insensitive_modifier',
  CASE_SENSITIVE_ATTRIBUTE: 'selectors.attribute.case_sensitive_modifier',
  CHILD_COMBINATOR: 'selectors.child',
  NEXT_SIBLING_COMBINATOR: 'selectors.next-sibling',
  SUBSEQUENT_SIBLING_COMBINATOR: 'selectors.subsequent-sibling',
  NAMESPACE_SELECTOR: 'selectors.namespace',

  // At-rules and conditions
  MEDIA_RANGE_SYNTAX: 'at-rules.media.range_syntax',
  MEDIA_OR_SYNTAX: 'at-rules.media.or_syntax',
  MEDIA_CALC: 'at-rules.media.calc',
  NESTED_MEDIA: 'at-rules.media.nested-queries',
  CUSTOM_MEDIA: 'at-rules.custom-media',
  SUPPORTS_RULE: 'at-rules.supports',
  LAYER_RULE: 'at-rules.layer',
  CONTAINER_RULE: 'at-rules.container',
  SCOPE_RULE: 'at-rules.scope',
  KEYFRAMES_RULE: 'at-rules.keyframes',

  // Colours
  HEX_ALPHA: 'types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation',
  // MDN has no key for `rgba()`. It came with the rest of CSS Color 3.
  RGBA: 'types.color.hsl types.color.named-color.transparent',
  RGB_WITH_ALPHA: 'types.color.rgb.alpha_parameter types.color.hsl.alpha_parameter',
  SPACE_SEPARATED_COLORS: 'types.color.rgb.space_separated_parameters types.color.hsl.space_separated_parameters',
  REBECCAPURPLE: 'types.color.named-color.rebeccapurple',
  TRANSPARENT: 'types.color.named-color.transparent',
  HWB_COLORS: 'types.color.hwb',
  LAB_COLORS: 'types.color.lab types.color.lch',
  OKLAB_COLORS: 'types.color.oklab types.color.oklch',
  NUMBER_LIGHTNESS: 'types.color.lab.mixed_type_parameters types.color.oklch.mixed_type_parameters',
  COLOR_FUNCTION: 'types.color.color',
  COLOR_MIX: 'types.color.color-mix',
  RELATIVE_COLORS: 'types.color.rgb.relative_syntax types.color.hsl.relative_syntax types.color.oklch.relative_syntax',
  LIGHT_DARK: 'types.color.light-dark',

  // Other values
  CUSTOM_PROPERTIES: 'properties.custom-property types.var',
  CALC: 'types.calc',
  NESTED_CALC: 'types.calc.nested',
  MIN_MAX_FUNCTIONS: 'types.min types.max',
  CLAMP_FUNCTION: 'types.clamp',
  STEPPED_FUNCTIONS: 'types.round types.mod types.rem',
  SIGN_FUNCTIONS: 'types.abs types.sign',
  TRIGONOMETRIC_FUNCTIONS: 'types.sin types.atan2 types.calc-keyword.pi',
  EXPONENTIAL_FUNCTIONS: 'types.pow types.sqrt types.hypot types.log types.exp',
  UNITLESS_ZERO_ANGLE: 'types.gradient.linear-gradient.unitless_0_angle',
  SCIENTIFIC_NOTATION: 'types.number.scientific_notation',
  DOUBLE_POSITION_GRADIENTS: 'types.gradient.linear-gradient.doubleposition types.gradient.radial-gradient.doubleposition',
  GRADIENT_INTERPOLATION_HINTS: 'types.gradient.linear-gradient.interpolation_hints',
  FONT_STRETCH_PERCENTAGE: 'properties.font-stretch.percentage',
  FONT_FAMILY_SYSTEM_UI: 'properties.font-family.system-ui',

  // Properties
  LOGICAL_MARGIN: 'properties.margin-inline-start properties.margin-block-start',
  LOGICAL_PADDING: 'properties.padding-inline-start properties.padding-block-start',
  LOGICAL_BORDERS: 'properties.border-inline-start properties.border-block-start',
  LOGICAL_BORDER_RADIUS: 'properties.border-start-start-radius',
  LOGICAL_INSET: 'properties.inset-inline-start properties.inset-block-start',
  LOGICAL_SIZE: 'properties.inline-size properties.block-size',
  LOGICAL_SHORTHANDS: 'properties.margin-inline properties.padding-inline properties.border-inline',
  TWO_VALUE_OVERFLOW: 'properties.overflow.multiple_keywords',
  TWO_VALUE_DISPLAY: 'properties.display.multi-keyword_values',
  TEXT_DECORATION_SHORTHAND: 'properties.text-decoration.includes_color-and-style',
  TEXT_DECORATION_THICKNESS_IN_SHORTHAND: 'properties.text-decoration.includes_thickness',
  TEXT_DECORATION_THICKNESS_PERCENT: 'properties.text-decoration-thickness.percentage',
};
