import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as cssTree from 'honecss/css-tree';
import { createRandom } from './generators/random.mjs';

const { List, clone, find, findLast, fromPlainObject, generate, parse, toPlainObject, walk } = cssTree;

function errorsIn(css, options) {
  const errors = [];
  parse(css, { ...options, onParseError: (error, node) => errors.push([error.message, error.offset, generate(node)]) });
  return errors;
}

test('CommonJS and ESM export the same things', () => {
  assert.deepEqual({ ...cssTree }, createRequire(import.meta.url)('honecss/css-tree'));
});

test('valid conditions raise no error', () => {
  const preludes = ['media (width=1px)', 'media ((a) or (b))', 'media (a:calc(1)/2)', 'supports (not (a:b))'];
  for (const prelude of preludes) {
    assert.deepEqual(errorsIn(`@${prelude}{}`), []);
    assert.equal(generate(parse(`@${prelude}{}`)), `@${prelude}{}`);
  }
});

test('valid CSS that the original misreads', () => {
  assert.deepEqual(errorsIn('@media print , screen {}'), []);
  assert.equal(parse('url(a\\ )', { context: 'value' }).children.first.value, 'a ');
  const css = 'a b { c: 1 + 2 }';
  assert.deepEqual(parse(css, { list: false }), toPlainObject(parse(css)));
});

test('each error comes with the node that keeps the text', () => {
  assert.deepEqual(errorsIn('a!{b:~;c}@media (d 1){}f'), [
    ['Unexpected input', 1, 'a!'],
    ['Unexpected input', 5, '~'],
    ['Colon is expected', 8, 'c'],
    ['Expected ":", "<", ">", "=" or ")"', 19, '(d 1)'],
    ['"{" is expected', 24, 'f'],
  ]);
  assert.throws(() => parse('a\n b)', { context: 'value' }), { name: 'SyntaxError', offset: 4, line: 2, column: 3 });
});

test('a copy shares nothing, and plain objects print and convert back', () => {
  const tree = parse('a{b:c d}', { positions: true });
  const copy = clone(tree);
  assert.deepEqual(copy, tree);
  const isName = (node) => node.type === 'Identifier';
  find(copy, isName).name = 'x';
  findLast(copy, isName).name = 'y';
  assert.deepEqual([generate(tree), generate(copy)], ['a{b:c d}', 'a{b:x y}']);

  const plain = structuredClone(toPlainObject(clone(tree)));
  assert.ok(Array.isArray(plain.children));
  assert.equal(generate(plain), 'a{b:c d}');
  assert.deepEqual(fromPlainObject(plain), tree);
});

test('bad arguments are named', () => {
  const tree = parse('');
  const rows = [
    [() => parse(1), /to be a string/],
    [() => parse('', { context: 'nothing' }), /Unknown context `nothing`/],
    [() => parse('', { kind: 'nothing' }), /unknown variant `nothing`/],
    [() => walk(tree, {}), /`enter` or `leave`/],
    [() => walk(tree, { visit: 'Nothing', enter() {} }), /`Nothing`/],
    [() => generate({ type: 'Nothing' }), /Unknown node type: Nothing/],
    [() => generate(tree, { sourceMap: true }), /no `sourceMap` option/],
    [() => new List().remove(List.createItem(1)), /doesn't belong/],
  ];
  for (const [call, message] of rows) assert.throws(call, message);
});

test('what is nested too deeply is kept as Raw', () => {
  const shapes = [
    ['', '&{', '}', ''],
    ['', '@media{', '}', ''],
    ['a{b:', 'f(', ')', '}'],
    ['a{b:', '[(', ')]', '}'],
    ['', ':is(', ')', '{}'],
    ['@supports ', '(', ')', '{}'],
    ['@media ', '(a or ', ')', '{}'],
  ];
  for (const [before, opener, closer, after] of shapes) {
    const css = before + opener.repeat(100_000) + closer.repeat(100_000) + after;
    assert.ok(generate(clone(parse(css))) === css, opener);
  }
  assert.equal(errorsIn(`a{b:${'('.repeat(200)}}`)[0][0], 'Blocks are nested too deeply');
});

test('deep and cyclic trees get an error', () => {
  const cyclic = { type: 'Parentheses', children: new List() };
  cyclic.children.appendData(cyclic).appendData(cyclic);
  let deep = { type: 'Value', children: [] };
  for (let depth = 0; depth < 100_000; depth++) deep = { type: 'Parentheses', children: [deep] };
  for (const tree of [cyclic, deep]) {
    for (const call of [generate, clone, (root) => walk(root, () => {}), toPlainObject, fromPlainObject]) {
      assert.throws(() => call(tree), /nodes deep, or contains itself/);
    }
  }
});

test('any text parses, with positions that lie within it', () => {
  const pieces = [
    ...' (){}[];:,!+-/*#.&@"\n<=>|%1né',
    'u+',
    '/**/',
    'f(',
    'url(',
    'var(',
    '@media',
    '@import',
    ':nth-child(',
  ];
  const random = createRandom(1);
  for (let round = 0; round < 3000; round++) {
    const css = random.times(1, 12, () => random.pick(pieces)).join('');
    walk(parse(css, { positions: true }), ({ type, loc, value }) => {
      if (type === 'Raw') assert.equal(value, css.slice(loc.start.offset, loc.end.offset));
      if (loc) assert.ok(loc.start.offset <= loc.end.offset && loc.end.offset <= css.length, css);
    });
  }
});
