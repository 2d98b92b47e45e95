'use strict';

const { compile } = require('./compile.js');
const { inputsOf } = require('./inputs.js');
const { download, MAX_REMOTE_FILES } = require('./remote.js');
const { readOptions } = require('./settings.js');

/**
 * @typedef {import('./index.d.ts').Output} Output
 * @typedef {import('./inputs.js').Input} Input
 * @typedef {import('./settings.js').Settings} Settings
 */

class CleanCSS {
  /** @type {Settings} */
  #settings;

  /** @param {import('./index.d.ts').Options | null} [options] */
  constructor(options) {
    this.#settings = readOptions(options ?? {});
  }

  /**
   * @param {import('./index.d.ts').Sources} sources
   * @param {any[]} rest An input map, a callback, or both.
   */
  minify(sources, ...rest) {
    const settings = this.#settings;
    const callback = rest.find((argument) => typeof argument === 'function');
    const inputs = inputsOf(sources, (rest[0] === callback ? null : rest[0]) ?? settings.inputMap, settings);
    const isBatch = settings.batch && !inputs[0]?.isAnonymous;
    const groups = isBatch ? inputs.map((input) => [input]) : [inputs];
    /** @param {Output[]} outputs */
    const shape = (outputs) =>
      isBatch ? Object.fromEntries(outputs.map((output, index) => [inputs[index].name, output])) : outputs[0];

    if (!callback && !settings.returnPromise) {
      return shape(groups.map((group) => compile(group, inputs, settings, null).output));
    }
    const finished = Promise.all(groups.map((group) => compileWithDownloads(group, inputs, settings))).then(
      (outputs) => ({ errors: outputs.flatMap((output) => output.errors), result: shape(outputs) }),
    );
    if (!callback) return finished.then(({ errors, result }) => (errors.length ? Promise.reject(errors) : result));
    // Outside the promise, so that what the callback throws is no rejection.
    finished.then(({ errors, result }) => process.nextTick(callback, errors.length ? errors : null, result));
  }

  /**
   * The interface of a PostCSS processor, which optimize-css-assets-webpack-plugin calls.
   * @param {string} css
   * @param {import('./index.d.ts').Options & {from?: string, to?: string}} [options]
   */
  static async process(css, { from: _from, to: _to, ...options } = {}) {
    const settings = readOptions(options);
    const inputs = inputsOf(css, null, settings);
    const { errors, styles } = await compileWithDownloads(inputs, inputs, settings);
    return errors.length ? Promise.reject(errors) : { css: styles };
  }
}

/**
 * Each round finds the remote files that the last ones import.
 * @type {(group: Input[], inputs: Input[], settings: Settings) => Promise<Output>}
 */
async function compileWithDownloads(group, inputs, settings) {
  /** @type {import('./files.js').Downloads} */
  const downloads = new Map();
  for (;;) {
    const { output, wanted } = compile(group, inputs, settings, downloads);
    if (wanted.length === 0) return output;
    const room = MAX_REMOTE_FILES - downloads.size;
    const tooMany = { error: `there are more than ${MAX_REMOTE_FILES} remote files` };
    const answers = await Promise.all(wanted.map((url, index) => (index < room ? download(url, settings) : tooMany)));
    for (const [index, url] of wanted.entries()) downloads.set(url, answers[index]);
  }
}

module.exports = CleanCSS;
