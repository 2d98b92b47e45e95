'use strict';

const native = require('./native.js');
const { codeOf, encodeTransformOptions } = require('./options.js');
const { toError } = require('./results.js');

/** @type {typeof import('../index.d.ts').validate} */
function validate(options) {
  const encoded = encodeTransformOptions(options);
  const reply = native.validate(codeOf(options), encoded);
  if (!reply.startsWith('[')) throw toError(reply);
  return JSON.parse(reply);
}

module.exports = { validate };
