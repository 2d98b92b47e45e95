import type { Lexer, SyntaxExtension } from './matching.js';
import type * as Nodes from './nodes.js';
import type { ConditionKind, CssLocation, CssNode, CssNodePlain } from './nodes.js';

export * from './matching.js';
export * from './nodes.js';

/**
 * Reads CSS down to its tokens. What is not understood is kept in `Raw` nodes.
 * @throws {SyntaxParseError} Only if the text as a whole is not what `context` names.
 */
export declare function parse(code: string, options?: ParseOptions): CssNode;

export interface ParseOptions {
  /** What the text is. The default is `'stylesheet'`. */
  context?:
    | 'default'
    | 'stylesheet'
    | 'atrule'
    | 'atrulePrelude'
    | 'mediaQueryList'
    | 'mediaQuery'
    | 'condition'
    | 'rule'
    | 'selectorList'
    | 'selector'
    | 'block'
    | 'declarationList'
    | 'declaration'
    | 'value';
  /** The at-rule that an `atrulePrelude` belongs to. */
  atrule?: string | null;
  /** What a `condition` is about. The default is `'media'`. */
  kind?: ConditionKind;
  /** Give nodes a `loc`. */
  positions?: boolean;
  /** The `source` of each `loc`. */
  filename?: string;
  /** Where the text starts in its file. */
  offset?: number;
  line?: number;
  column?: number;
  /** `false` keeps the preludes of at-rules as `Raw`. */
  parseAtrulePrelude?: boolean;
  /** `false` keeps selectors as `Raw`. */
  parseRulePrelude?: boolean;
  /** `false` keeps values as `Raw`. */
  parseValue?: boolean;
  /** `true` parses the values of custom properties and the fallbacks of `var()`. */
  parseCustomProperty?: boolean;
  /** `false` gives arrays in place of lists. */
  list?: boolean;
  /** Called for each part that is not understood, with the node that keeps it. */
  onParseError?: (error: SyntaxParseError, fallback: CssNode) => void;
  onComment?: (value: string, loc: CssLocation | null) => void;
}

export interface SyntaxParseError extends SyntaxError {
  /** The whole input. */
  source: string;
  offset: number;
  line: number;
  column: number;
  /** The message, and the lines around the error. */
  formattedMessage: string;
  sourceFragment(linesAround?: number): string;
}

/** Prints a node compactly. `'spec'` leaves out the spaces that only old browsers need. */
export declare function generate(node: CssNode | CssNodePlain, options?: { mode?: 'safe' | 'spec' }): string;

declare const BREAK: unique symbol;
declare const SKIP: unique symbol;

/** The nearest enclosing node of each kind. */
export interface WalkContext {
  readonly break: typeof BREAK;
  readonly skip: typeof SKIP;
  root: CssNode;
  stylesheet: Nodes.StyleSheet | null;
  atrule: Nodes.Atrule | null;
  atrulePrelude: Nodes.AtrulePrelude | null;
  rule: Nodes.Rule | null;
  selector: Nodes.SelectorList | null;
  block: Nodes.Block | null;
  declaration: Nodes.Declaration | null;
  function: Nodes.FunctionNode | Nodes.PseudoClassSelector | Nodes.PseudoElementSelector | null;
}

/** `item` and `list` are undefined for a node that is in no list. */
export type Visitor<N = CssNode> = (
  this: WalkContext,
  node: N,
  item: ListItem<CssNode>,
  list: List<CssNode>,
) => unknown;

export interface WalkOptions<T extends CssNode['type'] = CssNode['type']> {
  /** It may return `walk.skip` to pass over the node's contents, or `walk.break` to stop. */
  enter?: Visitor<Extract<CssNode, { type: T }>>;
  leave?: Visitor<Extract<CssNode, { type: T }>>;
  /** The one type of node to call them for. */
  visit?: T;
  reverse?: boolean;
}

/** Visits a tree depth first. Its lists may be edited meanwhile. */
export declare const walk: {
  <T extends CssNode['type']>(root: CssNode | CssNodePlain, visitor: Visitor | WalkOptions<T>): void;
  readonly break: typeof BREAK;
  readonly skip: typeof SKIP;
  find: typeof find;
  findLast: typeof findLast;
  findAll: typeof findAll;
};

