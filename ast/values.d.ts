/** A node for each of the names in `Type`, with nothing but that name. */
export type Keyword<Type extends string> = Type extends string ? { type: Type } : never;

/** A node for each of the names in `Type`, around a value. */
export type Tagged<Type extends string, Value> = Type extends string ? { type: Type; value: Value } : never;

export type Prefix = 'none' | 'webkit' | 'moz' | 'ms' | 'o';

/** Empty for no prefix. A declaration that a visitor returns is written once for each that it lists. */
export type VendorPrefix = Prefix[];

export interface LengthValue {
  /** In lower case. A bare `0` is in `px`. */
  unit: string;
  value: number;
}

export type Angle = Tagged<'deg' | 'rad' | 'grad' | 'turn', number>;
export type Time = Tagged<'seconds' | 'milliseconds', number>;
export type Resolution = Tagged<'dpi' | 'dpcm' | 'dppx', number>;
export type Ratio = [number, number];

/** 50% is 0.5. */
export type Percentage = Tagged<'percentage', number>;

export type Length = Tagged<'value', LengthValue> | { type: 'calc'; value: Calc<Length> };
export type LengthPercentage =
  Tagged<'dimension', LengthValue> | Percentage | { type: 'calc'; value: Calc<LengthPercentage> };
export type AnglePercentage = Tagged<'dimension', Angle> | Percentage | { type: 'calc'; value: Calc<AnglePercentage> };
export type LengthPercentageOrAuto = Keyword<'auto'> | Tagged<'length-percentage', LengthPercentage>;

/** Math as it was written, but for `a - b` being a sum and `a / 2` a product. */
export type Calc<Value> =
  | { type: 'value'; value: Value }
  | { type: 'number'; value: number }
  | { type: 'sum'; value: [Calc<Value>, Calc<Value>] }
  | { type: 'product'; value: [number, Calc<Value>] }
  | { type: 'function'; value: MathFunction<Value> };

export type MathFunction<Value> =
  | { type: 'calc' | 'abs' | 'sign'; value: Calc<Value> }
  | { type: 'min' | 'max' | 'clamp' | 'rem' | 'mod' | 'hypot'; value: Calc<Value>[] }
  | { type: 'round'; value: ['nearest' | 'up' | 'down' | 'to-zero', ...Calc<Value>[]] };

/** A channel that is `none` is `NaN`. */
type Channels<Type extends string, Names extends string> = { type: Type; alpha: number } & Record<Names, number>;

/** Any name, hex colour, `rgb()`, `hsl()` or `hwb()`. The channels go from 0 to 255. */
export type RGBColor = Channels<'rgb', 'r' | 'g' | 'b'>;
export type LABColor = Channels<'lab' | 'oklab', 'l' | 'a' | 'b'> | Channels<'lch' | 'oklch', 'l' | 'c' | 'h'>;

/** `color()`. */
export type PredefinedColor =
  | Channels<
      'srgb' | 'srgb-linear' | 'display-p3' | 'display-p3-linear' | 'a98-rgb' | 'prophoto-rgb' | 'rec2020',
      'r' | 'g' | 'b'
    >
  | Channels<'xyz-d50' | 'xyz-d65', 'x' | 'y' | 'z'>;

/** These are given only for a colour that has a `none`. */
export type FloatColor = Channels<'hsl', 'h' | 's' | 'l'> | Channels<'hwb', 'h' | 'w' | 'b'>;

/** Its name in lower case, such as `'canvastext'`. */
export type SystemColor = string;

export type CssColor =
  | RGBColor
  | LABColor
  | PredefinedColor
  | FloatColor
  | Keyword<'currentcolor'>
  | { type: 'light-dark'; light: CssColor; dark: CssColor }
  | SystemColor;

export interface Url {
  url: string;
  /** Both are counted from 1. Equal declarations share the position of the first. */
  loc?: { line: number; column: number };
}

export type PositionComponent<Side extends string> =
  | Keyword<'center'>
  | Tagged<'length', LengthPercentage>
  | { type: 'side'; side: Side; offset?: LengthPercentage | null };

export interface Position {
  x: PositionComponent<'left' | 'right'>;
  y: PositionComponent<'top' | 'bottom'>;
}

export type Image =
  Keyword<'none'> | Tagged<'url', Url> | Tagged<'gradient', Gradient> | { type: 'image-set'; value: ImageSet };

export interface ImageSet {
  options: { image: Image; resolution: Resolution; fileType?: string | null }[];
  vendorPrefix?: VendorPrefix;
}

export type Gradient =
  | {
      type: 'linear' | 'repeating-linear';
      direction: LineDirection;
      items: GradientItem<LengthPercentage>[];
      vendorPrefix?: VendorPrefix;
    }
  | {
      type: 'radial' | 'repeating-radial';
      shape: EndingShape;
      position: Position;
      items: GradientItem<LengthPercentage>[];
      vendorPrefix?: VendorPrefix;
    }
  | { type: 'conic' | 'repeating-conic'; angle: Angle; position: Position; items: GradientItem<AnglePercentage>[] };

/** Where the gradient goes to or, with a prefix, where it starts. */
export type LineDirection =
  | Tagged<'angle', Angle>
  | Tagged<'horizontal', 'left' | 'right'>
  | Tagged<'vertical', 'top' | 'bottom'>
  | { type: 'corner'; horizontal: 'left' | 'right'; vertical: 'top' | 'bottom' };

type Extent = Tagged<'extent', 'closest-side' | 'farthest-side' | 'closest-corner' | 'farthest-corner'>;

export type EndingShape =
  | Tagged<'circle', Extent | Tagged<'radius', Length>>
  | Tagged<'ellipse', Extent | { type: 'size'; x: LengthPercentage; y: LengthPercentage }>;

export type GradientItem<Offset> =
  { type: 'color-stop'; color: CssColor; position?: Offset | null } | Tagged<'hint', Offset>;
