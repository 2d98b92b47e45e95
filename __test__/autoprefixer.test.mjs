// For real stylesheets with their prefixes stripped, we add all that autoprefixer adds, but for what
// docs/prefixes.md explains.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import autoprefixer from 'autoprefixer';
import browserslist from 'browserslist';
import postcss from 'postcss';
import { corpus } from '../benches/corpus.mjs';
import { compile } from './support/table.mjs';

const QUERIES = [
  'chrome >= 111, firefox >= 114, safari >= 16.4, ios_saf >= 16.4',
  'chrome >= 80, firefox >= 78, safari >= 13, ios_saf >= 13, edge >= 18, samsung >= 10',
  'ie >= 10, chrome >= 30, firefox >= 28, safari >= 6.1, ios_saf >= 7, android >= 4.1, edge >= 12',
];

const PREFIXED = /(?<![\w-])-(?:webkit|moz|ms|o)-[\w-]+/g;
const VENDOR_PREFIXES = 1 << 18;
const OTHER_FEATURES = ((1 << 21) - 1) ^ VENDOR_PREFIXES;

/** Matched against `context | selector | declaration`. */
const EXPLAINED = [
  /\| @supports [^|]*\|$/,
  /-webkit-[\w-]*gradient\(.*var\(|var\(.*-webkit-[\w-]*gradient\(/,
  /:not\(.*:-moz-placeholder/,
  /(height|block-size):-moz-available$/,
  /-ms-grid-/,
  // A rule that holds only nested rules.
  /\| &:not\(:has\([^|]*\|$/,
  /-ms-writing-mode:bt-/,
  // Names and values that no browser has had.
  /-webkit-text-decoration-skip-ink:/,
  /grid-(auto|template)-\w+:.*-webkit-(min|max)-content/,
  /-(pack|align):(baseline|space-evenly|left|right|normal|self-start|self-end)$/,
  /-webkit-box-ordinal-group:(NaN|-\d+)$/,
  /:""$/,
];

function withoutPrefixes(code) {
  const root = postcss.parse(code);
  root.walk((node) => {
    const text = { decl: `${node.prop} ${node.value}`, rule: node.selector, atrule: `${node.name} ${node.params}` };
    // Old flexbox has other values, so what comes from var() cannot be translated.
    const isUntranslatable = /^(order|flex-grow|flex-direction) .*var\(/.test(text.decl);
    if (isUntranslatable || text[node.type]?.match(PREFIXED)) node.remove();
  });
  // Utility classes repeat for each breakpoint, which adds only time.
  const seen = new Set();
  root.walkRules((rule) => {
    const key = `${rule.parent.name} ${rule.selector.match(/(?<!\\):[\w-]+/g)} ${rule.nodes.join()}`;
    if (seen.has(key)) rule.remove();
    seen.add(key);
  });
  return root.toString();
}

/** Each prefixed declaration, selector and at-rule, with what encloses it. */
function prefixedThings(code) {
  const things = new Set();
  const nameOf = (node) => node.selector ?? (node.name && `@${node.name} ${node.params}`);
  const pathOf = (node) => (node.parent ? `${pathOf(node.parent)} | ${nameOf(node)}` : '');
  postcss.parse(code).walk((node) => {
    if (node.type === 'rule') {
      for (const selector of node.selectors.filter((each) => each.match(PREFIXED))) things.add(`| ${selector} |`);
    } else if (node.type === 'atrule') {
      if (nameOf(node).match(PREFIXED)) things.add(`| ${nameOf(node)} |`);
    } else if (node.type === 'decl') {
      // A declaration in a prefixed rule is covered by the one in the standard rule.
      const path = pathOf(node.parent).replace(/@supports[^|]*/g, '@supports ');
      if (path.match(PREFIXED)) return;
      const inValue = node.value.match(PREFIXED) ?? [];
      const isList = /transition(-property)?$/.test(node.prop);
      const values = isList ? [...inValue, ...(node.prop.match(PREFIXED) ? ['…'] : [])] : [node.value];
      if (!node.prop.match(PREFIXED) && inValue.length === 0) return;
      for (const value of values) things.add(`${path} | ${node.prop}:${value}`);
    }
  });
  return things;
}

const sheets = corpus.map(({ name, code }) => ({ name, code: withoutPrefixes(code.toString()) }));

for (const query of QUERIES) {
  test(query, () => {
    const options = { optimize: false, errorRecovery: true };
    const theirs = postcss([autoprefixer({ overrideBrowserslist: browserslist(query), grid: false })]);
    const missing = sheets.flatMap(({ name, code }) => {
      const expected = prefixedThings(compile(theirs.process(code, { from: undefined }).css, options));
      const actual = prefixedThings(compile(code, { ...options, targets: query, exclude: OTHER_FEATURES }));
      return [...expected].filter((thing) => !actual.has(thing)).map((thing) => `${name} ${thing}`);
    });
    assert.deepEqual(
      missing.filter((thing) => !EXPLAINED.some((pattern) => pattern.test(thing))),
      [],
    );
  });
}
