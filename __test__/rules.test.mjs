import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CURRENT, compile, table } from './support/table.mjs';

table('empty rules', [
  ['a{}b{c{}}@media print{d{}}@font-face{}@page{}@layer{}', ''],
  ['a{top:0;b{}/*! c */left:0}', 'a{top:0;left:0}'],
  ['@layer a{}@layer b,a;c{top:0}', '@layer a,b;c{top:0}'],
  ['@layer a{b{top:0}}@layer a;', '@layer a{b{top:0}}'],
  ['@keyframes a{50%{}}', '@keyframes a{}'],
  ['a{top:0;b{}left:0}', 'a{top:0;left:0}'],
  'a{@layer b{}}',
  '@foo{}',
]);

table('rules with one selector', [
  ['a{top:0}a{left:0}', 'a{top:0;left:0}'],
  ['a{top:2px}b{@c}a{top:1px}@d{}a{top:0}', 'b{@c}@d{}a{top:0}'],
  ['a{@b}c{top:0}a{@d}c{top:0}', 'a{@b;@d}c{top:0}'],
  ['a{top:0}b{color:red}a{left:0}', 'a{top:0;left:0}b{color:red}'],
  ['a{top:0}b{left:1px}a{left:0}', 'b{left:1px}a{top:0;left:0}'],
  ['a{top:0}/*! b */a{left:0}', 'a{top:0;left:0}/*! b */'],
  ['a{top:0;b{top:1px}}a{left:0}', 'a{top:0;b{top:1px}left:0}'],
  'a{top:0}b{top:1px;left:1px}a{left:0}',
  'a{top:0}@media print{b{inset:1px}}a{left:0}',
  'a{top:0}b{inset-inline-start:1px}a{left:0}',
  'a{top:0}b{all:unset}a{left:0}',
  'a{top:0}b{foo:0}a{left:0}',
  'a{--b:0}c{--b:1;--d:1}a{--d:0}',
  'a{top:0}@foo;a{left:0}',
]);

table('rules with one body', [
  ['a{top:0}b{top:0}a,c{top:0}', 'a,b,c{top:0}'],
  ['a::-moz-x{top:0}b::-moz-x{top:0}', 'a::-moz-x,b::-moz-x{top:0}'],
  ['a{top:0}b:has(c){top:0}', 'a,b:has(c){top:0}', { targets: CURRENT }],
  'a{top:0}b:has(c){top:0}',
  'a{top:0}b:foo{top:0}',
  'a::-moz-x{top:0}a::-webkit-x{top:0}',
  'a{top:0}b:before:hover{top:0}',
  'a{top:0}b|c{top:0}',
  'a{top:0}b{top:1px}c{top:0}',
  'a{top:0;b{top:1px}}#c{top:0;b{top:1px}}',
]);

table('order matters only between equally specific selectors', [
  ['.a{top:0}.b{top:1px}.c:hover{top:0}', '.a,.c:hover{top:0}.b{top:1px}'],
  ['.a{top:0}b{top:1px;left:1px}.a{left:0}', '.a{top:0;left:0}b{top:1px;left:1px}'],
  '.a{top:0}.b,#c{top:1px}#d{top:0}',
  '.a{top:0}.b{c{top:1px}}#d{top:0}',
  '.a{top:0}:is(.b,#c:foo){top:1px}.d{top:0}',
  '.a{top:0}@scope(.b){c{top:1px}}#d{top:0}',
]);

table(
  'a rule that holds only one nested rule',
  [
    ['a{b{+c{&.d{top:0}}}}', 'a b+c.d{top:0}'],
    'a,#b{c{top:0}}',
    'a{b &{top:0}}',
    'a:before{b{top:0}}',
    ['a{b{top:0}}', 'a{b{top:0}}', { targets: {} }],
  ],
  { targets: CURRENT },
);

const long = `--long:${'x'.repeat(100)}`;
table('shared declarations are factored out where that saves enough', [
  [`a{${long};top:0}b{left:0;${long}}`, `a,b{${long}}a{top:0}b{left:0}`],
  [`a{${long}}b{${long};top:0}c{${long};top:1px}`, `a,b,c{${long}}b{top:0}c{top:1px}`],
  'a{color:red;top:0}b{color:red;left:0}',
  `a{${long};top:0}b:foo{${long};left:0}`,
  `a{${long};top:0}b{${long};--long:1 !ie}`,
  `a{${long};top:0}b{all:unset;${long}}`,
  [`a{${long};top:0}b{${long}}`, `a{${long};top:0}b{${long}}`, { optimize: { factorRules: false } }],
]);

