// The nodes that visitors get and return. A field that is optional here is always there in a node that
// honecss gives, and may be left out of one that a visitor returns.

export type * from './ast/conditions.js';
export type * from './ast/declarations.js';
export type * from './ast/rules.js';
export type * from './ast/selectors.js';
export type * from './ast/tokens.js';
export type * from './ast/values.js';
