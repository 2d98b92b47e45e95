import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transformStyleAttribute } from 'honecss';
import { compile } from '../support/table.mjs';

const CSS = '@media print{a{color:red;top:1px;--a:f(b)}}@supports (a:b){}';
const returning = (hook, result, options) => () => compile(CSS, { ...options, visitor: { [hook]: () => result } });
const token = (value) => ({ type: 'token', value });
const selectors = [[{ type: 'type', name: 'a' }]];

test('what a visitor throws comes out unchanged', () => {
  for (const thrown of [new RangeError('mine'), 'text', undefined, { code: 1 }]) {
    const visitor = {
      Length() {
        throw thrown;
      },
    };
    const isThrown = (error) => error === thrown;
    assert.throws(() => compile(CSS, { visitor, errorRecovery: true }), isThrown);
    assert.throws(() => transformStyleAttribute({ code: 'top:1px', visitor }), isThrown);
  }
});

test('a malformed result is an error that names the hook and the field', () => {
  const rows = [
    ['Length', { unit: 'px', value: '1' }, 'result.value must be a finite number, but is "1"'],
    ['Length', { unit: 'px;', value: 1 }, 'result.unit must be a unit, such as "px", but is "px;"'],
    ['Length', 1, 'result must be an object, but is 1'],
    ['Length', Promise.resolve(), 'result must be an object, but is a promise, and visitors are synchronous'],
    ['Color', { type: 'rgb', r: 0, g: 0, alpha: 1 }, 'result.b must be a finite number, but is undefined'],
    ['DashedIdent', 'a', 'result must be a name that starts with --, but is "a"'],
    ['Selector', [{ type: 'class' }], 'result[0].name must be a string that is not empty, but is undefined'],
    [
      'Declaration',
      { property: 'transform', value: [] },
      'result.raw must be a string, as transform has no typed value, but is undefined',
    ],
    ['DeclarationExit', [{ property: 'margin', value: {} }], 'result[0].value.top must be an object, but is undefined'],
    [
      'Function',
      [token({ type: 'parenthesis-block' })],
      'result must be a list whose brackets match, but is an array of 1',
    ],
    ['Token', token({ type: 'delim', value: '"' }), 'result.value.value must be one punctuation mark, but is "\\""'],
    ['MediaQuery', { mediaType: 'a', qualifier: 'b' }, 'result.qualifier must be one of only, not, but is "b"'],
    [
      'Rule',
      { type: 'style', value: { selectors, declarations: { declarations: [{ property: 'top', raw: 1 }] } } },
      'result.value.declarations.declarations[0].raw must be a string, but is 1',
    ],
    [
      'StyleSheet',
      { rules: [], licenseComments: ['*/'] },
      'result.licenseComments[0] must be text without "*/", but is "*/"',
    ],
  ];
  for (const [hook, result, fault] of rows) {
    assert.throws(returning(hook, result), {
      name: 'TypeError',
      message: `The ${hook} visitor returned a malformed value: ${fault}`,
    });
  }
});

test('CSS that cannot stand where it is put is an error, even with errorRecovery', () => {
  const unknown = (prelude) => ({ type: 'unknown', value: { name: 'a', prelude } });
  const rows = [
    ['Declaration', { property: 'top', raw: '0;left:0' }],
    ['Declaration', { property: 'top', raw: '0}b{top:0' }],
    ['Declaration', { property: 'top', raw: '0}' }],
    ['Declaration', { property: 'top', raw: '"\n' }],
    ['Function', { raw: ';' }],
    ['Function', { raw: ')' }],
    ['MediaQuery', { raw: 'print{}a' }],
    ['SupportsCondition', { type: 'unknown', value: 'a' }],
    ['Selector', [{ type: 'combinator', value: 'child' }]],
    [
      'Rule',
      { type: 'nested-declarations', value: { declarations: { declarations: [{ property: 'top', raw: '0' }] } } },
    ],
    ['Rule', unknown([token({ type: 'semicolon' }), { raw: '@b' }])],
  ];
  for (const [hook, result] of rows) {
    for (const errorRecovery of [false, true]) {
      const message = new RegExp(`^The ${hook} visitor returned invalid CSS: `);
      assert.throws(
        returning(hook, result, { errorRecovery }),
        { name: 'SyntaxError', message, data: { type: 'VisitorError' } },
        JSON.stringify(result),
      );
    }
  }
});

