'use strict';

// The options that each function takes. src/json/options.rs reads what passes.

const { arrayOf, boolean, booleanOr, each, expecting, object, oneOf, string, unsigned } = require('./schema.js');

const BROWSERS = ['android', 'chrome', 'edge', 'firefox', 'ie', 'ios_saf', 'opera', 'safari', 'samsung'];
const PASSES = [
  'values',
  'customProperties',
  'overrides',
  'shorthands',
  'selectors',
  'conditions',
  'emptyRules',
  'mergeRules',
  'factorRules',
  'duplicateAtRules',
];

const versions = object(each(unsigned, BROWSERS));
const queries = arrayOf(string);

/** @type {import('./schema.js').Check} */
function targets(value, path) {
  if (typeof value === 'string') return queries([value], path);
  return Array.isArray(value) ? queries(value, path) : versions(value, path);
}

const modulesConfig = object({
  pattern: string,
  ...each(boolean, ['dashedIdents', 'pure', 'animation', 'grid', 'container', 'customIdents']),
});

/** @type {import('./schema.js').Check} */
function cssModules(value, path) {
  if (typeof value === 'boolean') return value ? {} : undefined;
  return modulesConfig(value, path);
}

const common = {
  filename: string,
  minify: boolean,
  targets,
  include: unsigned,
  exclude: unsigned,
  errorRecovery: boolean,
  asciiOnly: boolean,
  optimize: booleanOr(object(each(boolean, PASSES))),
  analyzeDependencies: boolean,
};

const stylesheet = {
  ...common,
  analyzeDependencies: booleanOr(object({ preserveImports: boolean })),
  licenseComments: oneOf('all', 'first', 'none'),
  nonStandard: object({ deepSelectorCombinator: boolean }),
  drafts: object({ customMedia: boolean, scrollNavigationControls: boolean }),
  sourceMap: boolean,
  inputSourceMap: string,
  projectRoot: string,

  cssModules,
  pseudoClasses: object(each(string, ['hover', 'active', 'focus', 'focusVisible', 'focusWithin'])),
  unusedSymbols: arrayOf(string),
};

/**
 * @param {Record<string, import('./schema.js').Check>} fields
 * @returns {(options: unknown) => string}
 */
function encoder(fields) {
  const check = object(fields);
  return (options) => JSON.stringify(check(options, 'options'));
}

const bundleOptions = object({ ...stylesheet, inputSourceMap: () => undefined, rebaseUrls: booleanOr(string) });

/**
 * @param {{filename: unknown}} options
 * @param {boolean} hasResolver Its paths may be no paths at all, so by default URLs are then left to the host.
 */
function encodeBundleOptions(options, hasResolver) {
  const checked = /** @type {object} */ (bundleOptions(options, 'options'));
  string(options.filename, 'options.filename');
  return JSON.stringify(hasResolver ? { rebaseUrls: false, ...checked } : checked);
}

const callable = expecting('a function', (value) => typeof value === 'function');
const withResolver = object({ resolver: object({ read: callable, resolve: callable }) });

/** @param {import('../index.d.ts').BundleAsyncOptions} options */
function resolverOf(options) {
  withResolver(options, 'options');
  return options.resolver ?? {};
}

// Jest and other sandboxes have a Uint8Array of their own, which `instanceof` would not match.
const isBytes = (/** @type {any} */ value) =>
  ArrayBuffer.isView(value) && /** @type {any} */ (value)[Symbol.toStringTag] === 'Uint8Array';
const code = expecting('a string, Buffer or Uint8Array', (value) => typeof value === 'string' || isBytes(value));

/** @param {{code: unknown}} options */
function codeOf(options) {
  return /** @type {Uint8Array | string} */ (code(options.code, 'options.code'));
}

module.exports = {
  codeOf,
  encodeBundleOptions,
  resolverOf,
  encodeAttributeOptions: encoder(common),
  encodeTransformOptions: encoder(stylesheet),
};
