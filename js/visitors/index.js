'use strict';

const { composeVisitors } = require('./compose.js');

/**
 * The host for a compilation that has a visitor or custom at-rules. No other loads the code for nodes.
 * @param {{ visitor?: unknown, customAtRules?: unknown }} options
 */
function hostFor(options) {
  if ((options.visitor ?? options.customAtRules ?? null) === null) return undefined;
  const { Host } = require('./host.js');
  return new Host(options);
}

module.exports = { composeVisitors, hostFor };
