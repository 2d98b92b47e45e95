import cssTree from './index.js';

export const {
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
} = cssTree;
