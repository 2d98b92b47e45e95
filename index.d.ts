/// <reference types="node" />

import type { CustomAtRules, Visitor, VisitorDependency, VisitorFunction } from './visitor.js';

export type * from './ast.js';
export type * from './visitor.js';

/**
 * Compiles a stylesheet.
 * @throws {CssError} On broken CSS, unless `errorRecovery` is set.
 */
export declare function transform<C extends CustomAtRules>(options: TransformOptions<C>): TransformResult;

/**
 * As `transform`, but off the main thread, so that calls run side by side. With a `visitor` it runs on the calling
 * thread, the only one that can call it. Every failure is a rejection.
 */
export declare function transformAsync<C extends CustomAtRules>(options: TransformOptions<C>): Promise<TransformResult>;

/**
 * Compiles the declarations of an HTML `style` attribute.
 * @throws {CssError} On broken CSS, unless `errorRecovery` is set.
 */
export declare function transformStyleAttribute(options: TransformAttributeOptions): TransformAttributeResult;

/**
 * Compiles a stylesheet with those that it imports, read from disk.
 * @throws {BundleError} On a missing file, and on broken CSS unless `errorRecovery` is set.
 */
export declare function bundle<C extends CustomAtRules>(options: BundleOptions<C>): BundleResult;

/** As `bundle`, but off the main thread, and with a `resolver` if one is given. It rejects with a `BundleError`. */
export declare function bundleAsync<C extends CustomAtRules>(options: BundleAsyncOptions<C>): Promise<BundleResult>;

/**
 * Makes one visitor of several, so that the tree is walked once. Each sees what the others return.
 * The result is a function if any of them is.
 */
export declare function composeVisitors<C extends CustomAtRules>(visitors: Visitor<C>[]): Visitor<C>;
export declare function composeVisitors<C extends CustomAtRules>(
  visitors: (Visitor<C> | VisitorFunction<C>)[],
): Visitor<C> | VisitorFunction<C>;

/** Turns what the `browserslist` package returns, such as `['chrome 120', 'ios_saf 15.2-15.3']`, into `targets`. */
export declare function browserslistToTargets(browserslist: string[]): Targets;

/** Bits for `include` and `exclude`, to combine with `|`. The last three are groups. docs/lowering.md describes each. */
export declare const Features: {
  readonly Nesting: 1;
  readonly NotSelectorList: 2;
  readonly DirSelector: 4;
  readonly LangSelectorList: 8;
  readonly IsSelector: 16;
  readonly TextDecorationThicknessPercent: 32;
  readonly MediaIntervalSyntax: 64;
  readonly MediaRangeSyntax: 128;
  readonly CustomMediaQueries: 256;
  readonly ClampFunction: 512;
  readonly ColorFunction: 1024;
  readonly OklabColors: 2048;
  readonly LabColors: 4096;
  readonly P3Colors: 8192;
  readonly HexAlphaColors: 16384;
  readonly SpaceSeparatedColorNotation: 32768;
  readonly FontFamilySystemUi: 65536;
  readonly DoublePositionGradients: 131072;
  readonly VendorPrefixes: 262144;
  readonly LogicalProperties: 524288;
  readonly LightDark: 1048576;
  readonly Selectors: 31;
  readonly MediaQueries: 448;
  readonly Colors: 1113088;
};

/**
 * Lists broken syntax, unknown properties and descriptors, and values that do not fit their grammar.
 * @throws {CssError} Only on input over a limit.
 */
export declare function validate(options: ValidateOptions): Finding[];

export type ValidateOptions = Pick<TransformOptions, 'code' | 'filename' | 'cssModules' | 'drafts' | 'nonStandard'>;

export interface Finding extends Warning {
  /** What was probably meant in the place of `value`. The message gives it too. */
  suggestion?: string;
}

export interface TransformAttributeOptions<C extends CustomAtRules = CustomAtRules> {
  /** The CSS. Bytes are UTF-8, unless a byte order mark or `@charset` says otherwise. */
  code: Uint8Array | string;
  /** The name that errors and warnings give for the input. */
  filename?: string;
  /** Print compactly. The optimiser runs either way; see `optimize`. */
  minify?: boolean;
  /** The browsers that the output must work in: versions, or browserslist queries. By default nothing is assumed. */
  targets?: Targets | string | string[];
  /** `Features` to lower whatever the targets are. It wins over `exclude`. */
  include?: number;
  /** `Features` never to lower. */
  exclude?: number;
  /** Drop what a browser would drop, with a warning, instead of throwing. */
  errorRecovery?: boolean;
  /** Escape every character outside ASCII, for output that may not be served as UTF-8. */
  asciiOnly?: boolean;
  /** `false` turns the optimiser off. An object switches single passes, which are all on by default. */
  optimize?: boolean | OptimizeOptions;
  /** Functions that see, and may replace, parts of the CSS before it is compiled. */
  visitor?: Visitor<C> | VisitorFunction<C>;
  /** Replace each URL by a placeholder, and list them in `dependencies`. */
  analyzeDependencies?: boolean;
}

