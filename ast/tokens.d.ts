import type {
  Angle,
  CssColor,
  Image,
  Keyword,
  Length,
  LengthPercentage,
  LengthValue,
  Resolution,
  Tagged,
  Time,
  Url,
} from './values.js';

/** An item of a value that has no typed node. Brackets are items too, and must match. */
export type TokenOrValue =
  | Tagged<'token', Token>
  | Tagged<'color', CssColor>
  | { type: 'unresolved-color'; value: UnresolvedColor }
  | Tagged<'url', Url>
  | { type: 'var'; value: Variable }
  | { type: 'env'; value: EnvironmentVariable }
  | { type: 'function'; value: Function }
  | Tagged<'length', LengthValue>
  | Tagged<'angle', Angle>
  | Tagged<'time', Time>
  | Tagged<'resolution', Resolution>
  | Tagged<'dashed-ident', string>;

/** Names and strings have no escapes. The `-match` tokens, `id-hash` and `unquoted-url` are accepted, but never given. */
export type Token =
  | Tagged<
      'ident' | 'at-keyword' | 'hash' | 'id-hash' | 'string' | 'unquoted-url' | 'delim' | 'white-space' | 'bad-string',
      string
    >
  | Tagged<'number' | 'percentage', number>
  | { type: 'dimension'; value: number; unit: string }
  | Keyword<'comma' | 'colon' | 'semicolon' | 'cdo' | 'cdc'>
  | Keyword<`${'include' | 'dash' | 'prefix' | 'suffix' | 'substring'}-match`>
  | Keyword<`${Bracket}-block` | `close-${Bracket}`>;

type Bracket = 'parenthesis' | 'square-bracket' | 'curly-bracket';

export interface Function {
  name: string;
  arguments: TokenOrValue[];
}

/** Where CSS modules take a name from. */
export type Specifier = Keyword<'global'> | Tagged<'file', string>;

export interface DashedIdentReference {
  ident: string;
  from?: Specifier | null;
}

export interface Variable {
  name: DashedIdentReference;
  fallback?: TokenOrValue[] | null;
}

export interface EnvironmentVariable {
  name: Tagged<'ua' | 'unknown', string> | ({ type: 'custom' } & DashedIdentReference);
  indices?: number[];
  fallback?: TokenOrValue[] | null;
}

/** A colour that holds `var()` or the like. */
export type UnresolvedColor =
  | { type: 'rgb'; r: number; g: number; b: number; alpha: TokenOrValue[] }
  | { type: 'hsl'; h: number; s: number; l: number; alpha: TokenOrValue[] }
  | { type: 'light-dark'; light: TokenOrValue[]; dark: TokenOrValue[] };

/** A value that matched a syntax string. */
export type ParsedComponent =
  | Tagged<'custom-ident' | 'literal' | 'string', string>
  | Tagged<'number' | 'integer' | 'percentage', number>
  | Tagged<'length', Length>
  | Tagged<'length-percentage', LengthPercentage>
  | Tagged<'color', CssColor>
  | Tagged<'image', Image>
  | Tagged<'url', Url>
  | Tagged<'angle', Angle>
  | Tagged<'time', Time>
  | Tagged<'resolution', Resolution>
  | Tagged<'token-list' | 'transform-function' | 'transform-list', TokenOrValue[]>
  | { type: 'repeated'; value: { components: ParsedComponent[]; multiplier: Multiplier } };

export type Multiplier = Keyword<'none' | 'space' | 'comma'>;

export type SyntaxString = Keyword<'universal'> | Tagged<'components', SyntaxComponent[]>;

export interface SyntaxComponent {
  kind: Tagged<'literal', string> | Keyword<Exclude<ParsedComponent['type'], 'literal' | 'token-list' | 'repeated'>>;
  multiplier: Multiplier;
}
