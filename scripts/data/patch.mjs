// Where browsers differ from the specifications, or the published data is silent.
// The browser tests in __test__/ hold these to what Chromium and Firefox do.

import { words } from './sources.mjs';

/** Shorthands on paper that browsers keep as one longhand. They still touch their paper longhands. */
export const LONGHANDS_IN_BROWSERS = new Set(
  words(`animation-delay box-shadow color-adjust line-clamp overflow-clip-margin size text-align text-decoration-skip
    vertical-align`),
);

/**
 * A shorthand's sub-properties, and after `|` those that it only resets.
 * @type {Record<string, string>}
 */
export const SHORTHANDS = {
  animation: `animation-name animation-duration animation-timing-function animation-delay animation-iteration-count
    animation-direction animation-fill-mode animation-play-state | animation-timeline animation-range`,
  // No browser resets `background-blend-mode`.
  background: `background-image background-position background-size background-repeat background-attachment
    background-origin background-clip background-color`,
  columns: 'column-width column-count column-height | column-wrap',
  // Of `font-variant`, it can only set `small-caps`.
  font: `font-style font-variant-caps font-weight font-stretch font-size line-height font-family
    | font-variant-ligatures font-variant-alternates font-variant-numeric font-variant-east-asian
    font-variant-position font-variant-emoji font-feature-settings font-kerning font-language-override
    font-optical-sizing font-size-adjust font-variation-settings`,
  'font-synthesis': 'font-synthesis-weight font-synthesis-style font-synthesis-small-caps font-synthesis-position',
  'grid-gap': 'grid-row-gap grid-column-gap',
  'rule-inset-cap': 'column-rule-inset-cap row-rule-inset-cap',
  'rule-inset-junction': 'column-rule-inset-junction row-rule-inset-junction',
  'rule-visibility-items': 'column-rule-visibility-items row-rule-visibility-items',
  'text-box': 'text-box-trim text-box-edge',
  'view-timeline': 'view-timeline-name view-timeline-axis view-timeline-inset',
};

/**
 * Other names for a property that take the same values.
 * @type {Record<string, string>}
 */
export const ALIASES = {
  '-moz-border-end': 'border-inline-end',
  '-moz-border-start': 'border-inline-start',
  '-moz-border-end-width': 'border-inline-end-width',
  '-moz-border-start-width': 'border-inline-start-width',
  '-ms-flex-negative': 'flex-shrink',
  '-ms-flex-order': 'order',
  '-ms-flex-preferred-size': 'flex-basis',
  '-webkit-max-logical-height': 'max-block-size',
  '-webkit-max-logical-width': 'max-inline-size',
  '-webkit-min-logical-height': 'min-block-size',
  '-webkit-min-logical-width': 'min-inline-size',
  '-webkit-padding-after': 'padding-block-end',
  '-webkit-padding-before': 'padding-block-start',
  '-webkit-color-adjust': 'print-color-adjust',
  ...Object.fromEntries(
    Object.entries({ before: 'block-start', after: 'block-end', start: 'inline-start', end: 'inline-end' }).flatMap(
      ([old, side]) =>
        ['', '-color', '-style', '-width'].map((part) => [`-webkit-border-${old}${part}`, `border-${side}${part}`]),
    ),
  ),
};

/**
 * Properties that write to others in some browser, though they take other values.
 * @type {Record<string, string>}
 */
export const OVERLAPS = {
  '-ms-flex-align': 'align-items',
  '-ms-flex-item-align': 'align-self',
  '-ms-flex-line-pack': 'align-content',
  '-ms-flex-pack': 'justify-content',
  '-ms-filter': 'filter',
  '-ms-grid-columns': 'grid-template-columns',
  '-ms-grid-rows': 'grid-template-rows',
  '-ms-high-contrast-adjust': 'forced-color-adjust',
  '-ms-scroll-chaining': 'overscroll-behavior',
  '-ms-interpolation-mode': 'image-rendering',
  '-moz-osx-font-smoothing': '-webkit-font-smoothing',
  '-webkit-app-region': 'app-region',
  '-webkit-column-break-after': 'break-after',
  '-webkit-column-break-before': 'break-before',
  '-webkit-column-break-inside': 'break-inside',
  '-webkit-mask-source-type': 'mask-mode',
  '-webkit-text-combine': 'text-combine-upright',
  'background-repeat': 'background-repeat-x background-repeat-y',
  'border-spacing': '-webkit-border-horizontal-spacing -webkit-border-vertical-spacing',
  'glyph-orientation-vertical': 'text-orientation',
  'line-clamp': '-webkit-line-clamp',
  'mask-position': '-webkit-mask-position-x -webkit-mask-position-y',
  'mask-repeat': '-webkit-mask-repeat-x -webkit-mask-repeat-y',
  'page-break-after': 'break-after',
  'page-break-before': 'break-before',
  'page-break-inside': 'break-inside',
  'perspective-origin': '-webkit-perspective-origin-x -webkit-perspective-origin-y',
  'transform-origin': '-webkit-transform-origin-x -webkit-transform-origin-y -webkit-transform-origin-z',
  'white-space': 'white-space-trim',
};

