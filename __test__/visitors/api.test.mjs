import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as honecss from 'honecss';
import * as lightningcss from 'lightningcss';
import { browsers, compile } from '../support/table.mjs';

const { composeVisitors, transform, transformStyleAttribute } = honecss;
const double = { Length: ({ unit, value }) => ({ unit, value: value * 2 }) };
const ident = (value) => ({ type: 'token', value: { type: 'ident', value } });
const call = (name) => ({ type: 'function', value: { name, arguments: [] } });

test('each occurrence of a declaration is visited, and may change on its own', () => {
  let count = 0;
  const visitor = { Length: ({ unit }) => ({ unit, value: ++count }) };
  assert.equal(compile('a{top:1px}b{top:1px}c{top:1px}', { visitor }), 'a{top:1px}b{top:2px}c{top:3px}');
});

test('a change that is not returned has no effect', () => {
  assert.equal(
    compile('a{top:1px}', { visitor: { Rule: (rule) => void rule.value.selectors.pop(), Length: () => null } }),
    'a{top:1px}',
  );
});

test('results are lowered and optimised', () => {
  const visitor = { Declaration: { top: () => ({ property: 'inset', raw: '0.50px' }) } };
  assert.equal(
    compile('a{top:0}', { visitor, targets: browsers({ chrome: 80 }) }),
    'a{top:.5px;right:.5px;bottom:.5px;left:.5px}',
  );
});

test('the parts of a result are visited, but not the result itself', () => {
  const Declaration = { color: () => ({ property: 'top', raw: '1px' }), top: () => [] };
  assert.equal(compile('a{color:red}', { visitor: { Declaration, ...double } }), 'a{top:2px}');
  assert.equal(
    compile('a{top:f()}', { visitor: { Function: { f: () => ({ raw: 'f(1px)' }) }, ...double } }),
    'a{top:f(2px)}',
  );
});

test('a declaration is written once for each of its prefixes', () => {
  const visitor = { Declaration: { appearance: (it) => ({ ...it, vendorPrefix: ['moz', 'none'] }) } };
  assert.equal(compile('a{-webkit-appearance:none}', { visitor }), 'a{-moz-appearance:none;appearance:none}');
});

test('tokens that would run together are kept apart', () => {
  const visitor = { Function: () => [ident('a'), ident('b'), { type: 'token', value: { type: 'number', value: 1 } }] };
  assert.equal(compile('a{--a:f() c}', { visitor }), 'a{--a:a b 1 c}');
});

test('names and strings stay text', () => {
  const text = '1"}a{\\\n';
  const rows = [
    ['a{top:0}', { Selector: () => [{ type: 'class', name: text }] }, '.\\31\\"\\}a\\{\\\\\\a{top:0}'],
    ['a{--a:url(a)}', { Url: () => ({ url: `${text})` }) }, `a{--a:url('1"}a{\\\\\\a)')}`],
    ['a{--a:a}', { Token: () => ident('url(') }, 'a{--a:url\\(}'],
    ['a{top:0}', { Declaration: () => ({ property: 'a;b', raw: 'c' }) }, 'a{a\\;b:c}'],
    ['a{--a:a}', { Token: () => ident('\uD800') }, 'a{--a:\uFFFD}'],
    [
      'a{--a:a}',
      { Token: () => ({ type: 'token', value: { type: 'dimension', value: 1, unit: 'e3' } }) },
      'a{--a:1\\65 3}',
    ],
  ];
  for (const [css, visitor, expected] of rows) assert.equal(compile(css, { visitor }), expected);
});

test('a name in the stylesheet does not reach the prototype of a hook', () => {
  const visitor = { Function: {}, Rule: { unknown: {} }, EnvironmentVariable: {} };
  const css = '@constructor;a{top:toString()env(__proto__)}';
  assert.equal(compile(css, { visitor }), compile(css));
});

test('a style attribute is visited', () => {
  const visitor = { ...double, Declaration: { color: () => [] }, Rule: assert.fail, StyleSheet: assert.fail };
  assert.equal(transformStyleAttribute({ code: 'top:1px;color:red', visitor }).code.toString(), 'top: 2px');
});

test('a visitor function can add dependencies', () => {
  const added = [
    { type: 'file', filePath: 'a.json' },
    { type: 'glob', glob: '*.html' },
  ];
  const visitor = ({ addDependency }) => ({ Length: () => added.forEach(addDependency) });
  const options = { code: 'a{top:1px}', visitor };
  assert.deepEqual(transform(options).dependencies, added);
  assert.equal(options.visitor, visitor);
  assert.deepEqual(transformStyleAttribute({ code: 'top:1px', visitor }).dependencies, added);
  assert.equal(transform({ code: 'a{}', visitor }).dependencies, null);
});

