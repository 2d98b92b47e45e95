'use strict';

const { ident, string, url } = require('./escapes.js');
const { generate } = require('./generate.js');
const { List } = require('./list.js');
const { isCustomProperty, keyword, property, vendorPrefix } = require('./names.js');
const { parse } = require('./parse.js');
const { clone, find, findAll, findLast, fromPlainObject, toPlainObject, walk } = require('./walk.js');

module.exports = {
  List,
  clone,
  find,
  findAll,
  findLast,
  fromPlainObject,
  generate,
  ident,
  isCustomProperty,
  keyword,
  parse,
  property,
  string,
  toPlainObject,
  url,
  vendorPrefix,
  walk,
};
