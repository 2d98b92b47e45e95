import type { ContainerCondition, MediaList, MediaQuery, SupportsCondition } from './conditions.js';
import type { CustomProperty, Declaration, DeclarationBlock, FontStretch, FontWeight } from './declarations.js';
import type { SelectorList } from './selectors.js';
import type { ParsedComponent, SyntaxString, TokenOrValue } from './tokens.js';
import type { Angle, CssColor, Keyword, Percentage, Tagged, Url, VendorPrefix } from './values.js';

export interface StyleSheet<D = Declaration, M = MediaQuery> {
  rules: Rule<D, M>[];
  /** The file of each `source_index`. */
  sources: string[];
  sourceMapUrls: null[];
  /** The top-level comments that are kept, without their `/*` and its closer. */
  licenseComments: string[];
}

/** Where a rule starts. The line is counted from 0, and the column from 1. */
export interface Location2 {
  source_index: number;
  line: number;
  column: number;
}

interface Located {
  /** Source maps lead here. A new rule without one gets that of the rule which it replaces. */
  loc?: Location2;
}

interface WithRules<D, M> extends Located {
  rules: Rule<D, M>[];
}

interface WithDeclarations<D> extends Located {
  declarations: DeclarationBlock<D>;
}

/** `D` and `M` are the types of its declarations and media queries, which may be raw in a rule that a visitor returns. */
export type Rule<D = Declaration, M = MediaQuery> =
  | { type: 'style'; value: StyleRule<D, M> }
  | { type: 'nested-declarations'; value: NestedDeclarationsRule<D> }
  | { type: 'media'; value: MediaRule<D, M> }
  | { type: 'supports'; value: SupportsRule<D, M> }
  | { type: 'container'; value: ContainerRule<D, M> }
  | { type: 'scope'; value: ScopeRule<D, M> }
  | { type: 'starting-style'; value: WithRules<D, M> }
  | { type: 'moz-document'; value: WithRules<D, M> }
  | { type: 'layer-block'; value: LayerBlockRule<D, M> }
  | { type: 'layer-statement'; value: LayerStatementRule }
  | { type: 'import'; value: ImportRule<M> }
  | { type: 'namespace'; value: NamespaceRule }
  | { type: 'custom-media'; value: CustomMediaRule<M> }
  | { type: 'keyframes'; value: KeyframesRule<D> }
  | { type: 'page'; value: PageRule<D> }
  | { type: 'font-face'; value: FontFaceRule }
  | { type: 'font-palette-values'; value: FontPaletteValuesRule }
  | { type: 'font-feature-values'; value: FontFeatureValuesRule }
  | { type: 'view-transition'; value: ViewTransitionRule }
  | { type: 'property'; value: PropertyRule }
  | { type: 'counter-style'; value: CounterStyleRule<D> }
  | { type: 'position-try'; value: PositionTryRule<D> }
  | { type: 'viewport'; value: ViewportRule<D> }
  | { type: 'unknown'; value: UnknownAtRule }
  | { type: 'custom'; value: CustomAtRule<D, M> };

export interface StyleRule<D = Declaration, M = MediaQuery> extends WithDeclarations<D> {
  selectors: SelectorList;
  rules?: Rule<D, M>[];
}

/** Declarations that follow a nested rule, or that stand directly in a nested at-rule. */
export type NestedDeclarationsRule<D = Declaration> = WithDeclarations<D>;

export interface MediaRule<D = Declaration, M = MediaQuery> extends WithRules<D, M> {
  query: MediaList<M>;
}

export interface SupportsRule<D = Declaration, M = MediaQuery> extends WithRules<D, M> {
  condition: SupportsCondition;
}

export interface ContainerRule<D = Declaration, M = MediaQuery> extends WithRules<D, M> {
  name?: string | null;
  condition?: ContainerCondition | null;
}

export interface ScopeRule<D = Declaration, M = MediaQuery> extends WithRules<D, M> {
  scopeStart?: SelectorList | null;
  scopeEnd?: SelectorList | null;
}

/** `a.b` is `['a', 'b']`. */
export type LayerName = string[];

export interface LayerBlockRule<D = Declaration, M = MediaQuery> extends WithRules<D, M> {
  name?: LayerName | null;
}

