// Starts the module at once, with Node's files and buffers.

import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { start } from './runtime.mjs';

/** @typedef {import('./instance.mjs').Part} Part */

/** @type {(service: (path: string) => Part) => (path: string) => Part[]} */
const fallible = (service) => (path) => {
  try {
    return [service(path)];
  } catch (error) {
    return [null, /** @type {Error} */ (error).message];
  }
};

/** Rust's paths know only `/` in WebAssembly. */
const withSlashes = (/** @type {string} */ path) => path.replaceAll(sep, '/');

const flag = (/** @type {boolean} */ isSet) => (isSet ? '' : null);

start(new WebAssembly.Module(readFileSync(new URL('honecss.wasm', import.meta.url))), {
  disk: {
    fileLength: fallible((path) => {
      const stats = statSync(path);
      return stats.isFile() ? String(stats.size) : null;
    }),
    read: fallible((path) => readFileSync(path)),
    isDirectory: fallible((path) => flag(statSync(path).isDirectory())),
    isAbsolute: fallible((path) => flag(isAbsolute(path))),
    realPath: fallible((path) => withSlashes(realpathSync(path))),
    absolutePath: fallible((path) => withSlashes(resolve(path))),
  },
  toOutput: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
});
