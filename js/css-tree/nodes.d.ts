import type { List } from './index.js';

/** Offsets are counted from 0, lines and columns from 1, all in UTF-16 code units. */
export interface CssLocation {
  source: string;
  start: { offset: number; line: number; column: number };
  end: { offset: number; line: number; column: number };
}

export interface CssNodeCommon {
  /** `null` unless the text was parsed with `positions`. */
  loc?: CssLocation | null;
}

export type CssNode =
  | StyleSheet
  | Atrule
  | AtrulePrelude
  | Rule
  | Block
  | DeclarationList
  | Declaration
  | Comment
  | CDO
  | CDC
  | Raw
  | Value
  | Identifier
  | NumberNode
  | Percentage
  | Dimension
  | Hash
  | StringNode
  | Url
  | UnicodeRange
  | Operator
  | WhiteSpace
  | FunctionNode
  | Parentheses
  | Brackets
  | SelectorList
  | Selector
  | TypeSelector
  | ClassSelector
  | IdSelector
  | NestingSelector
  | Combinator
  | AttributeSelector
  | PseudoClassSelector
  | PseudoElementSelector
  | Nth
  | AnPlusB
  | MediaQueryList
  | MediaQuery
  | Condition
  | Feature
  | FeatureRange
  | FeatureFunction
  | GeneralEnclosed
  | Ratio
  | SupportsDeclaration
  | LayerList
  | Layer
  | Scope;

/** A node with arrays in place of its lists, at every depth. */
export type Plain<T> =
  T extends List<CssNode> ? CssNodePlain[] : T extends CssNode ? { [K in keyof T]: Plain<T[K]> } : T;
export type CssNodePlain = Plain<CssNode>;

export type ConditionKind = 'media' | 'supports' | 'container';
export type FeatureValue = Identifier | NumberNode | Dimension | Ratio | FunctionNode;

export interface StyleSheet extends CssNodeCommon {
  type: 'StyleSheet';
  children: List<CssNode>;
}

export interface Atrule extends CssNodeCommon {
  type: 'Atrule';
  name: string;
  prelude: AtrulePrelude | Raw | null;
  block: Block | null;
}

export interface AtrulePrelude extends CssNodeCommon {
  type: 'AtrulePrelude';
  children: List<CssNode>;
}

export interface Rule extends CssNodeCommon {
  type: 'Rule';
  prelude: SelectorList | Raw;
  block: Block;
}

export interface Block extends CssNodeCommon {
  type: 'Block';
  children: List<CssNode>;
}

export interface DeclarationList extends CssNodeCommon {
  type: 'DeclarationList';
  children: List<CssNode>;
}

export interface Declaration extends CssNodeCommon {
  type: 'Declaration';
  /** The word after `!`, if it is not exactly `important`. */
  important: boolean | string;
  property: string;
  value: Value | Raw;
}

export interface Comment extends CssNodeCommon {
  type: 'Comment';
  value: string;
}

export interface CDO extends CssNodeCommon {
  type: 'CDO';
}

export interface CDC extends CssNodeCommon {
  type: 'CDC';
}

export interface Raw extends CssNodeCommon {
  type: 'Raw';
  value: string;
}

export interface Value extends CssNodeCommon {
  type: 'Value';
  children: List<CssNode>;
}

export interface Identifier extends CssNodeCommon {
  type: 'Identifier';
  name: string;
}

export interface NumberNode extends CssNodeCommon {
  type: 'Number';
  value: string;
}

export interface Percentage extends CssNodeCommon {
  type: 'Percentage';
  value: string;
}

export interface Dimension extends CssNodeCommon {
  type: 'Dimension';
  value: string;
  unit: string;
}

export interface Hash extends CssNodeCommon {
  type: 'Hash';
  value: string;
}

export interface StringNode extends CssNodeCommon {
  type: 'String';
  /** With no quotes or escapes. */
  value: string;
}

export interface Url extends CssNodeCommon {
  type: 'Url';
  /** With no quotes or escapes. */
  value: string;
}

