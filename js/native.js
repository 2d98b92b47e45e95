'use strict';

const { addonFile, platformName } = require('./platform.js');

/** @typedef {(message: string) => string | undefined} HostCall */

/**
 * What src/node exports.
 * @typedef {object} Addon
 * @property {(code: Uint8Array | string, options: string, isAttribute: boolean) => import('./results.js').Reply} transform
 * @property {(options: string, settings: string, load: (specifier: string, importer: string) => import('./clean-css/files.js').Loaded, rebase: (url: string, file: string) => string | null) => import('./results.js').Reply} cleanCss
 * @property {(code: Uint8Array | string, options: string) => object | string} startTransform
 * @property {(args: string[]) => number} runCli
 * @property {(options: string) => import('./results.js').Reply} bundle
 * @property {(options: string, resolves: boolean, reads: boolean) => object | string} startBundle
 * @property {(job: object, answers: import('./resolver.js').Answer[], callback: (questions: string | null) => void) => void} resumeJob
 * @property {(job: object) => import('./results.js').Reply} finishJob
 * @property {(code: string, start: number) => Uint32Array} outline
 * @property {(code: string, start: number, options: string) => [records: Uint32Array, faults: string | null]} detail
 * @property {(code: Uint8Array | string, options: string, isAttribute: boolean, plan: string, host: HostCall) => import('./results.js').Reply} transformWithVisitor
 * @property {(options: string, resolves: boolean, reads: boolean, plan: string, host: HostCall) => object | string} startVisitedBundle
 * @property {(job: object, answers: import('./resolver.js').Answer[]) => [questions: string | null, reply: import('./results.js').Reply]} resumeVisitedBundle
 * @property {(definitions: string) => object} compileGrammar
 * @property {(grammar: object, value: string) => string} traceValue
 * @property {(name: string) => boolean} isBuiltinType
 * @property {(property: string, value: string) => boolean | null} matchesProperty
 * @property {(code: Uint8Array | string, options: string) => string} validate
 */

/**
 * The first that loads of a local build, the platform's package and WebAssembly.
 * @returns {Addon}
 */
function load() {
  const platform = platformName();
  /** @type {[source: string, error: NodeJS.ErrnoException][]} */
  const failures = [];
  for (const source of [`../${addonFile(platform)}`, `honecss-${platform}`, 'honecss-wasm/binding']) {
    try {
      return require(source);
    } catch (error) {
      failures.push([source, /** @type {Error} */ (error)]);
    }
  }
  throw require('./missing-binary.js').missingBinary(platform, failures);
}

module.exports = load();
