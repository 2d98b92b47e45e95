'use strict';

const { LAYOUTS } = require('./at-rules.js');
const { CssParseError, parse } = require('./parse.js');
const { stringify } = require('./stringify.js');

const types = ['stylesheet', 'rule', 'declaration', 'comment', 'keyframe', ...LAYOUTS.keys()];
const CssTypes = Object.fromEntries(
  types.map((type) => [type.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), type]),
);

module.exports = { CssParseError, CssTypes, parse, stringify, default: { parse, stringify } };
