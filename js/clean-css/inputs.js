'use strict';

// The forms that `minify` takes, as one list.

const { join, resolve } = require('node:path');
const { isUint8Array } = require('node:util/types');
const { invalidArgument } = require('../schema.js');

const ANONYMOUS = '$stdin';

/**
 * @typedef {object} Input
 * @property {string} name As given.
 * @property {string} path An absolute path, or a URL.
 * @property {string | Uint8Array} [styles] Absent if it must be read.
 * @property {unknown} [sourceMap]
 * @property {boolean} [isAnonymous]
 */

/** @param {string} address */
const isRemote = (address) => /^https?:\/\//i.test(address);

/** @type {(value: unknown) => value is string | Uint8Array} */
const isStyles = (value) => typeof value === 'string' || isUint8Array(value);

/** @type {(sources: unknown, sourceMap: unknown, settings: import('./settings.js').Settings) => Input[]} */
function inputsOf(sources, sourceMap, { relativeTo }) {
  if (isStyles(sources)) {
    const path = join(resolve(relativeTo ?? ''), ANONYMOUS);
    return [{ name: ANONYMOUS, path, styles: sources, sourceMap, isAnonymous: true }];
  }
  const inputs = (Array.isArray(sources) ? sources : [sources]).flatMap(namedInputs);
  return inputs.length === 1 ? [{ ...inputs[0], sourceMap: inputs[0].sourceMap ?? sourceMap }] : inputs;
}

/** @type {(source: unknown) => Input[]} */
function namedInputs(source) {
  const named = (/** @type {string} */ name) => ({ name, path: isRemote(name) ? name : resolve(name) });
  if (typeof source === 'string') return [named(source)];
  if (typeof source !== 'object' || source === null) {
    throw invalidArgument(`Expected CSS, an array of paths or a hash of { styles }, but got ${source}`);
  }
  return Object.entries(source).map(([name, file]) => {
    if (!isStyles(file?.styles)) throw invalidArgument(`Expected the styles of ${name} to be a string or a Buffer`);
    return { ...named(name), styles: file.styles, sourceMap: file.sourceMap };
  });
}

module.exports = { ANONYMOUS, inputsOf, isRemote };