export interface TransformOptions<C extends CustomAtRules = CustomAtRules>
  extends Omit<TransformAttributeOptions<C>, 'analyzeDependencies'> {
  /** At-rules of your own, which are then parsed for visitors. */
  customAtRules?: C;
  /** Replace each URL by a placeholder, and list them in `dependencies`. `@import` rules go, unless preserved. */
  analyzeDependencies?: boolean | DependencyOptions;
  /** Which of the comments that start with `/*!` and stand between rules to keep. The default is `'all'`. */
  licenseComments?: 'all' | 'first' | 'none';
  /** Make a source map, in `map`. No comment is added to the CSS. */
  sourceMap?: boolean;
  /** The JSON of a map from the input to its own sources. It wins over an inline `sourceMappingURL` comment. */
  inputSourceMap?: string;
  /** The folder that absolute paths are made relative to. The default is `/`. */
  projectRoot?: string;
  /** Scope the input's names, and return `exports` and `references`. */
  cssModules?: boolean | CSSModulesConfig;
  /** Classes to write in place of `:hover` and its kin, so that a test can switch them on. */
  pseudoClasses?: PseudoClasses;
  /** Classes, ids, `@keyframes`, `@counter-style` and custom properties to remove, by their names in the source. */
  unusedSymbols?: string[];
  /** Syntax from draft specifications. */
  drafts?: Drafts;
  /** Syntax that is in no specification. */
  nonStandard?: NonStandard;
}

export interface BundleOptions<C extends CustomAtRules = CustomAtRules>
  extends Omit<TransformOptions<C>, 'code' | 'filename' | 'inputSourceMap'> {
  /** The path of the entry. */
  filename: string;
  /**
   * Make relative `url()`s start from the entry's folder (`true`) or from the given output folder.
   * The default is `true`, but `false` with a `resolver` or `analyzeDependencies`.
   */
  rebaseUrls?: boolean | string;
}

export interface BundleAsyncOptions<C extends CustomAtRules = CustomAtRules> extends BundleOptions<C> {
  resolver?: Resolver;
}

/** Finds and reads the files of a bundle. The file system stands in for a member that is left out. */
export interface Resolver {
  /** The text of the entry, or of a path that `resolve` gave. */
  read?: (file: string) => string | Promise<string>;
  /** The path for the URL of an `@import`, or `{ external }` to keep the import with that URL. Paths are opaque. */
  resolve?: (
    specifier: string,
    originatingFile: string,
  ) => string | { external: string } | Promise<string | { external: string }>;
}

export interface DependencyOptions {
  /** Keep `@import` rules, with a placeholder as their URL. */
  preserveImports?: boolean;
}

/** The oldest version of each browser, as `major << 16 | minor << 8 | patch`. */
export interface Targets {
  android?: number;
  chrome?: number;
  edge?: number;
  firefox?: number;
  ie?: number;
  ios_saf?: number;
  opera?: number;
  safari?: number;
  samsung?: number;
}

export interface OptimizeOptions {
  /** Shorter numbers, colours, math and other values. */
  values?: boolean;
  /** Shorter numbers and colours inside custom properties, where scripts can see the spelling. */
  customProperties?: boolean;
  /** Drop declarations that later ones override. */
  overrides?: boolean;
  /** Merge longhands into shorthands, and leave out their defaults. */
  shorthands?: boolean;
  /** Shorter selectors and keyframe selectors. */
  selectors?: boolean;
  /** Simpler media, supports and container queries. */
  conditions?: boolean;
  /** Drop rules that hold nothing. */
  emptyRules?: boolean;
  /** Merge rules that have the same selectors, declarations or condition. */
  mergeRules?: boolean;
  /** Move declarations that rules share into a rule of their own. */
  factorRules?: boolean;
  /** Drop `@keyframes`, `@font-face` and the like that are defined again. */
  duplicateAtRules?: boolean;
}

export interface Drafts {
  /** Know `@custom-media`. It is inlined if there are `targets`, or `include` has `CustomMediaQueries`. */
  customMedia?: boolean;
  /** Has no effect: nesting is always parsed. */
  nesting?: boolean;
  /** Has no effect: `::scroll-marker` and its kin are always parsed. */
  scrollNavigationControls?: boolean;
}

