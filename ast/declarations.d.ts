import type { Specifier, TokenOrValue } from './tokens.js';
import type {
  Angle,
  CssColor,
  Image,
  Keyword,
  Length,
  LengthPercentage,
  LengthPercentageOrAuto,
  Percentage,
  Position,
  PositionComponent,
  Ratio,
  Tagged,
  Time,
  VendorPrefix,
} from './values.js';

export interface DeclarationBlock<D = Declaration> {
  declarations?: D[];
  importantDeclarations?: D[];
}

export type Declaration =
  | {
      [P in keyof PropertyValues]: { property: P; value: PropertyValues[P]; vendorPrefix?: VendorPrefix };
    }[keyof PropertyValues]
  | UnparsedDeclaration
  | { property: 'custom'; value: CustomProperty };

/** A value that is invalid, holds `var()`, is a keyword such as `inherit`, or has no typed node. */
export interface UnparsedDeclaration {
  property: 'unparsed';
  value: UnparsedProperty;
}

export interface UnparsedProperty {
  propertyId: PropertyId;
  value: TokenOrValue[];
}

/** A custom property, or any property that is neither in `PropertyValues` nor an `UntypedProperty`. */
export interface CustomProperty {
  name: string;
  value: TokenOrValue[];
}

export interface PropertyId {
  property: string;
  vendor_prefix?: VendorPrefix;
  /** Accepted in the place of `vendor_prefix`, but never given. */
  vendorPrefix?: VendorPrefix;
}

type Side = 'top' | 'right' | 'bottom' | 'left';
type Axis = 'block' | 'inline';
type Edge = Side | `${Axis}-${'start' | 'end'}`;
type Space = `${'scroll-' | ''}${'margin' | 'padding'}`;
type Corner = `${'top' | 'bottom'}-${'left' | 'right'}` | `${'start' | 'end'}-${'start' | 'end'}`;
type Ends<T> = Record<'start' | 'end', T>;

