// The loaded module, and the instance of it that takes new work.

import { Instance } from './instance.mjs';

/**
 * What differs between Node and browsers.
 * @typedef {object} Platform
 * @property {import('./instance.mjs').Services} disk For src/wasm/disk.rs.
 * @property {(bytes: Uint8Array) => Uint8Array} toOutput
 */

/** @type {{module: WebAssembly.Module, platform: Platform, instance: Instance} | undefined} */
let runtime;

/**
 * @param {WebAssembly.Module} module
 * @param {Platform} platform
 */
export function start(module, platform) {
  runtime = { module, platform, instance: new Instance(module) };
}

/** @returns {{platform: Platform, instance: Instance}} */
export function current() {
  if (!runtime) throw new Error('honecss-wasm is not ready: call `await init()` first');
  const { module, platform } = runtime;
  if (runtime.instance.isSpent) runtime.instance = new Instance(module);
  return { platform, instance: runtime.instance };
}
