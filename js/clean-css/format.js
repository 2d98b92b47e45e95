'use strict';

// `format`, as src/clean_css/layout.rs takes it.

const { EOL } = require('node:os');
const { countOf, entriesOf } = require('./switches.js');

const OUTER_BREAKS = [
  'afterAtRule',
  'afterBlockBegins',
  'afterBlockEnds',
  'afterComment',
  'afterRuleEnds',
  'beforeBlockEnds',
];
const BREAKS = [...OUTER_BREAKS, 'afterProperty', 'afterRuleBegins', 'betweenSelectors'];
const SPACES = ['aroundSelectorRelation', 'beforeBlockBegins', 'beforeValue'];

/** @param {string[]} names */
const allOn = (names) => Object.fromEntries(names.map((name) => [name, true]));

/** @type {Map<unknown, object>} */
const PRESETS = new Map([
  ['beautify', { breaks: allOn(BREAKS), spaces: allOn(SPACES), indentBy: 2 }],
  ['keep-breaks', { breaks: allOn(OUTER_BREAKS) }],
]);

const LINE_ENDS = new Map(
  Object.entries({ lf: '\n', unix: '\n', '\n': '\n', crlf: '\r\n', windows: '\r\n', '\r\n': '\r\n' }),
);

/** The most line ends at one place, and the widest step of indentation. */
const MAX_REPEAT = 32;

/** @type {(format: unknown, ignore: import('./switches.js').Ignore) => object} */
function readFormat(format, ignore) {
  const given = Object.fromEntries(entriesOf(PRESETS.get(format) ?? (format || {})));
  const { breaks, spaces, breakWith, indentBy, indentWith, wrapAt, semicolonAfterLastProperty, ...unknown } = given;
  for (const name of Object.keys(unknown)) ignore(`format ${name}`);

  /** @type {(group: unknown, names: string[], read: (value: unknown) => unknown) => object} */
  const readGroup = (group, names, read) => {
    const values = new Map(entriesOf(group, /,/, '='));
    for (const name of values.keys()) if (!names.includes(name)) ignore(`format ${name}`);
    return Object.fromEntries(names.map((name) => [name, read(values.get(name))]));
  };
  return {
    breaks: readGroup(breaks, BREAKS, (value) => countOf(value, MAX_REPEAT) ?? Number(value === true)),
    spaces: readGroup(spaces, SPACES, Boolean),
    lineEnd: LINE_ENDS.get(breakWith) ?? EOL,
    indent: (['tab', '\t'].includes(indentWith) ? '\t' : ' ').repeat(countOf(indentBy, MAX_REPEAT) ?? 0),
    wrapAt: countOf(wrapAt) || null,
    semicolonAfterLastProperty: Boolean(semicolonAfterLastProperty),
  };
}

module.exports = { readFormat };
