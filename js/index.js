'use strict';

const { bundle, bundleAsync } = require('./bundle.js');
const { offThread, started } = require('./jobs.js');
const native = require('./native.js');
const { codeOf, encodeAttributeOptions, encodeTransformOptions } = require('./options.js');
const { toResult } = require('./results.js');
const { browserslistToTargets, Features } = require('./targets.js');
const { validate } = require('./validate.js');
const { composeVisitors, hostFor } = require('./visitors/index.js');

/** @type {typeof import('../index.d.ts').transform} */
function transform(options) {
  return compile(options, encodeTransformOptions(options), false);
}

/** @type {typeof import('../index.d.ts').transformAsync} */
async function transformAsync(options) {
  const encoded = encodeTransformOptions(options);
  // A visitor's functions can be called only on the thread that made them.
  if (options.visitor) return compile(options, encoded, false);
  const [, reply] = await offThread(started(native.startTransform(codeOf(options), encoded)))([]);
  return toResult(reply);
}

/** @type {typeof import('../index.d.ts').transformStyleAttribute} */
function transformStyleAttribute(options) {
  const { code, dependencies, warnings } = compile(options, encodeAttributeOptions(options), true);
  return { code, dependencies, warnings };
}

/**
 * @param {{ code: unknown, visitor?: unknown }} options
 * @param {string} encoded
 * @param {boolean} isAttribute
 */
function compile(options, encoded, isAttribute) {
  const code = codeOf(options);
  const host = hostFor(options);
  if (!host) return toResult(native.transform(code, encoded, isAttribute));
  const reply = native.transformWithVisitor(code, encoded, isAttribute, host.plan, host.call);
  return host.finish(() => toResult(reply));
}

module.exports = {
  transform,
  transformAsync,
  transformStyleAttribute,
  bundle,
  bundleAsync,
  validate,
  browserslistToTargets,
  composeVisitors,
  Features,
};
