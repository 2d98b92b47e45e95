import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { corpus } from '../../benches/corpus.mjs';
import { reader } from '../support/maps.mjs';
import { compile } from '../support/table.mjs';
import { echo } from './echo.mjs';
import { COMMON, OURS } from './samples.mjs';

const same = (node) => node;

function withoutNulls(node) {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map(withoutNulls);
  return Object.fromEntries(
    Object.entries(node).flatMap(([key, value]) => (value === null ? [] : [[key, withoutNulls(value)]])),
  );
}

function assertUnchanged(code, visitor, options) {
  const run = (visitor) =>
    transform({ filename: 'a.css', code, errorRecovery: true, sourceMap: true, ...options, visitor });
  const [plain, visited] = [run(undefined), run(visitor)];
  assert.equal(visited.code.toString(), plain.code.toString());
  assert.ok(visited.map.equals(plain.map), 'the source map changed');
  assert.deepEqual(visited.warnings, plain.warnings);
}

test('a node that comes back as it went, or as a copy, changes nothing', () => {
  for (const css of [...COMMON, ...OURS, 'a{--a:a/**/b}', '@media (a:"b\n),print and{a{top:0}}']) {
    for (const copy of [same, withoutNulls, (node) => JSON.parse(JSON.stringify(node))]) {
      assertUnchanged(css, echo(copy), { optimize: false });
    }
  }
});

for (const { name, code, targets } of corpus) {
  // These two would only repeat the slowest work of their twins.
  const visitor = { ...echo(same), StyleSheetExit: undefined, RuleExit: undefined };
  test(`untouched nodes change nothing in ${name}`, () => assertUnchanged(code, visitor, { minify: true, targets }));
}

test('a node that is written out means what it was read from', () => {
  for (const css of [...COMMON, ...OURS]) {
    const nodesOf = (code, replacement) => {
      const seen = [];
      const visitor = { StyleSheet: () => replacement, StyleSheetExit: (sheet) => void seen.push(sheet) };
      compile(code, { visitor });
      return seen[0];
    };
    const flat = ({ rules }) =>
      JSON.parse(
        JSON.stringify(rules, (key, value) =>
          key === 'loc' ? undefined : typeof value === 'number' ? value.toPrecision(12) : value,
        ),
      );
    const sheet = nodesOf(css);
    // In another compilation there is no original to fall back on.
    assert.deepEqual(flat(nodesOf('', sheet)), flat(sheet), css);
  }
});

const addTop = {
  Rule: {
    style(rule) {
      rule.value.declarations.declarations.push({ property: 'top', raw: '0' });
      return rule;
    },
  },
};

test('the untouched parts of a changed rule keep their spelling and order', () => {
  const rows = [
    [
      'a::before{color:RED!important;--a:#FFF 1.0 +1;z-index:1.0}',
      'a::before{color:RED!important;--a:#FFF 1.0 +1;z-index:1.0;top:0}',
    ],
    ['a{b{color:red}/*! c */>d{}}', 'a{top:0;b{color:red;top:0}/*! c */>d{top:0}}'],
  ];
  for (const [css, expected] of rows) assert.equal(compile(css, { optimize: false, visitor: addTop }), expected);
});

test('source maps lead to where changed and moved rules were written', () => {
  const code = '@wrap;\na {\n  color: red;\n  left: 1px;\n}\nb { right: 2px }';
  const visitor = {
    Rule: {
      unknown: () => [],
      style: (rule) => (rule.value.selectors[0][0].name === 'a' ? addTop.Rule.style(rule) : undefined),
    },
    Length: ({ value }) => ({ unit: 'em', value }),
    StyleSheetExit: (sheet) => ({ ...sheet, rules: sheet.rules.reverse() }),
  };
  const { css, originOf } = reader(transform({ filename: 'a.css', code, sourceMap: true, minify: true, visitor }));
  assert.equal(css, 'b{right:2em}a{color:red;left:1em;top:0}');
  assert.deepEqual(
    ['b{', 'right', 'a{', 'color', 'left', 'top'].map(originOf),
    ['6:0', '6:4', '2:0', '3:2', '4:2', '2:0'].map((at) => `a.css:${at}`),
  );
});
