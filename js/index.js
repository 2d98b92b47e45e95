'use strict';

const { bundle, bundleAsync } = require('./bundle.js');
const native = require('./native.js');
const { codeOf, encodeAttributeOptions, encodeTransformOptions } = require('./options.js');
const { toResult } = require('./results.js');
const { browserslistToTargets, Features } = require('./targets.js');

/** @type {typeof import('../index.d.ts').transform} */
function transform(options) {
  const encoded = encodeTransformOptions(options);
  return toResult(native.transform(codeOf(options), encoded, false));
}

/** @type {typeof import('../index.d.ts').transformStyleAttribute} */
function transformStyleAttribute(options) {
  const encoded = encodeAttributeOptions(options);
  const { code, dependencies, warnings } = toResult(native.transform(codeOf(options), encoded, true));
  return { code, dependencies, warnings };
}

module.exports = { transform, transformStyleAttribute, bundle, bundleAsync, browserslistToTargets, Features };
