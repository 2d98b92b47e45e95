'use strict';

const { addonFile, platformName } = require('./platform.js');

/**
 * What src/node exports.
 * @typedef {object} Addon
 * @property {(code: Uint8Array | string, options: string, isAttribute: boolean) => import('./results.js').Reply} transform
 */

/** @returns {Addon} */
function load() {
  try {
    return require(`../${addonFile()}`);
  } catch (cause) {
    throw new Error(`honecss has no working binary for ${platformName()}. Build one with \`npm run build\`.`, {
      cause,
    });
  }
}

module.exports = load();
