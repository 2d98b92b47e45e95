import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { compile } from './support/table.mjs';

// Input, error type, line:column, part of the message, and what errorRecovery keeps.
const broken = [
  ['a{top:0;*zoom:1;left:0}', 'InvalidDeclaration', '1:9', 'errorRecovery', 'a{top:0;left:0}'],
  ['a{\n  color red;top:0}', 'InvalidDeclaration', '2:9', "Expected ':'", 'a{top:0}'],
  ['a{// b\ntop:0;left:0}', 'InvalidDeclaration', '1:3', '// comments', 'a{left:0}'],
  ['a{content:"b\n;top:0}', 'UnexpectedToken', '1:11', 'Unclosed string', 'a{top:0}'],
  ['a{background:url(b c);top:0}', 'UnexpectedToken', '1:14', 'url()', 'a{top:0}'],
  ['@import"a"url(b c', 'UnexpectedToken', '1:11', 'url()', '@import"a"url(b c );'],
  ['a{left:1);top:0}', 'UnexpectedToken', '1:9', "')'", 'a{top:0}'],
  ['a{top:0};b{top:1px}c{top:2px}', 'UnexpectedToken', '1:9', 'drop the rule', 'a{top:0}c{top:2px}'],
  ['a{top:0}}b{top:1px}c{top:2px}', 'UnexpectedToken', '1:9', 'no block is open', 'a{top:0}c{top:2px}'],
  ['@media print{top:0}a{top:0}', 'UnexpectedToken', '1:14', 'inside a style rule', '@media print{}a{top:0}'],
  ['a{top:0}b', 'EndOfInput', '1:9', 'end of input', 'a{top:0}'],
  ['a..b{top:0}c{top:0}', 'SelectorError', '1:3', 'class name', 'c{top:0}'],
  ['.-->a{top:0}b{top:0}', 'SelectorError', '1:2', "'-->'", 'b{top:0}'],
  ['a,{top:0}', 'SelectorError', '1:3', 'expected a selector', ''],
  ['>a{top:0}', 'SelectorError', '1:1', 'combinator', ''],
  ['a{&-b{top:0}left:0}', 'SelectorError', '1:4', 'cannot join', 'a{left:0}'],
  ['[a=1]{top:0}', 'SelectorError', '1:4', 'quoted string', ''],
  ['a:nth-child(x){top:0}', 'SelectorError', '1:13', 'An+B', ''],
  ['a:url(b){top:0}', 'SelectorError', '1:7', 'url()', ''],
  ['a>>>b{top:0}', 'SelectorError', '1:2', 'deepSelectorCombinator', ''],
  ['a{top:0}@import "b";', 'UnexpectedImportRule', '1:9', '@import', 'a{top:0}'],
  ['@import"a";@layer b;@import"c";', 'UnexpectedImportRule', '1:21', '@import', '@import"a";@layer b;'],
  ['a{top:0}@namespace "b";', 'UnexpectedNamespaceRule', '1:9', '@namespace', 'a{top:0}'],
  ['@media print and{a{top:0}}', 'InvalidMediaQuery', '1:8', 'media query', '@media print and{a{top:0}}'],
  ['@layer a b{c{top:0}}d{top:0}', 'AtRulePreludeInvalid', '1:8', 'layer name', 'd{top:0}'],
  ['@keyframes :global a b{}', 'AtRulePreludeInvalid', '1:12', 'a name', ''],
  ['@supports a{b{top:0}}', 'AtRulePreludeInvalid', '1:11', 'condition', ''],
  ['@font-face;a{top:0}', 'AtRuleBodyInvalid', '1:1', 'a block', 'a{top:0}'],
  ['@keyframes a{.b{top:0}to{top:0}}', 'UnexpectedToken', '1:14', 'keyframe selector', '@keyframes a{to{top:0}}'],
  ['/*😀*/\r\n\r.é😀{b}', 'InvalidDeclaration', '3:7', "Expected ':'", '.é😀{}'],
];

for (const [code, type, position, cause, recovered] of broken) {
  test(`broken: ${JSON.stringify(code)}`, () => {
    const [line, column] = position.split(':').map(Number);
    assert.throws(
      () => compile(code),
      (error) => {
        assert.ok(error instanceof SyntaxError);
        assert.ok(error.message.includes(cause), error.message);
        assert.deepEqual(
          [error.fileName, error.source, error.loc, error.data.type],
          ['test.css', code, { line, column }, type],
        );
        return true;
      },
    );
    const result = transform({ filename: 'test.css', code, minify: true, optimize: false, errorRecovery: true });
    assert.equal(result.code.toString(), recovered);
    assert.deepEqual(
      result.warnings.map((warning) => [warning.type, warning.loc]),
      [[type, { filename: 'test.css', line, column }]],
    );
  });
}

test('unknown at-rules and pseudos warn, and prefixed pseudos do not', () => {
  const { warnings } = transform({ code: '@foo;a:bar::baz:-x-y:window-inactive{top:0}' });
  assert.deepEqual(
    warnings.map(({ type, value, loc }) => [type, value, loc.column]),
    [
      ['AtRuleInvalid', 'foo', 1],
      ['SelectorError', { type: 'UnsupportedPseudoClass', value: 'bar' }, 7],
      ['SelectorError', { type: 'UnsupportedPseudoElement', value: 'baz' }, 11],
    ],
  );
  assert.match(warnings[1].message, /^'bar' is not recognized as a valid pseudo-class/);
});
