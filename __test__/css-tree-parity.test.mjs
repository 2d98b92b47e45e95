// honecss/css-tree beside the package that it stands in for.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import * as original from 'css-tree';
import * as ours from 'honecss/css-tree';
import { corpus } from '../benches/corpus.mjs';
import { assertSameJson, assertSameText } from './support/same.mjs';
import { suite } from './support/suites.mjs';

const { folder, needed } = suite('csstree/ast');

function* cases() {
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'))) {
    for (const entry of Object.values(JSON.parse(readFileSync(join(folder, file), 'utf8'))).flat()) {
      yield { ...entry, options: { context: file.split(sep)[0], ...entry.options } };
    }
  }
}

function firstError(source, options) {
  const onParseError = (error) => assert.fail(error);
  try {
    ours.parse(source, { ...options, onParseError });
  } catch ({ message, offset }) {
    return { message, offset };
  }
}

const plain = (node) => JSON.parse(JSON.stringify(node, (key, value) => (key === 'loc' ? undefined : value)));

function passes({ source, options, ast, generate = source, error, offset }) {
  if (error) return isDeepStrictEqual(firstError(source, options), { message: error, offset: offset.indexOf('^') });
  const tree = ours.parse(source, options);
  // Some cases give only the node that they are about.
  const node = ours.find(tree, ({ type }) => type === ast.type);
  return isDeepStrictEqual(plain(node), plain(ast)) && ours.generate(tree) === generate;
}

test("the original's suite of trees, printed forms and errors", needed, (t) => {
  const all = [...cases()];
  const failed = all.filter((each) => !passes(each)).map((each) => each.source);
  t.diagnostic(`${all.length - failed.length} of ${all.length} pass`);
  // The original's message has a misprint.
  assert.deepEqual(failed, ['(foo: 1/)']);
});

function assertAlike(css, options) {
  const [tree, expected] = [ours.parse(css, options), original.parse(css, options)];
  assertSameJson(tree, expected);
  for (const mode of ['safe', 'spec'])
    assertSameText(ours.generate(tree, { mode }), original.generate(expected, { mode }));
}

for (const { name, code } of corpus) {
  test(`the tree, positions and printed forms of ${name}`, () => assertAlike(code.toString(), { positions: true }));
}

const EVERY_NODE = `\uFEFF/*! a */ <!-- --> @import url( "a" ) layer( b.c ) supports( d : e ) print, NOT x and (f : 1 / 2);
  @layer a , b; @scope ( a ) to ( b ) {} @container a style( --b: c ) and (1px <= d < f(2)) {}\r
  @supports not ( a : b ) and selector( c ) or ((d e)) or f(g) { @page :a { b: c } }\f
  é😀|* > #a.b[ c|d ^= 'e' i ] :nth-child( -n + 3 of f )::g( h ):lang( i , "j" ) /deep/ k , 1% {
    a: 1 -2px 3% #b "c\\a d" url( e\\ f ) u+1-2 [ f ] ( g + h ) var( --i , j ) var(--k, ) expression( l ) ! important ;
    --m: n ; *o: p !ie; q r; &:hover { @media (s) { t: u } }
  }`;

test('every type of node, under every option', () => {
  const settings = [
    {},
    { positions: true, filename: 'a.css', offset: 10, line: 3, column: 5 },
    { positions: true, parseCustomProperty: true },
    { positions: true, parseAtrulePrelude: false, parseRulePrelude: false, parseValue: false },
  ];
  for (const options of settings) assertAlike(EVERY_NODE, options);
  const types = new Set(ours.findAll(ours.parse(EVERY_NODE, settings[2]), () => true).map((node) => node.type));
  assert.deepEqual(
    Object.keys(original.lexer.structure).filter((type) => !types.has(type)),
    ['DeclarationList'],
  );
});

/** Runs the same code on both libraries. It must note the same things, and some. */
function assertSameNotes(run) {
  const [actual, expected] = [ours, original].map((library) => {
    const notes = [];
    run(library, (...note) => void notes.push(note));
    return notes;
  });
  assert.ok(expected.length > 0);
  assertSameJson(actual, expected);
}

test('comments and errors are reported alike', () => {
  assertSameNotes(({ parse }, note) => {
    parse('/* a */ b { c: /*! d */ e } /*', { positions: true, onComment: note });
    const onParseError = (error, node) => note(error.offset, error.line, error.column, error.formattedMessage, node);
    parse('a {\n  b c;\n  d: ~ }\ne! {}', { line: 2, onParseError });
  });
});

test('walks go in the same order, with the same context', () => {
  const settings = [{}, { reverse: true }, { visit: 'Declaration' }, { visit: 'Identifier', reverse: true }];
  assertSameNotes(({ parse, toPlainObject, walk }, note) => {
    for (const [options, list] of settings.flatMap((each) => [true, false].map((list) => [each, list]))) {
      let count = 0;
      const tree = parse(EVERY_NODE);
      walk(list ? tree : toPlainObject(tree), {
        ...options,
        enter(node, item, siblings) {
          note(node.type, typeof item, typeof siblings, ...Object.values(this).map((outer) => outer?.type));
          return node.type === 'Scope' ? this.skip : undefined;
        },
        leave: (node) => note(node.type) ?? (++count === 100 ? walk.break : undefined),
      });
    }
  });
});

test('a list that is edited while it is iterated', () => {
  const edits = [
    (list, item) => list.remove(item),
    (list, item) => item.next && list.remove(item.next),
    (list, item) => item.prev && list.remove(item.prev),
    (list, item) => list.insertData('a', item),
    (list, item) => list.insertData('b', item.next),
    (list) => list.push('c'),
    (list) => list.unshift('d'),
    (list) => [list.pop(), list.shift()],
    (list, item) => list.replace(item, list.createItem('e')),
    (list, item) => list.replace(item, list.map(String)),
    (list) => list.appendList(list.filter((data) => data > 1)),
    (list) => list.prependList(list.copy()),
  ];
  assertSameNotes(({ List }, note) => {
    for (const edit of edits) {
      for (const method of ['forEach', 'forEachRight']) {
        for (const target of [1, 2, 3]) {
          const list = new List().fromArray([1, 2, 3]);
          const item = [list.head, list.head.next, list.tail][target - 1];
          list[method]((data, each) => note(data) ?? (each === item && edit(list, item)));
          note(
            list.toArray(),
            list.size,
            list.first,
            list.last,
            list.reduceRight((text, data) => text + data, ''),
          );
        }
      }
    }
  });
});

test('names and escapes', () => {
  const ascii = String.fromCharCode(...Array(130).keys());
  assertSameNotes(({ string, url, ident, keyword, property }, note) => {
    for (const value of [ascii, '\na', '\n ', '1a', '-1', '-', "'😀"]) {
      for (const codec of [string, url, ident]) note(codec.encode(value), codec.decode(codec.encode(`${value}z`)));
      note(string.encode(value, true));
    }
    for (const name of ['A', '-Webkit-A', '--A', '*-ms-a', '//a', '-a']) note(keyword(name), property(name));
  });
});
