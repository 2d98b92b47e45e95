'use strict';

/**
 * The code, the map and the JSON of the other fields, or the JSON of an error: see src/json/results.rs.
 * @typedef {[code: Buffer, map: Buffer | null, details: string | null] | string} Reply
 */

/**
 * @param {Reply} reply
 * @returns {import('../index.d.ts').TransformResult}
 */
function toResult(reply) {
  if (typeof reply === 'string') throw toError(reply);
  const [code, map, details] = reply;
  const result = { code, map, exports: null, references: null, dependencies: null, warnings: [] };
  return details ? Object.assign(result, JSON.parse(details)) : result;
}

/** @param {string} json */
function toError(json) {
  const { message, ...fields } = JSON.parse(json);
  return Object.assign(fields.data ? new SyntaxError(message) : new Error(message), fields);
}

module.exports = { toError, toResult };