/** The typed value of each property that has one. */
export interface PropertyValues
  extends Record<Space | 'inset', Record<Side, LengthPercentageOrAuto>>,
    Record<`${Space | 'inset'}-block`, Record<'blockStart' | 'blockEnd', LengthPercentageOrAuto>>,
    Record<`${Space | 'inset'}-inline`, Record<'inlineStart' | 'inlineEnd', LengthPercentageOrAuto>>,
    Record<
      Side | `${Space}-${Edge}` | `inset-${Exclude<Edge, Side>}` | 'flex-basis' | 'flex-preferred-size',
      LengthPercentageOrAuto
    >,
    Record<`${'min-' | 'max-' | ''}${'width' | 'height' | `${Axis}-size`}`, Size>,
    Record<
      'color' | `${'background' | 'outline' | 'text-decoration' | 'text-emphasis' | `border-${Edge}`}-color`,
      CssColor
    >,
    Record<'accent-color' | 'caret-color', Keyword<'auto'> | Tagged<'color', CssColor>>,
    Record<'fill' | 'stroke', Keyword<'none' | 'context-fill' | 'context-stroke'> | Tagged<'color', CssColor>>,
    Record<'border' | `border-${Edge | Axis}`, Border<LineStyle>>,
    Record<'outline-width' | `border-${Edge}-width`, BorderSideWidth>,
    Record<`border-${Edge}-style`, LineStyle>,
    Record<`border-${Axis}-color`, Ends<CssColor>>,
    Record<`border-${Axis}-width`, Ends<BorderSideWidth>>,
    Record<`border-${Axis}-style`, Ends<LineStyle>>,
    Record<`border-${Corner}-radius`, [LengthPercentage, LengthPercentage]>,
    Record<`${'background' | 'mask'}-image`, Image[]>,
    Record<`${'background' | 'mask'}-position`, Position[]>,
    Record<`${'background' | 'mask'}-size`, BackgroundSize[]>,
    Record<`${'background' | 'mask'}-repeat`, BackgroundRepeat[]>,
    Record<`background-${'attachment' | 'origin' | 'clip'}` | `mask-${'origin' | 'mode' | 'composite'}`, string[]>,
    Record<'list-style-image' | `${'border-image' | 'mask-border'}-source`, Image>,
    Record<`${'perspective' | 'transform'}-origin`, Position>,
    Record<`${'align' | 'justify'}-${'content' | 'items' | 'self'}`, Alignment>,
    Record<'row-gap' | 'column-gap', GapValue>,
    Record<'letter-spacing' | 'word-spacing', Keyword<'normal'> | Tagged<'length', Length>>,
    Record<'stroke-width' | 'stroke-dashoffset', LengthPercentage>,
    Record<`${'transition' | 'animation'}-${'duration' | 'delay'}`, Time[]>,
    Record<`animation-${'direction' | 'fill-mode' | 'play-state' | 'composition'}`, string[]>,
    Record<`${'fill-' | 'stroke-' | ''}opacity` | 'order' | 'stroke-miterlimit', number>,
    Record<
      | `flex-${'grow' | 'shrink' | 'positive' | 'negative' | 'order'}`
      | `box-${'flex' | 'flex-group' | 'ordinal-group'}`,
      number
    >,
    Record<KeywordProperty | 'all' | `view-transition-${'name' | 'group'}`, string> {
  'animation-iteration-count': (Keyword<'infinite'> | Tagged<'number', number>)[];
  'animation-name': (Keyword<'none'> | Tagged<'ident' | 'string', string>)[];
  'aspect-ratio': { auto: boolean; ratio?: Ratio | null };
  background: Background[];
  'background-position-x': PositionComponent<'left' | 'right'>[];
  'background-position-y': PositionComponent<'top' | 'bottom'>[];
  'border-color': Record<Side, CssColor>;
  'border-radius': Record<'topLeft' | 'topRight' | 'bottomRight' | 'bottomLeft', [LengthPercentage, LengthPercentage]>;
  'border-spacing': [Length, Length];
  'border-style': Record<Side, LineStyle>;
  'border-width': Record<Side, BorderSideWidth>;
  'box-shadow': (TextShadow & { inset?: boolean })[];
  composes: { names: string[]; from?: Specifier | null };
  cursor: { images?: []; keyword: string };
  display: Display;
  flex: { grow: number; shrink: number; basis: LengthPercentageOrAuto };
  'font-family': string[];
  'font-size': Tagged<'length', LengthPercentage> | Tagged<'absolute' | 'relative', string>;
  'font-stretch': FontStretch;
  'font-style': Keyword<'normal' | 'italic'> | Tagged<'oblique', Angle>;
  'font-weight': FontWeight;
  gap: Record<'row' | 'column', GapValue>;
  'line-height': Keyword<'normal'> | Tagged<'number', number> | Tagged<'length', LengthPercentage>;
  outline: Border<OutlineStyle>;
  'outline-style': OutlineStyle;
  overflow: Record<'x' | 'y', string>;
  perspective: Keyword<'none'> | Tagged<'length', Length>;
  position: Keyword<'static' | 'relative' | 'absolute' | 'fixed'> | Tagged<'sticky', VendorPrefix>;
  'tab-size': Tagged<'number', number> | Tagged<'length', Length>;
  'text-decoration-line': 'none' | 'spelling-error' | 'grammar-error' | string[];
  'text-decoration-thickness': LengthPercentageOrAuto | Keyword<'from-font'>;
  'text-indent': { value: LengthPercentage; hanging?: boolean; eachLine?: boolean };
  'text-shadow': TextShadow[];
  'text-size-adjust': Keyword<'auto' | 'none'> | Percentage;
  'text-transform': {
    case: 'none' | 'uppercase' | 'lowercase' | 'capitalize';
    fullWidth?: boolean;
    fullSizeKana?: boolean;
  };
  'vertical-align': Tagged<'keyword', string> | Tagged<'length', LengthPercentage>;
  'z-index': Keyword<'auto'> | Tagged<'integer', number>;
}

export type Size =
  | LengthPercentageOrAuto
  | Keyword<'none' | 'contain'>
  | Tagged<'fit-content-function', LengthPercentage>
  | { type: 'min-content' | 'max-content' | 'fit-content' | 'stretch'; vendorPrefix?: VendorPrefix };

