/**
 * Reads a stylesheet down to its selectors and declarations.
 * @throws {CssParseError} On broken CSS, unless `silent` is set.
 */
export declare function parse(code: string, options?: ParseOptions): CssStylesheetAST;

/** Prints a tree, which may have been edited or made by hand. */
export declare function stringify(tree: CssStylesheetAST, options?: StringifyOptions): string;

declare const cssTools: { parse: typeof parse; stringify: typeof stringify };
export default cssTools;

export interface ParseOptions {
  /** The file name that errors and positions give. */
  source?: string;
  /** List errors in `parsingErrors` and go on, instead of throwing. */
  silent?: boolean;
}

export interface StringifyOptions {
  /** One level of indentation. The default is two spaces. */
  indent?: string;
  /** Leave out comments and layout. */
  compress?: boolean;
}

export declare class CssParseError extends Error {
  constructor(filename: string, reason: string, line: number, column: number, source: string);
  /** The message without its position. */
  readonly reason: string;
  readonly filename: string;
  readonly line: number;
  readonly column: number;
  /** The input from the error on. */
  readonly source: string;
}

/** Lines and columns are counted from 1, and `end` is just after the node. */
export interface Position {
  start: { line: number; column: number };
  end: { line: number; column: number };
  source: string;
}

export declare enum CssTypes {
  stylesheet = 'stylesheet',
  rule = 'rule',
  declaration = 'declaration',
  comment = 'comment',
  keyframe = 'keyframe',
  atRule = 'at-rule',
  charset = 'charset',
  container = 'container',
  counterStyle = 'counter-style',
  customMedia = 'custom-media',
  document = 'document',
  fontFace = 'font-face',
  fontFeatureValues = 'font-feature-values',
  host = 'host',
  import = 'import',
  keyframes = 'keyframes',
  layer = 'layer',
  media = 'media',
  namespace = 'namespace',
  page = 'page',
  pageMarginBox = 'page-margin-box',
  positionTry = 'position-try',
  property = 'property',
  scope = 'scope',
  startingStyle = 'starting-style',
  supports = 'supports',
  viewTransition = 'view-transition',
}

export interface CssStylesheetAST {
  type: CssTypes.stylesheet;
  stylesheet: { source?: string; rules: CssAtRuleAST[]; parsingErrors?: CssParseError[] };
}

/** What a stylesheet holds. */
export type CssAtRuleAST =
  | CssRuleAST
  | CssCommentAST
  | CssKeyframesAST
  | CssCharsetAST
  | CssImportAST
  | CssNamespaceAST
  | CssCustomMediaAST
  | CssLayerAST
  | CssMediaAST
  | CssSupportsAST
  | CssContainerAST
  | CssScopeAST
  | CssStartingStyleAST
  | CssFontFeatureValuesAST
  | CssDocumentAST
  | CssHostAST
  | CssFontFaceAST
  | CssViewTransitionAST
  | CssCounterStyleAST
  | CssPropertyAST
  | CssPositionTryAST
  | CssPageAST
  | CssPageMarginBoxAST
  | CssGenericAtRuleAST;

/** What a block holds. */
export type CssChildAST = CssAtRuleAST | CssDeclarationAST;

export type CssAllNodesAST = CssStylesheetAST | CssChildAST | CssKeyframeAST;

/** `parse` sets both, and `stringify` needs neither. */
export interface CssCommonPositionAST {
  position?: Position;
  /** Not enumerable. */
  parent?: CssAllNodesAST;
}

export interface CssRuleAST extends CssCommonPositionAST {
  type: CssTypes.rule;
  selectors: string[];
  declarations: CssChildAST[];
}

export interface CssDeclarationAST extends CssCommonPositionAST {
  type: CssTypes.declaration;
  property: string;
  /** With `!important`, and without comments. */
  value: string;
}

export interface CssCommentAST extends CssCommonPositionAST {
  type: CssTypes.comment;
  /** Without its delimiters. */
  comment: string;
}

export interface CssKeyframesAST extends CssCommonPositionAST {
  type: CssTypes.keyframes;
  name: string;
  /** Such as `-webkit-`. */
  vendor?: string;
  keyframes: (CssKeyframeAST | CssCommentAST)[];
}

export interface CssKeyframeAST extends CssCommonPositionAST {
  type: CssTypes.keyframe;
  values: string[];
  declarations: CssChildAST[];
}

export interface CssCharsetAST extends CssCommonPositionAST {
  type: CssTypes.charset;
  charset: string;
}

export interface CssImportAST extends CssCommonPositionAST {
  type: CssTypes.import;
  import: string;
}

export interface CssNamespaceAST extends CssCommonPositionAST {
  type: CssTypes.namespace;
  namespace: string;
}

export interface CssCustomMediaAST extends CssCommonPositionAST {
  type: CssTypes.customMedia;
  name: string;
  media: string;
}

export interface CssLayerAST extends CssCommonPositionAST {
  type: CssTypes.layer;
  layer: string;
  /** Absent for a statement. */
  rules?: CssChildAST[];
}

export interface CssMediaAST extends CssCommonPositionAST {
  type: CssTypes.media;
  media: string;
  rules: CssChildAST[];
}

export interface CssSupportsAST extends CssCommonPositionAST {
  type: CssTypes.supports;
  supports: string;
  rules: CssChildAST[];
}

export interface CssContainerAST extends CssCommonPositionAST {
  type: CssTypes.container;
  container: string;
  rules: CssChildAST[];
}

export interface CssScopeAST extends CssCommonPositionAST {
  type: CssTypes.scope;
  scope: string;
  rules: CssChildAST[];
}

export interface CssStartingStyleAST extends CssCommonPositionAST {
  type: CssTypes.startingStyle;
  rules: CssChildAST[];
}

export interface CssFontFeatureValuesAST extends CssCommonPositionAST {
  type: CssTypes.fontFeatureValues;
  fontFamily: string;
  rules: CssChildAST[];
}

export interface CssDocumentAST extends CssCommonPositionAST {
  type: CssTypes.document;
  document: string;
  vendor?: string;
  rules: CssChildAST[];
}

export interface CssHostAST extends CssCommonPositionAST {
  type: CssTypes.host;
  rules: CssChildAST[];
}

export interface CssFontFaceAST extends CssCommonPositionAST {
  type: CssTypes.fontFace;
  declarations: CssChildAST[];
}

export interface CssViewTransitionAST extends CssCommonPositionAST {
  type: CssTypes.viewTransition;
  declarations: CssChildAST[];
}

export interface CssCounterStyleAST extends CssCommonPositionAST {
  type: CssTypes.counterStyle;
  name: string;
  declarations: CssChildAST[];
}

export interface CssPropertyAST extends CssCommonPositionAST {
  type: CssTypes.property;
  name: string;
  declarations: CssChildAST[];
}

export interface CssPositionTryAST extends CssCommonPositionAST {
  type: CssTypes.positionTry;
  name: string;
  declarations: CssChildAST[];
}

export interface CssPageAST extends CssCommonPositionAST {
  type: CssTypes.page;
  selectors: string[];
  declarations: CssChildAST[];
}

export interface CssPageMarginBoxAST extends CssCommonPositionAST {
  type: CssTypes.pageMarginBox;
  name: string;
  declarations: CssChildAST[];
}

export interface CssGenericAtRuleAST extends CssCommonPositionAST {
  type: CssTypes.atRule;
  name: string;
  prelude: string;
  /** Absent for a statement. */
  rules?: CssChildAST[];
}
