// `honecss-wasm/binding`, which honecss loads on a platform that it has no addon for.

import './node-start.mjs';

export * from './binding.mjs';

/** @param {string} feature */
const needsAddon = (feature) => () => {
  throw new Error(`${feature} needs the native addon, and honecss is running on WebAssembly`);
};

export const runCli = needsAddon('The honecss command');
export const cleanCss = needsAddon('honecss/clean-css');
export const outline = needsAddon('honecss/css-tools');

const cssTree = needsAddon('honecss/css-tree');

export {
  cssTree as compileGrammar,
  cssTree as detail,
  cssTree as isBuiltinType,
  cssTree as matchesProperty,
  cssTree as traceValue,
};