/** Vendor properties that stylesheets still hold and MDN has dropped. An unknown property blocks every reordering. */
export const VENDOR_PROPERTIES = words(`
  -moz-background-clip -moz-background-origin -moz-background-size -moz-border-radius -moz-box-shadow
  -moz-column-count -moz-column-fill -moz-column-gap -moz-column-rule -moz-column-rule-color -moz-column-rule-style
  -moz-column-rule-width -moz-column-width -moz-columns -moz-opacity -moz-outline-radius -moz-user-focus
  -ms-appearance -ms-backface-visibility -ms-box-sizing -ms-content-zooming -ms-flex -ms-flex-direction -ms-flex-flow
  -ms-flex-wrap -ms-grid-column -ms-grid-column-align -ms-grid-column-span -ms-grid-row -ms-grid-row-align
  -ms-grid-row-span -ms-overflow-style -ms-scroll-chaining -ms-overflow-x -ms-overflow-y -ms-scroll-snap-type -ms-text-overflow
  -ms-text-size-adjust -ms-touch-action -ms-transition -ms-animation -ms-word-break -ms-word-wrap -ms-writing-mode
  -o-animation -o-animation-delay -o-animation-direction -o-animation-duration -o-animation-fill-mode
  -o-animation-iteration-count -o-animation-name -o-animation-play-state -o-animation-timing-function
  -o-background-size -o-border-image -o-object-fit -o-object-position -o-tab-size -o-text-overflow -o-transform
  -o-transform-origin -o-transition -o-transition-delay -o-transition-duration -o-transition-property
  -o-transition-timing-function -o-user-select -khtml-user-select
  -webkit-font-smoothing -webkit-overflow-scrolling -webkit-text-decoration -webkit-text-decoration-skip
  -webkit-text-decoration-skip-ink`);

/**
 * Initial values where browsers differ from the specifications. `''` means that they also differ from each other.
 * @type {Record<string, string>}
 */
export const INITIALS = {
  // It is `auto` or `0s` by browser, and the two differ on a scroll timeline.
  'animation-duration': '',
  // Drafts split or extend these, and give no initial value there.
  'animation-delay': '0s',
  'column-width': 'auto',
  'font-stretch': 'normal',
  'stop-opacity': '1',
  ...Object.fromEntries(
    words(`alignment-baseline color outline-color position-visibility quotes ruby-position speak text-autospace
      text-emphasis-position`).map((name) => [name, '']),
  ),
};

/** Properties that MDN lists for a browser that refuses them, at least on some systems. */
export const UNRELIABLE = words(
  'size text-decoration-skip-spaces -moz-osx-font-smoothing -webkit-font-variant-ligatures -webkit-hyphens',
);

/** Keys that MDN marks as partial for how they render. The syntax is accepted, which is all that a fallback sees. */
export const PARSED_WHILE_PARTIAL = new Set(
  words(`outline animation-duration background-attachment.fixed background-attachment.local display.flex flex-wrap flex-direction.row-reverse flex-direction.column-reverse
   
    overscroll-behavior overscroll-behavior-x overscroll-behavior-y overscroll-behavior-block overscroll-behavior-inline
    accent-color text-decoration-thickness paint-order box-shadow.inset scroll-padding scroll-padding-top
    scroll-padding-right scroll-padding-bottom scroll-padding-left scroll-margin hyphens.auto hyphens.manual
    hyphens.none box-decoration-break.clone box-decoration-break.slice`).map((key) => `properties.${key}`),
);

/**
 * Keys that say when a property was first accepted, where its own is missing or also counts older spellings.
 * @type {Record<string, string>}
 */
export const SUPPORT_KEYS = {
  'column-gap': 'properties.column-gap.multicol_context',
  gap: 'properties.gap.grid_context',
  'row-gap': 'properties.row-gap.grid_context',
  'grid-column-gap': 'properties.grid',
  'grid-gap': 'properties.grid',
  'grid-row-gap': 'properties.grid',
};

/**
 * MDN's newer entries for keywords come from tests that were never run on Internet Explorer, and say that it lacks
 * even `border: none`. These keywords are in version 11 wherever their property is, unless they came to it late.
 */
export const KEYWORDS_IN_IE = new Set(
  words(`all alternate alternate-reverse auto backwards border-box both bottom center close-quote collapse column
    column-reverse content-box dashed dotted double ease ease-in ease-in-out ease-out fixed forwards groove hidden
    infinite inset inside justify left line-through linear local medium no-repeat none normal nowrap oblique open-quote
    outset outside overline padding-box repeat repeat-x repeat-y reverse ridge right round row row-reverse scroll
    separate solid space step-end step-start table-caption thick thin top underline visible wrap wrap-reverse`),
);

/** The exceptions to `KEYWORDS_IN_IE`. */
export const NOT_IN_IE = /^properties\.(min-(width|height)\.auto|text-decoration\.(solid|double|dotted|dashed|auto))$/;
