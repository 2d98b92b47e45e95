'use strict';

const { ident, string, url } = require('./escapes.js');
const { generate } = require('./generate.js');
const { Lexer } = require('./lexer.js');
const { List } = require('./list.js');
const { isCustomProperty, keyword, property, vendorPrefix } = require('./names.js');
const { parse } = require('./parse.js');
const { clone, find, findAll, findLast, fromPlainObject, toPlainObject, walk } = require('./walk.js');

const lexer = new Lexer([]);

/** @type {(extension: import('./lexer.js').Extension, base?: typeof lexer) => object} */
function fork(extension, base = lexer) {
  const extended = new Lexer([extension, ...base.extensions]);
  return { ...module.exports, lexer: extended, fork: (/** @type {object} */ more) => fork(more, extended) };
}

module.exports = {
  List,
  clone,
  find,
  findAll,
  findLast,
  fork,
  fromPlainObject,
  generate,
  ident,
  isCustomProperty,
  keyword,
  lexer,
  parse,
  property,
  string,
  toPlainObject,
  url,
  vendorPrefix,
  walk,
};