export interface NonStandard {
  /** Accept the `>>>` and `/deep/` combinators of Vue and Angular. */
  deepSelectorCombinator?: boolean;
}

export interface CSSModulesConfig {
  /** The shape of generated names, with `[name]`, `[hash]`, `[content-hash]` and `[local]`. The default is `[hash]_[local]`. */
  pattern?: string;
  /** Scope custom properties and other names that start with `--`. Off by default. */
  dashedIdents?: boolean;
  /** Throw on a rule that styles elements without naming a local class or id. Off by default. */
  pure?: boolean;
  /** Scope the names of `@keyframes`. On by default. */
  animation?: boolean;
  /** Scope the names of grid lines and areas. On by default. */
  grid?: boolean;
  /** Scope the names of containers, if `customIdents` is on too. On by default. */
  container?: boolean;
  /** Scope the names of counter styles, containers, view transitions, highlights and custom states. On by default. */
  customIdents?: boolean;
}

/** By the name in the source. */
export type CSSModuleExports = { [name: string]: CSSModuleExport };

export interface CSSModuleExport {
  /** The name in the output, without escapes, or the text of a `@value` or of a line of `:export`. */
  name: string;
  /** Whether the module itself uses the name, as `animation` and `var()` do. */
  isReferenced: boolean;
  /** The classes that an element needs along with this one. */
  composes: CSSModuleReference[];
}

/** By the placeholder that stands in the CSS. */
export type CSSModuleReferences = { [placeholder: string]: DependencyCSSModuleReference };

export type CSSModuleReference = LocalCSSModuleReference | GlobalCSSModuleReference | DependencyCSSModuleReference;

export interface LocalCSSModuleReference {
  type: 'local';
  /** The name in the output. */
  name: string;
}

export interface GlobalCSSModuleReference {
  type: 'global';
  /** The name as written. */
  name: string;
}

export interface DependencyCSSModuleReference {
  type: 'dependency';
  /** The key of the other file's export. */
  name: string;
  /** The other file, as written. */
  specifier: string;
}

/** The class for each pseudo-class, without a dot. In a CSS module it is scoped. */
export interface PseudoClasses {
  hover?: string;
  active?: string;
  focus?: string;
  focusVisible?: string;
  focusWithin?: string;
}

export interface TransformAttributeResult {
  /** The CSS, in UTF-8. */
  code: Buffer;
  /** One for each URL in the output, in order, if `analyzeDependencies` is set. Those that visitors add follow. */
  dependencies: Dependency[] | null;
  /** What was dropped under `errorRecovery`, or kept without being understood. */
  warnings: Warning[];
}

export interface TransformResult extends TransformAttributeResult {
  /** The JSON of the source map, in UTF-8, if `sourceMap` is set. */
  map: Buffer | null;
  /** With `cssModules`, what the module exports. */
  exports: CSSModuleExports | null;
  /** With `cssModules`, the names of other files that the caller must put into `code`. */
  references: CSSModuleReferences | null;
}

export interface BundleResult extends TransformResult {
  /** The paths that were read, with the entry first: what a watcher should watch. */
  files: string[];
}

export type Dependency = ImportDependency | UrlDependency | VisitorDependency;

export interface UrlDependency {
  type: 'url';
  /** As written, without quotes or escapes. */
  url: string;
  /** What stands in the output in place of the URL, always in double quotes. */
  placeholder: string;
  loc: SourceLocation;
}

export interface ImportDependency extends Omit<UrlDependency, 'type'> {
  type: 'import';
  media: string | null;
  /** As a `@supports` rule would have it. */
  supports: string | null;
  /** `''` for an anonymous layer. */
  layer: string | null;
}

export interface SourceLocation {
  filePath: string;
  start: Location;
  /** The last character, not the one after it. */
  end: Location;
}

/** Both are counted from 1, and the column in UTF-16 code units. */
export interface Location {
  line: number;
  column: number;
}

export interface ErrorLocation extends Location {
  filename: string;
}

export interface Warning {
  message: string;
  /** The category, such as `AtRuleInvalid`. */
  type: string;
  /** The name or token that the warning is about. */
  value?: unknown;
  loc: ErrorLocation;
}

/** What is thrown for broken CSS. The message holds no position. */
export interface CssError extends SyntaxError {
  fileName: string;
  /** The whole input. */
  source?: string;
  loc: Location;
  data: { type: string; value?: unknown };
}

/** What a bundle fails with. An error from a resolver is the one that it threw, with these fields added. */
export interface BundleError extends Error {
  /** The file with the broken CSS or the failed `@import`. It and `loc` are absent if the entry cannot be read. */
  fileName?: string;
  loc?: Location;
  data: 'ResolverError' | { ParserError: CssError['data'] } | CssError['data'];
}
