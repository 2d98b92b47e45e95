// The hooks of a visitor. ast.d.ts has the nodes, and docs/visitors.md the rules.

import type {
  Angle,
  CssColor,
  CustomAtRule,
  CustomProperty,
  Declaration,
  DeclarationBlock,
  EnvironmentVariable,
  Function as FunctionCall,
  Image,
  LengthValue,
  MediaQuery,
  ParsedComponent,
  Ratio,
  Resolution,
  Rule,
  Selector,
  StyleSheet,
  SupportsCondition,
  Time,
  Token,
  TokenOrValue,
  UnknownAtRule,
  UnparsedDeclaration,
  Url,
  Variable,
} from './ast.js';

/** Any property, with a value that is CSS text. It is the one way to give a value that has no typed node. */
export interface RawDeclaration {
  property: string;
  raw: string;
  vendorPrefix?: import('./ast.js').VendorPrefix;
}

/** CSS text, which is parsed in the place of a node. */
export interface RawValue {
  raw: string;
}

export type ReturnedDeclaration = Declaration | RawDeclaration;
export type ReturnedMediaQuery = MediaQuery | RawValue;
export type ReturnedRule = Rule<ReturnedDeclaration, ReturnedMediaQuery> | { type: 'ignored'; value?: null };
export type ReturnedToken = TokenOrValue | RawValue;

/** Returning nothing leaves the node as it is. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook need not have a return statement
export type Hook<Given, Returned = Given> = (node: Given) => Returned | null | void;

/** A hook that may also return several nodes, or none. */
export type ListHook<Given, Returned = Given> = Hook<Given, Returned | Returned[]>;

type OneOrByName<H> = H | { [name: string]: H };

type CustomRuleHooks<C extends CustomAtRules> = {
  [Name in keyof C]?: ListHook<DefinedAtRule<Name & string, C[Name]>, ReturnedRule>;
};

type RuleHooks<C extends CustomAtRules> =
  | ListHook<Rule, ReturnedRule>
  | ({ [R in Exclude<Rule, { type: 'unknown' | 'custom' }> as R['type']]?: ListHook<R, ReturnedRule> } & {
      unknown?: OneOrByName<ListHook<UnknownAtRule, ReturnedRule>>;
      custom?: ListHook<CustomAtRule, ReturnedRule> | CustomRuleHooks<C>;
    });

type TypedDeclaration = Exclude<Declaration, { property: 'unparsed' | 'custom' }>;

type DeclarationHooks =
  | ListHook<Declaration, ReturnedDeclaration>
  | ({ [D in TypedDeclaration as D['property']]?: ListHook<D | UnparsedDeclaration, ReturnedDeclaration> } & {
      [P in import('./ast.js').UntypedProperty]?: ListHook<UnparsedDeclaration, ReturnedDeclaration>;
    } & { custom?: OneOrByName<ListHook<CustomProperty, ReturnedDeclaration>> });

type TokenHooks = ListHook<Token, ReturnedToken> | { [T in Token as T['type']]?: ListHook<T, ReturnedToken> };

/** A hook runs before those for the parts of its node, and its `Exit` twin after them. */
export interface Visitor<C extends CustomAtRules = CustomAtRules> {
  StyleSheet?: Hook<StyleSheet, ReturnedStyleSheet>;
  StyleSheetExit?: Hook<StyleSheet, ReturnedStyleSheet>;
  /** One function, or one for each `type` of rule. */
  Rule?: RuleHooks<C>;
  RuleExit?: RuleHooks<C>;
  /** One function, or one for each property, named without its prefix. */
  Declaration?: DeclarationHooks;
  DeclarationExit?: DeclarationHooks;
  MediaQuery?: ListHook<MediaQuery, ReturnedMediaQuery>;
  MediaQueryExit?: ListHook<MediaQuery, ReturnedMediaQuery>;
  SupportsCondition?: Hook<SupportsCondition>;
  SupportsConditionExit?: Hook<SupportsCondition>;
  Selector?: ListHook<Selector>;
  Url?: Hook<Url>;
  Color?: Hook<CssColor>;
  Image?: Hook<Image>;
  ImageExit?: Hook<Image>;
  Length?: Hook<LengthValue>;
  Angle?: Hook<Angle>;
  Ratio?: Hook<Ratio>;
  Resolution?: Hook<Resolution>;
  Time?: Hook<Time>;
  CustomIdent?: Hook<string>;
  DashedIdent?: Hook<string>;
  /** One function, or one for each `type` of token. */
  Token?: TokenHooks;
  /** One function, or one for each name. */
  Function?: OneOrByName<ListHook<FunctionCall, ReturnedToken>>;
  FunctionExit?: OneOrByName<ListHook<FunctionCall, ReturnedToken>>;
  Variable?: ListHook<Variable, ReturnedToken>;
  VariableExit?: ListHook<Variable, ReturnedToken>;
  /** One function, or one for each name. */
  EnvironmentVariable?: OneOrByName<ListHook<EnvironmentVariable, ReturnedToken>>;
  EnvironmentVariableExit?: OneOrByName<ListHook<EnvironmentVariable, ReturnedToken>>;
}

export interface ReturnedStyleSheet extends Partial<Omit<StyleSheet, 'rules'>> {
  rules: ReturnedRule[];
}

/** It is called once for each compilation. */
export type VisitorFunction<C extends CustomAtRules = CustomAtRules> = (options: VisitorOptions) => Visitor<C>;

export interface VisitorOptions {
  /** Adds to the result's `dependencies`, so that a bundler can watch what the visitor read. */
  addDependency(dependency: VisitorDependency): void;
}

export type VisitorDependency = FileDependency | GlobDependency;

export interface FileDependency {
  type: 'file';
  filePath: string;
}

export interface GlobDependency {
  type: 'glob';
  glob: string;
}

/** By name, without the `@`. */
export interface CustomAtRules {
  [name: string]: CustomAtRuleDefinition;
}

export interface CustomAtRuleDefinition {
  /** A syntax string, as for `@property`: `'<length>+ | auto'`. Without one, the rule has no prelude. */
  prelude?: `<${string}` | (string & {}) | null;
  /** What its block holds. Without this, the rule ends with a semicolon. */
  body?: 'declaration-list' | 'rule-list' | 'style-block' | null;
}

/** A custom at-rule, narrowed by its definition. */
export interface DefinedAtRule<Name extends string, D extends CustomAtRuleDefinition> {
  name: Name;
  prelude: D['prelude'] extends `<${infer Type extends ParsedComponent['type']}>`
    ? Extract<ParsedComponent, { type: Type }>
    : D['prelude'] extends string
      ? ParsedComponent
      : ParsedComponent | null;
  body: D['body'] extends 'declaration-list'
    ? { type: 'declaration-list'; value: DeclarationBlock }
    : D['body'] extends 'rule-list' | 'style-block'
      ? { type: 'rule-list'; value: Rule[] }
      : CustomAtRule['body'];
  loc: CustomAtRule['loc'];
}