export interface LayerStatementRule extends Located {
  names: LayerName[];
}

export interface ImportRule<M = MediaQuery> extends Located {
  url: string;
  /** Empty for a layer with no name. */
  layer?: LayerName | null;
  supports?: SupportsCondition | null;
  media?: MediaList<M>;
}

export interface NamespaceRule extends Located {
  prefix?: string | null;
  url: string;
}

export interface CustomMediaRule<M = MediaQuery> extends Located {
  name: string;
  query: MediaList<M>;
}

export interface KeyframesRule<D = Declaration> extends Located {
  /** `custom` is a name in quotes. */
  name: Tagged<'ident' | 'custom', string> | Tagged<'unknown', TokenOrValue[]>;
  keyframes: Keyframe<D>[];
  vendorPrefix?: VendorPrefix;
}

export interface Keyframe<D = Declaration> extends WithDeclarations<D> {
  selectors: KeyframeSelector[];
}

export type KeyframeSelector =
  | Keyword<'from' | 'to'>
  | Percentage
  | Tagged<'timeline-range-percentage', { type?: 'TimelineRangePercentage'; name: string; percentage: number }>
  | Tagged<'unknown', TokenOrValue[]>;

export interface PageRule<D = Declaration> extends WithDeclarations<D> {
  selectors: { name?: string | null; pseudoClasses?: string[] }[];
  rules?: (WithDeclarations<D> & { marginBox: string })[];
}

export interface FontFaceRule extends Located {
  properties: FontFaceProperty[];
}

export type FontFaceProperty =
  | Tagged<'source', Source[]>
  | Tagged<'font-family', string>
  | Tagged<'font-style', Keyword<'normal' | 'italic'> | Tagged<'oblique', [Angle, Angle]>>
  | Tagged<'font-weight', [FontWeight, FontWeight]>
  | Tagged<'font-stretch', [FontStretch, FontStretch]>
  | Tagged<'unicode-range', { start: number; end: number }[]>
  | Tagged<'custom', CustomProperty>;

export type Source = Tagged<'url', { url: Url; format?: FontFormat | null; tech?: string[] }> | Tagged<'local', string>;

export type FontFormat =
  | Keyword<'woff' | 'woff2' | 'truetype' | 'opentype' | 'embedded-opentype' | 'collection' | 'svg'>
  | Tagged<'string', string>;

export interface FontPaletteValuesRule extends Located {
  name: string;
  properties: (
    | Tagged<'font-family', string>
    | Tagged<'base-palette', Keyword<'light' | 'dark'> | Tagged<'integer', number>>
    | Tagged<'override-colors', { index: number; color: CssColor }[]>
    | Tagged<'custom', CustomProperty>
  )[];
}

export interface FontFeatureValuesRule extends Located {
  /** The font families. */
  name: string[];
  /** By the name of the block, such as `styleset`. */
  rules: Record<string, Located & { name: string; declarations: Record<string, number[]> }>;
}

export interface ViewTransitionRule extends Located {
  properties: (
    | { property: 'navigation'; value: string }
    | { property: 'types'; value: 'none' | string[] }
    | { property: 'custom'; value: CustomProperty }
  )[];
}

export interface PropertyRule extends Located {
  name: string;
  syntax: SyntaxString;
  inherits: boolean;
  initialValue?: ParsedComponent | null;
}

export interface CounterStyleRule<D = Declaration> extends WithDeclarations<D> {
  name: string;
}

export type PositionTryRule<D = Declaration> = CounterStyleRule<D>;

export interface ViewportRule<D = Declaration> extends WithDeclarations<D> {
  vendorPrefix?: VendorPrefix;
}

export interface UnknownAtRule extends Located {
  name: string;
  prelude: TokenOrValue[];
  block?: TokenOrValue[] | null;
}

/** A rule of `customAtRules`, or a known one that fits no other node, such as `@function`. */
export interface CustomAtRule<D = Declaration, M = MediaQuery> extends Located {
  name: string;
  prelude: ParsedComponent | null;
  body: { type: 'rule-list'; value: Rule<D, M>[] } | { type: 'declaration-list'; value: DeclarationBlock<D> } | null;
}