export declare function find(root: CssNode, test: Visitor): CssNode | null;
export declare function findLast(root: CssNode, test: Visitor): CssNode | null;
export declare function findAll(root: CssNode, test: Visitor): CssNode[];

export declare function clone<N extends CssNode | CssNodePlain>(node: N): N;

/** Turns the lists of a tree into arrays, in place. */
export declare function toPlainObject(root: CssNode): CssNodePlain;

/** Turns the arrays of a tree into lists, in place. */
export declare function fromPlainObject(root: CssNodePlain): CssNode;

/** Matches values against the grammars of the specifications. */
export declare const lexer: Lexer;

/** This module, with a lexer that has more or other grammars. */
export declare function fork(extension: SyntaxExtension): typeof import('./index.js');

export interface ListItem<T> {
  prev: ListItem<T> | null;
  next: ListItem<T> | null;
  data: T;
}

export type ListCallback<T, R> = (data: T, item: ListItem<T>, list: List<T>) => R;
export type ListReducer<T, R> = (result: R, data: T, item: ListItem<T>, list: List<T>) => R;

/** A doubly linked list. An iteration by callback sees what is inserted ahead of it, and not what is removed. */
export declare class List<T> {
  static createItem<D>(data: D): ListItem<D>;
  createItem(data: T): ListItem<T>;
  head: ListItem<T> | null;
  tail: ListItem<T> | null;
  /** Takes time linear in the size. */
  readonly size: number;
  readonly isEmpty: boolean;
  readonly first: T | null;
  readonly last: T | null;

  [Symbol.iterator](): IterableIterator<T>;
  /** Replaces the contents. */
  fromArray(array: Iterable<T>): this;
  toArray(): T[];
  toJSON(): T[];
  copy(): List<T>;
  clear(): void;

  forEach(callback: ListCallback<T, unknown>, thisArg?: unknown): void;
  forEachRight(callback: ListCallback<T, unknown>, thisArg?: unknown): void;
  /** From `start` on, until the callback gives something true. */
  nextUntil(start: ListItem<T> | null, callback: ListCallback<T, unknown>, thisArg?: unknown): void;
  prevUntil(start: ListItem<T> | null, callback: ListCallback<T, unknown>, thisArg?: unknown): void;
  some(callback: ListCallback<T, unknown>, thisArg?: unknown): boolean;
  reduce<R>(callback: ListReducer<T, R>, initial: R, thisArg?: unknown): R;
  reduceRight<R>(callback: ListReducer<T, R>, initial: R, thisArg?: unknown): R;
  map<R>(callback: ListCallback<T, R>, thisArg?: unknown): List<R>;
  filter(callback: ListCallback<T, unknown>, thisArg?: unknown): List<T>;

  /** With no `before`, at the end. */
  insert(item: ListItem<T>, before?: ListItem<T> | null): this;
  insertData(data: T, before?: ListItem<T> | null): this;
  /** Moves the items, which leaves `list` empty. */
  insertList(list: List<T>, before?: ListItem<T> | null): this;
  append(item: ListItem<T>): this;
  appendData(data: T): this;
  appendList(list: List<T>): this;
  prepend(item: ListItem<T>): this;
  prependData(data: T): this;
  prependList(list: List<T>): this;
  remove(item: ListItem<T>): ListItem<T>;
  replace(old: ListItem<T>, replacement: ListItem<T> | List<T>): void;
  push(data: T): void;
  unshift(data: T): void;
  pop(): ListItem<T> | null;
  shift(): ListItem<T> | null;
}

/** Between a token as CSS spells it and its value. */
export interface Codec {
  decode(css: string): string;
  encode(value: string): string;
}

export declare const ident: Codec;
export declare const url: Codec;
export declare const string: Codec & { encode(value: string, apostrophe: boolean): string };

export interface NameParts {
  /** In lower case, with its vendor prefix. */
  readonly name: string;
  readonly basename: string;
  /** Such as `-webkit-`, or empty. */
  readonly vendor: string;
  /** Any hack, then the vendor. */
  readonly prefix: string;
  readonly custom: boolean;
}

export declare function keyword(name: string): NameParts;
export declare function property(name: string): NameParts & { readonly hack: string };
export declare function vendorPrefix(name: string, offset?: number): string;
export declare function isCustomProperty(name: string, offset?: number): boolean;
