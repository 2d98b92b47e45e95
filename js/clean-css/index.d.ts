/// <reference types="node" />

import type { RequestOptions } from 'node:http';

export = CleanCSS;

/** Stands in for clean-css. docs/clean-css.md lists what differs. */
declare class CleanCSS<const O extends CleanCSS.Options = Record<never, never>> {
  constructor(options?: O | null);

  /** Remote imports are inlined only with a callback or `returnPromise`. */
  minify(sources: CleanCSS.Sources, callback: CleanCSS.Callback<O>): void;
  minify(sources: CleanCSS.Sources, inputMap: CleanCSS.InputMap | null, callback: CleanCSS.Callback<O>): void;
  /** With `returnPromise`, it rejects with the array of errors. */
  minify(
    sources: CleanCSS.Sources,
    inputMap?: CleanCSS.InputMap | null,
  ): O extends { returnPromise: true } ? Promise<CleanCSS.Result<O>> : CleanCSS.Result<O>;

  /** The interface of a PostCSS processor. */
  static process(css: string, options?: CleanCSS.Options & { from?: string; to?: string }): Promise<{ css: string }>;
}

declare namespace CleanCSS {
  /** CSS, or files in the order in which to join them. */
  type Sources = string | Uint8Array | NamedSources | readonly (string | NamedSources)[];
  type NamedSources = { [path: string]: { styles: string | Uint8Array; sourceMap?: InputMap | null } };
  type InputMap = string | { mappings: string } | SourceMap;

  type Result<O> = O extends { batch: true } ? { [path: string]: Output } : Output;
  type Callback<O> = (errors: string[] | null, output: Result<O>) => void;

  interface Output {
    styles: string;
    /** Only with the `sourceMap` option. */
    sourceMap?: SourceMap;
    /** Imports that failed, bytes that could not be decoded, and input over a limit. */
    errors: string[];
    /** Broken CSS that was dropped, and options that have no effect. */
    warnings: string[];
    /** The absolute paths and URLs of the files that were joined. */
    inlinedStylesheets: string[];
    /** Sizes are in characters, and the time in milliseconds. `efficiency` is the fraction saved. */
    stats: { originalSize: number; minifiedSize: number; timeSpent: number; efficiency: number };
  }

  interface SourceMap {
    toString(): string;
    toJSON(): { version: 3; sources: string[]; names: string[]; mappings: string; sourcesContent?: (string | null)[] };
  }

  interface Options extends Version3Options {
    /** 0 only joins and prints, 1 (the default) shortens values and selectors, and 2 also merges. */
    level?: 0 | 1 | 2 | '0' | '1' | '2' | { 0?: Level; 1?: Level; 2?: Level };
    /** `'beautify'`, `'keep-breaks'`, or each break and space. */
    format?: false | string | Format;
    /** `'*'` or `'ie7'` to `'ie11'`, then switches: `'ie9,-colors.opacity'` or `{ colors: { opacity: false } }`. */
    compatibility?: string | { [group: string]: { [name: string]: unknown } };
    /** Which imports to inline: `local` (the default), `remote`, `all`, `none`, a host or a path. `!` excepts one. */
    inline?: false | string | readonly string[];
    /** Options for each download. A `hostname` among them is a proxy. */
    inlineRequest?: RequestOptions;
    /** The milliseconds that one download may take. The default is 5000. */
    inlineTimeout?: number;
    /** Downloads in our place. */
    fetch?: (
      url: string,
      request: RequestOptions,
      timeout: number,
      callback: (error: unknown, body?: string | Buffer | null) => void,
    ) => void;
    /** Make relative URLs start from `rebaseTo`, or from the working directory. */
    rebase?: boolean;
    /** The folder of the output. It turns `rebase` on. */
    rebaseTo?: string;
    /** Make a source map. As in version 3, a string is also the input's map. */
    sourceMap?: boolean | string;
    /** Put the text of the sources in the map. */
    sourceMapInlineSources?: boolean;
    /** Give one output for each named input, instead of joining them. */
    batch?: boolean;
    returnPromise?: boolean;
  }

  /** Switches by name, or their text form: `'all:off;tidySelectors:on'`. */
  type Level = boolean | string | LevelSwitches;

  interface LevelSwitches {
    /** The default for the level's other switches. */
    all?: boolean;
    /** At level 1: decimal places for lengths and percentages, or by unit, as in `'all=3,px=5'`. */
    roundingPrecision?: false | number | string | { [unit: string]: number | 'off' };
    /** At level 1: how many of the comments that start with `/*!` to keep. */
    specialComments?: number | string;
    [name: string]: unknown;
  }

  /** A "rule" holds declarations, and a "block" holds rules. */
  interface Format {
    /** A number is a count of line ends. */
    breaks?: { [place in BreakPlace]?: boolean | number };
    breakWith?: 'lf' | 'crlf' | 'unix' | 'windows' | '\n' | '\r\n';
    indentBy?: number;
    indentWith?: 'space' | 'tab';
    spaces?: { aroundSelectorRelation?: boolean; beforeBlockBegins?: boolean; beforeValue?: boolean };
    wrapAt?: false | number;
    semicolonAfterLastProperty?: boolean;
  }

  type BreakPlace =
    | `after${'AtRule' | 'BlockBegins' | 'BlockEnds' | 'Comment' | 'Property' | 'RuleBegins' | 'RuleEnds'}`
    | 'beforeBlockEnds'
    | 'betweenSelectors';

  /** Where version 5 has an option for the same thing, that one wins. */
  interface Version3Options {
    /** Level 2, with restructuring. Any of the next five turns it on too. */
    advanced?: boolean;
    aggressiveMerging?: boolean;
    mediaMerging?: boolean;
    restructuring?: boolean;
    shorthandCompacting?: boolean;
    /** It can change meaning, so it only warns. */
    semanticMerging?: boolean;
    keepBreaks?: boolean;
    keepSpecialComments?: number | string;
    /** Decimal places for `px`. */
    roundingPrecision?: number;
    processImport?: boolean;
    processImportFrom?: readonly string[];
    inliner?: { request?: RequestOptions; timeout?: number };
    /** The folder of CSS that is given as text. */
    relativeTo?: string;
    /** The folder that `/` stands for. With no `target`, relative URLs are made to start with `/`. */
    root?: string;
    /** The output, or its folder. */
    target?: string;
    /** `stats` are always given. */
    debug?: boolean;
  }
}
