'use strict';

const { version } = require('../../package.json');
const { compile } = require('./compile.js');

const NAME = 'HonecssMinimizer';

class HonecssMinimizer {
  #test;
  #options;

  /** @param {import('./index.d.ts').MinimizerOptions} [options] */
  constructor({ test = /\.css(\?|$)/i, ...options } = {}) {
    this.#test = test;
    this.#options = options;
  }

  /** @param {any} compiler */
  apply(compiler) {
    const { Compilation, ModuleFilenameHelpers, javascript } = compiler.webpack;
    compiler.hooks.compilation.tap(NAME, (/** @type {any} */ compilation) => {
      // Other settings give other output, which must not be served under the old name.
      const settings = JSON.stringify([version, this.#options]);
      const { chunkHash } = javascript.JavascriptModulesPlugin.getCompilationHooks(compilation);
      chunkHash.tap(NAME, (/** @type {unknown} */ _chunk, /** @type {any} */ hash) => hash.update(settings));

      const stage = { name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE, additionalAssets: true };
      compilation.hooks.processAssets.tapPromise(stage, async (/** @type {object} */ assets) => {
        const names = Object.keys(assets).filter((name) => ModuleFilenameHelpers.matchPart(name, this.#test));
        await Promise.all(names.map((name) => this.#minimize(compilation, name)));
      });
    });
  }

  /**
   * @param {any} compilation
   * @param {string} name
   */
  async #minimize(compilation, name) {
    const { RawSource, SourceMapSource } = compilation.compiler.webpack.sources;
    const asset = compilation.getAsset(name);
    if (asset.info.minimized) return;
    const { source, map: inputMap } = asset.source.sourceAndMap();
    try {
      const { code, map, warnings } = await compile({
        minify: true,
        ...this.#options,
        filename: name,
        code: source,
        sourceMap: Boolean(inputMap),
        inputSourceMap: inputMap && JSON.stringify(inputMap),
      });
      compilation.warnings.push(...warnings);
      const output = map ? new SourceMapSource(code, name, map) : new RawSource(code);
      compilation.updateAsset(name, output, { minimized: true });
    } catch (error) {
      compilation.errors.push(error);
    }
  }
}

module.exports = { HonecssMinimizer };
