import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { classLists, compileModule, moduleErrors, moduleTable } from './support/modules.mjs';

test('generated names never change', () => {
  const rows = [
    ['test.css', undefined, '[hash]_[local]', 'EgL3uq_a'],
    ['3.css', undefined, '[hash]_[local]', '_035rWq_a'],
    ['3.css', undefined, '[local]_[hash]', 'a_035rWq'],
    ['dir/1my.module.css', undefined, '[name]-[local]', '1my-module-a'],
    ['test.css', undefined, '[content-hash]_[local]', 'ufC06G_a'],
    ['/r/a/b.css', '/r', '[hash][local]', 'SwpJaWa'],
    ['/r/a/b.css', '/r/c/d', '[hash][local]', 'AhDdHqa'],
    ['/r/a/b.css', undefined, '[hash][local]', 'GeiOVaa'],
    ['C:\\r\\a\\b.css', 'C:\\r', '[name][hash][local]', 'bSwpJaWa'],
  ];
  for (const [filename, projectRoot, pattern, name] of rows) {
    assert.equal(compileModule('.a{--b:0}', { pattern }, { filename, projectRoot }).exports.a.name, name);
  }
});

test('a bad pattern says what is wrong', () => {
  const rows = [
    ['', /it is empty/],
    ['[hash', /'\[' is not closed/],
    ['[path]', /\[path\] is none of/],
  ];
  for (const [pattern, message] of rows)
    assert.throws(() => compileModule('', { pattern }), { message, code: 'InvalidArg' });
  assert.throws(() => compileModule('', { pattern: '[name][local]' }, { filename: '' }), /needs a filename/);
});

test('exports are null unless the input is a module', () => {
  const { exports, references } = transform({ code: '.a{top:0}', cssModules: false });
  assert.deepEqual([exports, references], [null, null]);
  const empty = transform({ code: '', cssModules: true });
  assert.deepEqual([empty.exports, empty.references], [{}, {}]);
});

test('exports are in source order, and say what the module uses', () => {
  const { exports } = compileModule('.z{--y:var(--x);animation:w}#v{}@keyframes u{}', { dashedIdents: true });
  assert.deepEqual(
    Object.entries(exports).map(([key, { name, isReferenced }]) => [key, name, isReferenced]),
    [
      ['z', 'm_z', false],
      ['--y', '--m_y', false],
      ['--x', '--m_x', true],
      ['w', 'm_w', true],
      ['v', 'm_v', false],
      ['u', 'm_u', false],
    ],
  );
});

test('any name is an own key of exports', () => {
  const { exports } = compileModule('.__proto__,.constructor,.a\\"\\\\b{top:0}');
  assert.deepEqual(Object.keys(exports), ['__proto__', 'constructor', 'a"\\b']);
  assert.equal(Object.getPrototypeOf(exports), Object.prototype);
  assert.equal(exports['a"\\b'].name, 'm_a"\\b');
});

test('composes', () => {
  const rows = [
    ['.a{composes:b c;composes:b}.b{}', { a: 'm_a m_b m_c', b: 'm_b' }],
    ['.a,:local(.b),:local .c{composes:g from global}', { a: 'm_a g', b: 'm_b g', c: 'm_c g' }],
    ['.a{composes:b c from "f",global(g) d}', { a: 'm_a b@f c@f g m_d' }],
    ['@layer x{.a{p{top:0}composes:b}}', { a: 'm_a m_b' }],
    ['@value b as c from "f";.a{composes:c}', { a: 'm_a b@f', c: '--Nxs1Sq' }],
    ['@value f:"g";.a{composes:b from f}', { a: 'm_a b@g', f: '"g"' }],
  ];
  for (const [code, expected] of rows) assert.deepEqual(classLists(compileModule(code)), expected);
  assert.equal(transform({ code: '.a{composes:b}', cssModules: true, minify: true }).code.toString(), '');
});

test('a malformed composes stays, with a warning', () => {
  const { code, warnings } = compileModule('.a{composes:b from c}');
  assert.equal(code, '.m_a{composes:b from c}');
  assert.deepEqual(
    warnings.map(({ type, loc }) => [type, loc.column]),
    [['InvalidDeclaration', 4]],
  );
});

