'use strict';

const native = require('../native.js');
const { invalidArgument } = require('../schema.js');
const { Builder } = require('./build.js');
const { Locator } = require('./locations.js');

const CONTEXTS = new Set([
  'stylesheet',
  'atrule',
  'atrulePrelude',
  'mediaQueryList',
  'mediaQuery',
  'condition',
  'rule',
  'selectorList',
  'selector',
  'block',
  'declarationList',
  'declaration',
  'value',
]);

/** @typedef {{message: string, offset: number, record: number}} Report */

/** @param {import('./index.d.ts').ParseOptions} options */
function encode(options) {
  const context = options.context === 'default' ? 'stylesheet' : options.context || 'stylesheet';
  if (!CONTEXTS.has(context)) throw invalidArgument(`Unknown context \`${context}\``);
  return JSON.stringify({
    context,
    atrule: String(options.atrule ?? ''),
    kind: options.kind ?? 'media',
    parseAtrulePrelude: Boolean(options.parseAtrulePrelude ?? true),
    parseRulePrelude: Boolean(options.parseRulePrelude ?? true),
    parseValue: Boolean(options.parseValue ?? true),
    parseCustomProperty: Boolean(options.parseCustomProperty),
    comments: Boolean(options.onComment),
  });
}

/** @type {typeof import('./index.d.ts').parse} */
function parse(code, given) {
  if (typeof code !== 'string') throw invalidArgument(`Expected the CSS to be a string, but got ${typeof code}`);
  const options = given ?? {};
  const { onParseError } = options;
  const [records, faults] = native.detail(code, /^[\uFEFF\uFFFE]/.test(code) ? 1 : 0, encode(options));
  /** @type {{reports: Report[], failure: Report | null}} */
  const { reports, failure } = faults ? JSON.parse(faults) : { reports: [], failure: null };

  let locator = options.positions ? new Locator(code, options) : null;
  const builder = new Builder(code, records, locator, options);
  /** @param {Report} report */
  const toError = ({ message, offset }) => {
    locator ??= new Locator(code, options);
    return locator.error(message, offset);
  };
  if (onParseError) for (const report of reports) onParseError(toError(report), builder.buildThrough(report.record));
  const root = builder.buildThrough(records.length / 4 - 1);
  if (failure) throw toError(failure);
  return root;
}

module.exports = { parse };
