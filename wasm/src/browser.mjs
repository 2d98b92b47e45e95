// The entry for browsers, and for any host that has `fetch` and no files.

/** @import { InitInput } from './index.d.ts' */

import { start } from './runtime.mjs';

export * from '../../js/index.mjs';

const nothing = () => [];
const noFiles = () => [null, 'there is no file system here, so use bundleAsync with resolver.read'];

/** @type {import('./runtime.mjs').Platform} */
const platform = {
  disk: {
    fileLength: noFiles,
    read: noFiles,
    isDirectory: nothing,
    isAbsolute: nothing,
    realPath: nothing,
    absolutePath: nothing,
  },
  toOutput: (bytes) => bytes,
};

/** @type {Promise<void> | undefined} */
let loading;

/** @type {typeof import('./index.d.ts').init} */
export function init(input) {
  loading ??= Promise.resolve(input ?? new URL('honecss.wasm', import.meta.url))
    .then(compile)
    .then((module) => start(module, platform))
    .catch((error) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

export default init;

/** @param {InitInput} input */
async function compile(input) {
  if (input instanceof WebAssembly.Module) return input;
  const isAddress = typeof input === 'string' || input instanceof URL || input instanceof Request;
  const source = isAddress ? await fetch(input) : input;
  if (!(source instanceof Response)) return WebAssembly.compile(/** @type {BufferSource} */ (source));
  if (!source.ok) throw new Error(`Could not load ${source.url}: status ${source.status}`);
  // Streaming refuses any other type, and not every server knows this one.
  if (source.headers.get('content-type') === 'application/wasm') return WebAssembly.compileStreaming(source);
  return WebAssembly.compile(await source.arrayBuffer());
}
