import type { TransformOptions } from '../../index.js';

/** The webpack loader. It goes after css-loader in `use`. */
declare function loader(source: string, inputMap?: object | string): void;

declare namespace loader {
  /** `sourceMap` follows webpack's `devtool` by default. */
  type LoaderOptions = Omit<
    TransformOptions,
    'code' | 'filename' | 'projectRoot' | 'inputSourceMap' | 'cssModules' | 'analyzeDependencies'
  >;

  interface MinimizerOptions extends Omit<LoaderOptions, 'sourceMap'> {
    /** The assets to minify. By default, those that end in `.css`. */
    test?: RegExp | string | (RegExp | string)[];
  }

  /** For `optimization.minimizer`. */
  class HonecssMinimizer {
    constructor(options?: MinimizerOptions);
    apply(compiler: object): void;
  }
}

export = loader;
