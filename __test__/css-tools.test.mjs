import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import cssTools, { CssParseError, parse, stringify } from 'honecss/css-tools';

const compressed = (css, options) => stringify(parse(css, options), { compress: true });
const sheet = (...rules) => ({ type: 'stylesheet', stylesheet: { rules } });

test('CommonJS and ESM export the same things', () => {
  const required = createRequire(import.meta.url)('honecss/css-tools');
  assert.equal(required.parse, parse);
  assert.equal(required.CssParseError, CssParseError);
  assert.deepEqual(cssTools, { parse, stringify });
});

test('parent is an own property that is not enumerable', () => {
  const tree = parse('@media a { b { c: d } }');
  const [media] = tree.stylesheet.rules;
  assert.equal(tree.parent, null);
  assert.equal(media.parent, tree);
  const descriptor = Object.getOwnPropertyDescriptor(media.rules[0].declarations[0], 'parent');
  assert.deepEqual(descriptor, { value: media.rules[0], writable: true, enumerable: false, configurable: true });
});

test('valid CSS that the original misreads', () => {
  const rows = [
    'a{--b:{c:d};--e:{};}',
    'a{b:"/*c*/";d:url(/*e*/);}',
    'a{b:[c;d];--é:f;--g\\.h:i;}',
    'a[b,c]{d:e;}',
    '@import url(a;b);',
    '@mediax a{}',
    '@keyframes "a b"{entry 10%,exit{a:b;}}',
    ['a{;b:c/*;*/d;e{f:g};h:i}', 'a{b:cd;e{f:g;}h:i;}'],
    ['a{@apply b}', 'a{@apply b;}'],
    ['\uFEFFa/*{*/{b:c}', 'a{b:c;}'],
  ];
  for (const row of rows) {
    const [input, expected] = typeof row === 'string' ? [row, row] : row;
    assert.equal(compressed(input), expected);
  }
});

test('errors, and what `silent` keeps', () => {
  const rows = [
    ['a{b;c:d}', "1:4: property missing ':'", 'a{c:d;}'],
    ['a{\n  b c:d;e:f}', "2:5: property missing ':'", 'a{e:f;}'],
    ['a{:b;c:d}', '1:3: property missing name', 'a{c:d;}'],
    ['{a:b}c{d:e}', '1:1: selector missing', 'c{d:e;}'],
    ['a{b:c}d', '1:7: selector missing', 'a{b:c;}'],
    ['a{b:c}}d{e:f}', "1:7: extra '}'", 'a{b:c;}d{e:f;}'],
    ['a{b:c', "1:6: missing '}'", 'a{b:c;}'],
    ['@media a{b{c:d}', "1:16: @media missing '}'", '@media a{b{c:d;}}'],
    ['@media a;b{c:d}', "1:9: @media missing '{'", 'b{c:d;}'],
    ['@font-face a{b:c}d{e:f}', "1:12: @font-face missing '{'", 'd{e:f;}'],
    ['@keyframes{a{b:c}}', '1:11: @keyframes missing name', ''],
    ['@keyframes a{b:c;to{}}', "1:15: missing '{'", '@keyframes a{to{}}'],
    ['😀{b:c}/* d', '1:8: End of comment missing', '😀{b:c;}'],
  ];
  for (const [input, message, kept] of rows) {
    assert.throws(() => parse(input, { source: 'a.css' }), { message: `a.css:${message}` });
    assert.deepEqual(
      parse(input, { silent: true }).stylesheet.parsingErrors.map((error) => error.message),
      [`:${message}`],
    );
    assert.equal(compressed(input, { silent: true }), kept);
  }
});

test('the fields of an error', () => {
  const [error] = parse('a{\nb}', { source: 'a.css', silent: true }).stylesheet.parsingErrors;
  assert.ok(error instanceof CssParseError);
  assert.deepEqual(
    { ...error },
    { reason: "property missing ':'", filename: 'a.css', line: 2, column: 2, source: '}' },
  );
});

test('hand-made trees print, and malformed ones are refused', () => {
  const rule = {
    type: 'rule',
    selectors: ['a', 'b'],
    declarations: [{ type: 'declaration', property: 'c', value: 'd' }],
  };
  const media = { type: 'media', media: 'print', rules: [rule] };
  assert.equal(stringify(sheet(media), { indent: ' ' }), '@media print {\n a,\n b {\n  c: d;\n }\n}');
  assert.throws(() => stringify(sheet({ type: 'nothing' })), /Unknown node type: nothing/);
  assert.throws(() => stringify(rule), /Expected a stylesheet node/);
  assert.throws(() => parse(Buffer.from('a{}')), /Expected the CSS to be a string/);
});

test('deep input and cyclic trees get an error', () => {
  for (const opener of ['a{', '@media a{']) {
    assert.throws(() => parse(opener.repeat(100_000)), { reason: 'rules are nested too deeply', line: 1 });
  }
  assert.equal(parse('}'.repeat(100_000), { silent: true }).stylesheet.parsingErrors.length, 10_000);
  const media = { type: 'media', media: 'a', rules: [] };
  media.rules.push(media, media);
  for (const compress of [false, true]) assert.throws(() => stringify(sheet(media), { compress }), /contains itself/);
});
