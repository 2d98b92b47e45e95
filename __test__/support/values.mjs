import { declarationTable } from './table.mjs';

/** Keeps the passes that work on whole blocks from changing what a table of values expects. */
const VALUES_ONLY = { overrides: false, shorthands: false };

/** A table of single declarations. */
export function valueTable(name, rows, options) {
  declarationTable(name, rows, { optimize: VALUES_ONLY, ...options });
}
