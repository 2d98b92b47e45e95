import cssTree from './index.js';

export const {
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
} = cssTree;