moduleErrors('where composes cannot stand', [
  ['.a .b{composes:c}', 'InvalidComposesSelector 1:7'],
  ['.a,#b{composes:c}', 'InvalidComposesSelector 1:7'],
  [':global(.a){composes:c}', 'InvalidComposesSelector 1:13'],
  [':global{.a{composes:c}}', 'InvalidComposesSelector 1:12'],
  ['.a{.b{composes:c}}', 'InvalidComposesNesting 1:7'],
  ['@media print{.a{composes:c}}', 'InvalidComposesNesting 1:17'],
  ['.a{@media print{composes:c}}', 'InvalidComposesNesting 1:17'],
]);

test('names from other files become placeholders', () => {
  const css = '@value b as c from "./x.css";p{top:var(--a from "./x.css");left:var(--a from "./x.css",c)}';
  const { code, references } = compileModule(css, { pattern: undefined, dashedIdents: true });
  const [value] = Object.keys(references);
  assert.equal(code, `p{top:var(--YeOGKG);left:var(--YeOGKG,${value})}`);
  assert.deepEqual(references, {
    [value]: { type: 'dependency', name: 'b', specifier: './x.css' },
    '--YeOGKG': { type: 'dependency', name: '--a', specifier: './x.css' },
  });
});

moduleTable('@value', [
  ['@value a:1px;@value b calc(a*2);p{margin:a b;--c:a}', 'p{margin:1px calc(1px*2);--c:1px}'],
  ['p{top:a}@value a:1px;@value a:2px;', 'p{top:2px}'],
  ['@value a:a a;p{--b:a "a" url(a) a()}', 'p{--b:a a "a" url(a) a()}'],
  ['@value s:(width<1px);@value t:print;@media t and s{}', '@media print and (width<1px){}'],
  ['@value width:1px;@container (width:width){}', '@container(width:1px){}'],
  ['@value k:fade;@value c:card;.c{animation:k}', '.m_card{animation:m_fade}'],
  ['@value a:1px;@import "b";', '@import"b";'],
]);

test('values and :export are exported as text', () => {
  const result = compileModule('@value gap: 0.50em;:export{Width:calc(gap + 1px);font:"A B", serif;__proto__:#FFF}');
  assert.deepEqual(Object.entries(classLists(result)), [
    ['gap', '0.50em'],
    ['Width', 'calc(0.50em + 1px)'],
    ['font', '"A B", serif'],
    ['__proto__', '#FFF'],
  ]);
  assert.deepEqual([result.code, result.warnings], ['', []]);
});

test('a value hides a class of its name, with a warning', () => {
  const result = compileModule('.a{top:0}:export{a:1}');
  assert.deepEqual([classLists(result), result.warnings[0].type], [{ a: '1' }, 'InvalidModuleValue']);
});

moduleErrors('malformed values', [
  ['@value;', 'InvalidModuleValue 1:1'],
  ['@value a:b{}', 'InvalidModuleValue 1:1'],
  ['@value a b c from "f";', 'InvalidModuleValue 1:8'],
  ['@value a from f;', 'InvalidModuleValue 1:15'],
  ['@value a:red!important;', 'InvalidModuleValue 1:13'],
  [':import("f"){a:b c}', 'InvalidModuleValue 1:14'],
  [':export{p{top:0}}', 'InvalidModuleValue 1:9'],
]);

test('what multiplies meets a limit', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
  const inputs = [
    lines(60, (index) => `@value v${index + 1}:v${index} v${index};`),
    lines(200, (index) => `@value v${index + 1}:f(v${index});`),
    `@value a:${'b'.repeat(50_000)};${'p{top:a}'.repeat(1000)}`,
    `@value a:${'b'.repeat(50_000)};${'.a{}'.repeat(1000)}`,
    `.a${lines(3000, (index) => `,.a${index}`)}{composes:${lines(3000, (index) => `b${index} `)}}`,
  ];
  for (const input of inputs) assert.throws(() => compileModule(input), { data: { type: 'LimitExceeded' } });
});