const WRAPPERS = {
  Rule: [{ type: 'ignored' }, (inner) => ({ type: 'starting-style', value: { rules: inner } })],
  Function: [{ raw: 'a' }, (inner) => ({ type: 'function', value: { name: 'g', arguments: inner } })],
  Selector: [selectors[0], (inner) => [{ type: 'pseudo-class', kind: 'not', selectors: inner }]],
  SupportsCondition: [{ type: 'selector', value: 'a' }, (inner) => ({ type: 'and', value: inner })],
};

function nest([leaf, wrap], depth, width = 1) {
  let node = leaf;
  for (let level = 0; level < depth; level++) node = wrap(Array(width).fill(node));
  return node;
}

test('deep, cyclic and self-multiplying results are errors', () => {
  for (const [hook, wrapper] of Object.entries(WRAPPERS)) {
    assert.throws(returning(hook, nest(wrapper, 200)), /nested more than 128 levels deep/, hook);
    assert.throws(returning(hook, nest(wrapper, 100_000)), /is nested too deeply, or contains itself/, hook);
    assert.throws(returning(hook, nest(wrapper, 60, 2)), /is too large/, hook);
    const children = [];
    const cyclic = wrapper[1](children);
    children.push(cyclic, cyclic);
    assert.throws(returning(hook, cyclic), /is nested too deeply, or contains itself/, hook);
  }
});

test('a visitor that keeps wrapping its own results is stopped', () => {
  const visitors = [
    { Rule: { style: (rule) => WRAPPERS.Rule[1]([rule]) } },
    { Function: (value) => WRAPPERS.Function[1]([{ type: 'function', value }]) },
    { SupportsCondition: (value) => ({ type: 'not', value }) },
  ];
  for (const visitor of visitors) assert.throws(() => compile(CSS, { visitor }), /nested more than 128 levels deep/);
});

test('the deepest stylesheet that is allowed can be visited', () => {
  const css = `${'a{'.repeat(127)}${':not('.repeat(127)}a${')'.repeat(127)}{--a:${'f('.repeat(127)}1px${')'.repeat(127)}`;
  const visitor = { StyleSheet: (sheet) => sheet, Length: (length) => length };
  assert.equal(compile(css, { visitor }), compile(css));
});

test('compilations that start one another without end are stopped', () => {
  const visitor = { Length: () => void compile(CSS, { visitor }) };
  assert.throws(() => compile(CSS, { visitor }), { name: 'RangeError', message: /more than 16 nested compilations/ });
  assert.equal(compile('a{top:1px}', { visitor: { Length() {} } }), 'a{top:1px}');
});

test('malformed options are rejected', () => {
  const rows = [
    [{ visitor: 1 }, 'options.visitor to be an object'],
    [{ visitor: { Length: {} } }, 'options.visitor.Length to be a function'],
    [{ visitor: { Rule: { unknown: { a: 1 } } } }, 'options.visitor.Rule.unknown.a to be a function'],
    [{ visitor: ({ addDependency }) => addDependency({ type: 'file' }) }, 'addDependency'],
    [{ customAtRules: { a: { body: 'b' } } }, 'options.customAtRules.a.body'],
    [{ customAtRules: { a: { prelude: '<b>' } } }, 'options.customAtRules.a.prelude'],
  ];
  for (const [options, path] of rows)
    assert.throws(() => compile(CSS, options), { code: 'InvalidArg', message: new RegExp(path) });
});