test('a visitor may compile other CSS', () => {
  const f = ({ arguments: [css] }) => ({
    raw: compile(`a{top:${css.value.value}}`, { visitor: double }).slice(6, -1),
  });
  assert.equal(compile('a{top:f("1px");left:f("2px")}', { visitor: { Function: { f } } }), 'a{top:2px;left:4px}');
});

test('a visitor that overwrites the input does not change the output', () => {
  const code = Buffer.from('a{top:1px}b{left:0}');
  assert.equal(compile(code, { visitor: { Length: () => void code.fill(0xff) } }), 'a{top:1px}b{left:0}');
});

test('composed visitors work as they do in Lightning CSS', () => {
  const rows = [
    ['a{top:1px}', [double, { Length: (it) => ({ ...it, value: it.value + 1 }) }], 'a{top:3px}'],
    ['a{--a:g()}', [{ Function: { f: () => ident('F') } }, { Function: { g: () => call('f') } }], 'a{--a:F}'],
    ['a{--a:g()}', [{ Function: () => ident('a') }, { Token: () => ident('b') }], 'a{--a:a}'],
    [
      'a{color:red}',
      [
        { Declaration: { top: () => ({ property: 'left', raw: '3px' }) } },
        { Declaration: { color: () => ({ property: 'top', raw: '1px' }) } },
      ],
      'a{left:3px}',
    ],
    [
      'a{b:c;d:e;f:g}',
      [{ Declaration: { custom: { b: () => [] } } }, { Declaration: { custom: { d: () => [] } } }],
      'a{f:g}',
    ],
    [
      '@a;@b;c{top:0}',
      [{ Rule: { unknown: { a: () => [] } } }, { Rule: (it) => (it.value.name === 'b' ? [] : undefined) }],
      'c{top:0}',
    ],
    [
      'a{top:0}',
      [
        { Selector: () => [[{ type: 'type', name: 'b' }]] },
        { Selector: (it) => [[...it, { type: 'class', name: 'c' }]] },
      ],
      'b.c{top:0}',
    ],
    ['a{top:1px}', [() => double, double, {}], 'a{top:4px}'],
  ];
  for (const [css, visitors, expected] of rows) {
    for (const tool of [honecss, lightningcss]) {
      const { code } = tool.transform({
        filename: 'a.css',
        code: Buffer.from(css),
        minify: true,
        visitor: tool.composeVisitors(visitors),
      });
      assert.equal(code.toString(), expected);
    }
  }
  assert.equal(composeVisitors([double]), double);
  assert.deepEqual(composeVisitors([]), {});
});

test('a composed visitor sees every node that another returns', () => {
  const twice = { Declaration: { top: (it) => [it, { property: 'left', value: it.value }] } };
  const rename = { Declaration: (it) => ({ ...it, property: `margin-${it.property}` }) };
  assert.equal(compile('a{top:0}', { visitor: composeVisitors([twice, rename]) }), 'a{margin-top:0;margin-left:0}');
});

const customAtRules = { m: { prelude: '<length>', body: 'style-block' }, s: {} };

test('a custom at-rule that no visitor removes is compiled and kept, with no warning', () => {
  const run = (visitor) =>
    transform({ code: '@m 1px{top:1.0px;a{@m 2px{top:2px}}}@m 0{}@s;@other;', minify: true, customAtRules, visitor });
  assert.equal(run().code.toString(), '@m 1px{top:1px;a{@m 2px{top:2px}}}@m 0{}@s;@other;');
  assert.equal(run(double).code.toString(), '@m 2px{top:2px;a{@m 4px{top:4px}}}@m 0{}@s;@other;');
  assert.deepEqual(
    run().warnings.map(({ value }) => value),
    ['other'],
  );
});

test('a custom at-rule that breaks its definition is an error', () => {
  const rows = [
    ['@m a{}', 'Invalid @m rule: expected <length>'],
    ['@m 1px;', 'Invalid @m rule: expected a block'],
    ['@s a;', 'Invalid @s rule: expected nothing after its name'],
    ['@s{}', "Invalid @s rule: expected a ';' after it, not a block"],
  ];
  for (const [css, message] of rows) {
    assert.throws(() => compile(`\n${css}`, { customAtRules }), {
      name: 'SyntaxError',
      message,
      loc: { line: 2, column: 1 },
    });
    const { code, warnings } = transform({ code: `${css}a{top:0}`, minify: true, customAtRules, errorRecovery: true });
    assert.deepEqual([code.toString(), ...warnings.map((it) => it.message)], ['a{top:0}', message]);
  }
});
