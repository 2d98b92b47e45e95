import type { CssLocation, CssNode, CssNodePlain, Declaration } from './nodes.js';

/** Text, or a node such as a `Value`. Only nodes can be asked about afterwards. */
export type MatchInput = string | CssNode | CssNodePlain;

export interface Lexer {
  /** The property may have a hack or a vendor prefix. */
  matchProperty(property: string, value: MatchInput): MatchResult;
  matchDeclaration(declaration: Declaration): MatchResult;
  /** `type` is a name such as `color`, without `<>`. */
  matchType(type: string, value: MatchInput): MatchResult;
  /** `syntax` is in value definition syntax. */
  match(syntax: string, value: MatchInput): MatchResult;
  checkPropertyName(property: string): SyntaxReferenceError | undefined;
}

/** Grammars in value definition syntax. One that starts with `|` adds to the existing one. */
export interface SyntaxExtension {
  types?: Record<string, string>;
  properties?: Record<string, string>;
}

export interface MatchResult {
  matched: Match | null;
  /** A plain `Error` says that there is nothing to match: a custom property, or a value with `var()`. */
  error: SyntaxMatchError | SyntaxReferenceError | Error | null;
  /** What a node of the value matched, outermost first. */
  getTrace(node: CssNode): SyntaxLabel[] | null;
  isType(node: CssNode, type: string): boolean;
  isProperty(node: CssNode, property: string): boolean;
  isKeyword(node: CssNode): boolean;
}

export interface SyntaxLabel {
  type: 'Type' | 'Property' | 'Keyword';
  name: string;
}

export type Match =
  { syntax: SyntaxLabel | null; match: Match[] } | { syntax: SyntaxLabel | null; token: string; node: CssNode | null };

export interface SyntaxMatchError extends SyntaxError {
  name: 'SyntaxMatchError';
  rawMessage: string;
  syntax: string;
  /** The value, as printed. */
  css: string;
  /** The first token of `css` that no way of matching could take. */
  mismatchOffset: number;
  mismatchLength: number;
  /** Where that token's node was parsed, if it has a position. */
  loc: CssLocation;
  offset: number;
  line: number;
  column: number;
}

export interface SyntaxReferenceError extends SyntaxError {
  name: 'SyntaxReferenceError';
  /** The unknown name. */
  reference: string;
}
