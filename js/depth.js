'use strict';

/** Well above what the parsers make, and well below what overflows the stack. */
const MAX_DEPTH = 1000;

/**
 * Stops a walk over objects that callers may have made.
 * @param {number} depth
 */
function checkDepth(depth) {
  if (depth > MAX_DEPTH) throw new RangeError(`The tree is more than ${MAX_DEPTH} nodes deep, or contains itself`);
}

module.exports = { checkDepth };