export type Display =
  | Tagged<'keyword', string>
  | {
      type: 'pair';
      outside: 'block' | 'inline' | 'run-in';
      inside:
        | Keyword<'flow' | 'flow-root' | 'table' | 'grid' | 'ruby'>
        | { type: 'flex' | 'box'; vendorPrefix?: VendorPrefix };
      isListItem?: boolean;
    };

export type Alignment =
  | Keyword<'auto' | 'normal' | 'stretch'>
  | Tagged<'baseline-position', 'first' | 'last'>
  | Tagged<'content-distribution', string>
  | { type: 'content-position' | 'self-position'; value: string; overflow?: 'safe' | 'unsafe' | null }
  | { type: 'left' | 'right'; overflow?: 'safe' | 'unsafe' | null };

export type GapValue = Keyword<'normal'> | Tagged<'length-percentage', LengthPercentage>;

export interface Background {
  image: Image;
  color: CssColor;
  position: Position;
  repeat: BackgroundRepeat;
  size: BackgroundSize;
  attachment: 'scroll' | 'fixed' | 'local';
  origin: string;
  clip: string;
}

export type BackgroundRepeat = Record<'x' | 'y', 'repeat' | 'space' | 'round' | 'no-repeat'>;
export type BackgroundSize =
  Keyword<'cover' | 'contain'> | { type: 'explicit'; width: LengthPercentageOrAuto; height: LengthPercentageOrAuto };

export interface Border<Style> {
  width: BorderSideWidth;
  style: Style;
  color: CssColor;
}

export type BorderSideWidth = Keyword<'thin' | 'medium' | 'thick'> | Tagged<'length', Length>;
export type LineStyle = Words<'none hidden dotted dashed solid double groove ridge inset outset'>;
export type OutlineStyle = Keyword<'auto'> | Tagged<'line-style', LineStyle>;
export type TextShadow = Record<'xOffset' | 'yOffset' | 'blur' | 'spread', Length> & { color: CssColor };
export type FontWeight =
  Keyword<'bolder' | 'lighter'> | Tagged<'absolute', Keyword<'normal' | 'bold'> | Tagged<'weight', number>>;
export type FontStretch = Tagged<'keyword', string> | Percentage;

/** The value of these is one keyword, in lower case. */
export type KeywordProperty =
  Words<`appearance backface-visibility box-align box-decoration-break box-direction box-lines box-orient box-pack
  box-sizing caret-shape clip-rule color-interpolation color-interpolation-filters color-rendering
  container-type direction fill-rule flex-align flex-direction flex-item-align flex-line-pack flex-pack
  flex-wrap font-variant-caps hyphens image-rendering line-break list-style-position marker-side
  mask-border-mode mask-type mix-blend-mode overflow-wrap overflow-x overflow-y print-color-adjust resize
  shape-rendering stroke-linecap stroke-linejoin text-align text-align-last text-decoration-skip-ink
  text-decoration-style text-justify text-overflow text-rendering transform-box transform-style unicode-bidi
  user-select visibility white-space word-break word-wrap`>;

/** The declarations of these are always `unparsed`. */
export type UntypedProperty =
  Words<`animation animation-range animation-range-end animation-range-start animation-timeline
  animation-timing-function backdrop-filter border-image border-image-outset border-image-repeat
  border-image-slice border-image-width caret clip-path color-scheme container container-name filter flex-flow
  font font-palette grid grid-area grid-auto-columns grid-auto-flow grid-auto-rows grid-column grid-column-end
  grid-column-start grid-row grid-row-end grid-row-start grid-template grid-template-areas grid-template-columns
  grid-template-rows list-style list-style-type marker marker-end marker-mid marker-start mask mask-border
  mask-border-outset mask-border-repeat mask-border-slice mask-border-width mask-box-image mask-clip
  mask-source-type place-content place-items place-self rotate scale stroke-dasharray text-decoration
  text-emphasis text-emphasis-position text-emphasis-style transform transition transition-property
  transition-timing-function translate view-transition-class`>;

/** The union of the words in a text. */
type Words<Text extends string, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | (Word extends `${infer Bare}\n` ? Bare : Word extends '' ? never : Word)>
  : Found | Text;
