'use strict';

const { offThread, started } = require('./jobs.js');
const native = require('./native.js');
const { encodeBundleOptions, resolverOf } = require('./options.js');
const { answerAll, placeFailure } = require('./resolver.js');
const { toError, toResult } = require('./results.js');
const { hostFor } = require('./visitors/index.js');

/** @typedef {import('../index.d.ts').BundleResult} BundleResult */

/** @typedef {import('./results.js').Reply} Reply */
/** @typedef {import('./jobs.js').Resume} Resume */

/** @type {typeof import('../index.d.ts').bundle} */
function bundle(options) {
  const encoded = encodeBundleOptions(options, false);
  const host = hostFor(options);
  if (!host) return toBundleResult(native.bundle(encoded));
  const job = started(native.startVisitedBundle(encoded, false, false, host.plan, host.call));
  const [, reply] = native.resumeVisitedBundle(job, []);
  return host.finish(() => toBundleResult(reply));
}

/**
 * Bad options throw at once. All else rejects.
 * @type {typeof import('../index.d.ts').bundleAsync}
 */
function bundleAsync(options) {
  const resolver = resolverOf(options);
  const [resolves, reads] = [Boolean(resolver.resolve), Boolean(resolver.read)];
  const encoded = encodeBundleOptions(options, resolves || reads);
  const host = hostFor(options);
  if (!host)
    return run(offThread(started(native.startBundle(encoded, resolves, reads))), resolver).then(toBundleResult);
  const job = started(native.startVisitedBundle(encoded, resolves, reads, host.plan, host.call));
  /** @type {Resume} */
  const resume = (answers) => Promise.resolve().then(() => native.resumeVisitedBundle(job, answers));
  return run(resume, resolver).then((reply) => host.finish(() => toBundleResult(reply)));
}

/**
 * @param {Resume} resume
 * @param {import('../index.d.ts').Resolver} resolver
 */
async function run(resume, resolver) {
  /** @type {import('./resolver.js').Batch} */
  let batch = { answers: [] };
  for (;;) {
    const [questions, reply] = await resume(batch.answers);
    if (questions) batch = await answerAll(JSON.parse(questions), resolver);
    else if (batch.failure && typeof reply === 'string') throw placeFailure(batch.failure.thrown, toError(reply));
    else return reply;
  }
}

/** @param {Reply} reply */
const toBundleResult = (reply) => /** @type {BundleResult} */ (toResult(reply));

module.exports = { bundle, bundleAsync };
