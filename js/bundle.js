'use strict';

const native = require('./native.js');
const { encodeBundleOptions, resolverOf } = require('./options.js');
const { answerAll, placeFailure } = require('./resolver.js');
const { toError, toResult } = require('./results.js');

/** @typedef {import('../index.d.ts').BundleResult} BundleResult */

/** @type {typeof import('../index.d.ts').bundle} */
function bundle(options) {
  return /** @type {BundleResult} */ (toResult(native.bundle(encodeBundleOptions(options, false))));
}

/**
 * Bad options throw at once. All else rejects.
 * @type {typeof import('../index.d.ts').bundleAsync}
 */
function bundleAsync(options) {
  const resolver = resolverOf(options);
  const [resolves, reads] = [Boolean(resolver.resolve), Boolean(resolver.read)];
  const job = native.startBundle(encodeBundleOptions(options, resolves || reads), resolves, reads);
  if (typeof job === 'string') throw toError(job);
  return run(job, resolver);
}

/**
 * @param {object} job
 * @param {import('../index.d.ts').Resolver} resolver
 */
async function run(job, resolver) {
  /** @type {import('./resolver.js').Batch} */
  let batch = { answers: [] };
  for (;;) {
    /** @type {string | null} */
    const questions = await new Promise((callback) => native.resumeBundle(job, batch.answers, callback));
    if (!questions) break;
    batch = await answerAll(JSON.parse(questions), resolver);
  }
  const reply = native.finishBundle(job);
  if (batch.failure && typeof reply === 'string') throw placeFailure(batch.failure.thrown, toError(reply));
  return /** @type {BundleResult} */ (toResult(reply));
}

module.exports = { bundle, bundleAsync };
