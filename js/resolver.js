'use strict';

// Calls the resolver of `bundleAsync` for a batch of questions from src/bundle/remote.rs.

/**
 * @typedef {import('../index.d.ts').Resolver} Resolver
 * @typedef {{resolve: [specifier: string, importer: string][]} | {read: string[]}} Questions
 * @typedef {string | [externalUrl: string]} Answer
 * @typedef {{answers: Answer[], failure?: {thrown: unknown}}} Batch The answers stop before the call that failed.
 */

/**
 * The calls run side by side, but the failure is the first in order, whichever came first in time.
 * @param {Questions} questions
 * @param {Resolver} resolver
 * @returns {Promise<Batch>}
 */
async function answerAll(questions, resolver) {
  const [calls, check] =
    'read' in questions
      ? [questions.read.map((path) => start(() => resolver.read?.(path))), toText]
      : [questions.resolve.map(([url, importer]) => start(() => resolver.resolve?.(url, importer))), toResolution];
  /** @type {Answer[]} */
  const answers = [];
  try {
    for (const call of calls) answers.push(check(typeof call === 'string' ? call : await call));
  } catch (thrown) {
    return { answers, failure: { thrown } };
  }
  return { answers };
}

/**
 * A string, or a promise whose rejection may go unawaited.
 * @param {() => unknown} call
 */
function start(call) {
  let promise;
  try {
    const value = call();
    if (typeof value === 'string') return value;
    promise = Promise.resolve(value);
  } catch (thrown) {
    promise = Promise.reject(thrown);
  }
  promise.catch(() => {});
  return promise;
}

/** @type {(value: any) => Answer} */
function toText(value) {
  if (typeof value === 'string') return value;
  throw wrongType('read', 'a string', value);
}

/** @type {(value: any) => Answer} */
function toResolution(value) {
  if (typeof value === 'string') return value;
  const external = value?.external;
  if (typeof external === 'string') return [external];
  throw wrongType('resolve', 'a string or { external: string }', value);
}

/** @type {(name: string, expected: string, value: unknown) => Error} */
function wrongType(name, expected, value) {
  const message = `Expected resolver.${name} to give ${expected}, but got ${value === null ? 'null' : typeof value}`;
  return Object.assign(new TypeError(message), { code: 'InvalidArg' });
}

/**
 * Gives what a resolver threw the position of its `@import`.
 * @param {any} thrown
 * @param {Error & Partial<import('../index.d.ts').CssError>} placed What the core failed with.
 */
function placeFailure(thrown, placed) {
  if (/** @type {unknown} */ (placed.data) !== 'ResolverError') return placed;
  const fields = { ...placed };
  if (typeof thrown?.message !== 'string') {
    const message = typeof thrown === 'string' ? thrown : placed.message;
    return Object.assign(new Error(message, { cause: thrown }), fields);
  }
  // A frozen error, or a DOMException with only a getter for a field, cannot take them.
  const isPlaced = Object.entries(fields).every(([key, value]) => Reflect.set(thrown, key, value));
  return isPlaced ? thrown : Object.assign(new Error(thrown.message, { cause: thrown }), fields);
}

module.exports = { answerAll, placeFailure };
