// What src/visit/wire.rs sends, and what src/visit/drafts.rs reads.

import type { Location2 as Loc } from '../../ast.js';

/** A node of ast.d.ts. What a visitor returns may be anything, so writers check each field themselves. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Node = any;

/** Gives the CSS of a node, or throws `Malformed`. */
export type Write = (node: Node) => string;

export interface Token {
  kind: string;
  /** Without escapes. Of a numeric token, the digits. */
  text: string;
  /** Whether whitespace comes first. */
  spaced?: true;
  unit?: string;
  children?: Token[];
  color?: Color;
  loc?: Loc;
}

/** The notation, then its channels and alpha, or the two colours of `light-dark()`. */
export type Color = [string, ...Node[]];

export interface Declaration {
  name: string;
  value: Token[];
  important: boolean;
  isDescriptor: boolean;
  /** Whether the value is valid for the property, and is neither `var()` nor `inherit`. */
  fitsGrammar: boolean;
}

/** Each kind has only its own fields. */
export interface Part {
  kind: string;
  name: string;
  namespace: string | null;
  operator: string;
  value: string;
  modifier: string;
  isElement: boolean;
  isStandard: boolean;
  nth: [step: number, offset: number] | null;
  selectors: Part[][] | null;
  tokens: Token[] | null;
}

export interface Rule {
  kind: string;
  loc: Loc;
  name: string;
  prelude: Token[];
  selectors: Part[][];
  scopeEnd: Part[][];
  /** The block of an unknown rule. */
  tokens: Token[] | null;
  /** `null` if the rule has no parsed block. */
  declarations: Declaration[] | null;
  rules: Rule[];
}

export interface Sheet {
  rules: Rule[];
  sources: string[];
  comments: string[];
}

/** A rule as text. Its descendants follow it in one flat list. */
export interface Draft {
  /** The rule with an empty block. It is empty for nested declarations. */
  css: string;
  loc: Loc | null;
  /** `null` if `css` is all there is. */
  declarations: string[] | null;
  important: string[];
  descendants: number;
}