export interface UnicodeRange extends CssNodeCommon {
  type: 'UnicodeRange';
  value: string;
}

export interface Operator extends CssNodeCommon {
  type: 'Operator';
  value: string;
}

export interface WhiteSpace extends CssNodeCommon {
  type: 'WhiteSpace';
  value: string;
}

export interface FunctionNode extends CssNodeCommon {
  type: 'Function';
  name: string;
  children: List<CssNode>;
}

export interface Parentheses extends CssNodeCommon {
  type: 'Parentheses';
  children: List<CssNode>;
}

export interface Brackets extends CssNodeCommon {
  type: 'Brackets';
  children: List<CssNode>;
}

export interface SelectorList extends CssNodeCommon {
  type: 'SelectorList';
  children: List<CssNode>;
}

export interface Selector extends CssNodeCommon {
  type: 'Selector';
  children: List<CssNode>;
}

export interface TypeSelector extends CssNodeCommon {
  type: 'TypeSelector';
  name: string;
}

export interface ClassSelector extends CssNodeCommon {
  type: 'ClassSelector';
  name: string;
}

export interface IdSelector extends CssNodeCommon {
  type: 'IdSelector';
  name: string;
}

export interface NestingSelector extends CssNodeCommon {
  type: 'NestingSelector';
}

export interface Combinator extends CssNodeCommon {
  type: 'Combinator';
  name: string;
}

export interface AttributeSelector extends CssNodeCommon {
  type: 'AttributeSelector';
  name: Identifier;
  matcher: string | null;
  value: StringNode | Identifier | null;
  flags: string | null;
}

export interface PseudoClassSelector extends CssNodeCommon {
  type: 'PseudoClassSelector';
  name: string;
  children: List<CssNode> | null;
}

export interface PseudoElementSelector extends CssNodeCommon {
  type: 'PseudoElementSelector';
  name: string;
  children: List<CssNode> | null;
}

export interface Nth extends CssNodeCommon {
  type: 'Nth';
  nth: AnPlusB | Identifier;
  selector: SelectorList | null;
}

export interface AnPlusB extends CssNodeCommon {
  type: 'AnPlusB';
  a: string | null;
  b: string | null;
}

export interface MediaQueryList extends CssNodeCommon {
  type: 'MediaQueryList';
  children: List<CssNode>;
}

export interface MediaQuery extends CssNodeCommon {
  type: 'MediaQuery';
  modifier: string | null;
  mediaType: string | null;
  condition: Condition | null;
}

export interface Condition extends CssNodeCommon {
  type: 'Condition';
  kind: ConditionKind;
  children: List<CssNode>;
}

export interface Feature extends CssNodeCommon {
  type: 'Feature';
  kind: ConditionKind;
  name: string;
  value: FeatureValue | null;
}

export interface FeatureRange extends CssNodeCommon {
  type: 'FeatureRange';
  kind: ConditionKind;
  left: FeatureValue;
  leftComparison: string;
  middle: FeatureValue;
  rightComparison: string | null;
  right: FeatureValue | null;
}

export interface FeatureFunction extends CssNodeCommon {
  type: 'FeatureFunction';
  kind: ConditionKind;
  feature: string;
  value: Declaration | Selector | Raw;
}

export interface GeneralEnclosed extends CssNodeCommon {
  type: 'GeneralEnclosed';
  kind: ConditionKind;
  function: string | null;
  children: List<CssNode>;
}

export interface Ratio extends CssNodeCommon {
  type: 'Ratio';
  left: NumberNode | FunctionNode;
  right: NumberNode | FunctionNode | null;
}

export interface SupportsDeclaration extends CssNodeCommon {
  type: 'SupportsDeclaration';
  declaration: Declaration;
}

export interface LayerList extends CssNodeCommon {
  type: 'LayerList';
  children: List<CssNode>;
}

export interface Layer extends CssNodeCommon {
  type: 'Layer';
  name: string;
}

export interface Scope extends CssNodeCommon {
  type: 'Scope';
  root: SelectorList | Raw | null;
  limit: SelectorList | Raw | null;
}