test('a merged list stays short enough for every browser to read to its end', () => {
  const output = compile(Array.from({ length: 10_000 }, (_, index) => `.a${index}{top:0}`).join(''));
  assert.deepEqual(
    output.match(/[^}]+\}/g).map((rule) => rule.split(',').length),
    [4000, 4000, 2000],
  );
});

table('blocks with one condition or layer', [
  ['@media print{a{top:0}}@media print{a{left:0}}', '@media print{a{top:0;left:0}}'],
  ['@media print{a{top:0}}b{color:red}@media print{c{left:0}}', '@media print{a{top:0}c{left:0}}b{color:red}'],
  [
    '@layer a{b{top:0}}b{top:1px}@layer c{b{top:2px}}@layer a{d{top:3px}}',
    '@layer a{b{top:0}d{top:3px}}b{top:1px}@layer c{b{top:2px}}',
  ],
  '@media print{a{top:0}}b{top:1px}@media print{c{top:2px}}',
  '@media print{a{top:0}}@layer b;@media print{@layer c}',
  '@layer{a{top:0}}@layer{a{top:1px}}',
  '@layer a{b{top:0}}@layer a.c{b{top:1px}}@layer a{@layer d{b{top:2px}}}',
  '@media print{a{top:0}}@keyframes b{to{top:0}}@media print{@keyframes b{to{top:1px}}}',
]);

table('definitions that are made again', [
  ['@keyframes a{to{top:0}}@keyframes a{to{top:1px}}', '@keyframes a{to{top:1px}}'],
  [
    '@font-face{src:url(a)}@font-face{src:url(b)}@font-face{src:url(a)}',
    '@font-face{src:url(b)}@font-face{src:url(a)}',
  ],
  '@-webkit-keyframes a{to{top:0}}@keyframes a{to{top:0}}',
  '@keyframes a{to{top:0}}@media print{@keyframes a{to{top:1px}}}',
  '@counter-style a{system:cyclic;symbols:"a"}@counter-style a{system:cyclic}',
]);

table('keyframes', [
  ['@keyframes "a"{FROM{top:0}50.0%{top:1px}100%{top:2px}}', '@keyframes a{0%{top:0}50%{top:1px}to{top:2px}}'],
  ['@keyframes a{0%{top:0}50%{top:1px}to{top:0}}', '@keyframes a{0%,to{top:0}50%{top:1px}}'],
  '@keyframes a{0%{top:0}to{top:1px}to{top:0}}',
  '@keyframes a{0%{top:0}entry 100%{top:0}}',
  '@keyframes a{0%{top:0}101%{top:0}}',
  '@keyframes"none"{to{top:0}}',
]);

const input = '@media all{a{}b::before{top:0;top:0.5px;margin:0 0}c{--d:0.5}c{left:0}}';
table('each pass has a switch', [
  [input, 'b:before{top:.5px;margin:0}c{--d:.5;left:0}'],
  [input, input, { optimize: false }],
  [input, 'b:before{top:0.5px;margin:0}c{--d:.5;left:0}', { optimize: { values: false } }],
  [input, 'b:before{top:.5px;margin:0}c{--d:0.5;left:0}', { optimize: { customProperties: false } }],
  [input, 'b:before{top:0;top:.5px;margin:0}c{--d:.5;left:0}', { optimize: { overrides: false } }],
  [input, 'b:before{top:.5px;margin:0 0}c{--d:.5;left:0}', { optimize: { shorthands: false } }],
  [input, 'b::before{top:.5px;margin:0}c{--d:.5;left:0}', { optimize: { selectors: false } }],
  [input, '@media all{b:before{top:.5px;margin:0}c{--d:.5;left:0}}', { optimize: { conditions: false } }],
  [input, 'a{}b:before{top:.5px;margin:0}c{--d:.5;left:0}', { optimize: { emptyRules: false } }],
  ['a{top:0}b{}b{top:1px}a{top:2px}', 'b{top:1px}a{top:2px}', { optimize: { emptyRules: false } }],
  [input, 'b:before{top:.5px;margin:0}c{--d:.5}c{left:0}', { optimize: { mergeRules: false } }],
]);
