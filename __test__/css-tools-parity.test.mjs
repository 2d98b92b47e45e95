// honecss/css-tools beside the package that it stands in for.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as original from '@adobe/css-tools';
import { CssTypes, parse, stringify } from 'honecss/css-tools';
import { corpus } from '../benches/corpus.mjs';
import { piecesOf } from '../benches/pieces.mjs';
import { assertSameJson, assertSameText } from './support/same.mjs';
import { suite } from './support/suites.mjs';

const { folder, needed } = suite('css-tools/cases');

function assertContains(actual, expected, path) {
  if (typeof expected !== 'object' || expected === null) return assert.equal(actual, expected, path);
  if (Array.isArray(expected)) assert.equal(actual?.length, expected.length, path);
  for (const key of Object.keys(expected)) assertContains(actual?.[key], expected[key], `${path}.${key}`);
}

test("every case of the original's suite", needed, () => {
  const names = readdirSync(folder);
  assert.equal(names.length, 60);
  for (const name of names) {
    const read = (file) =>
      readFileSync(join(folder, name, file), 'utf8')
        .replace('\r\n', '\n')
        .replace(/\n$/, '');
    const tree = parse(read('input.css'), { source: 'input.css' });
    assertContains(tree, JSON.parse(read('ast.json')), name);
    assert.equal(stringify(tree), read('output.css'), name);
    assert.equal(stringify(tree, { compress: true }), read('compressed.css'), name);
  }
});

function assertAlike(css) {
  const [ours, theirs] = [parse(css), original.parse(css)];
  assertSameJson(ours, theirs);
  for (const options of [{}, { indent: '\t' }, { compress: true }]) {
    assertSameText(stringify(ours, options), original.stringify(theirs, options));
  }
}

for (const { name, code } of corpus) {
  test(`the tree and printed forms of ${name}`, () => piecesOf(code.toString()).forEach(assertAlike));
}

test('every kind of rule, alone and nested', () => {
  const rules = [
    '@charset "a" ; @import url("a;b") c; @namespace a "b"; @custom-media --a  (b) ; @layer a , b ;\n @x; @y z;',
    '@layer a { b { c: d } } @layer { b { c: d } } @media a { b: c; d { e: f } } @media {} @layer{} @MEDIA a {}',
    '@supports (a: b) { c {} } @container a { b { c: d } } @scope (a) {} @scope {} @starting-style { a: b }',
    '@-moz-document a { b { c: d } } @document a {} @host { a { b: c } } @font-feature-values A B { @swash { a: 1; b: 2 } }',
    '@keyframes a { /* b */ from , 1.5% { c: d } to {} } @-o-keyframes a {}',
    '@font-face { a: b; /* c */ } @property --a { b: c } @counter-style a { b: c } @position-try --a {} @view-transition {}',
    '@page a:b, /* c */ d { e: f; @top-left-corner { g: h } } @page {} @x y { a: b; @c; }',
    'é😀, /* a */ b:is(c, d) { grid-template-areas: "a"\r\n "b"; *c/**/: /**/ d /* e */ f /**/ ;; &:hover { g: } }',
  ];
  for (const css of rules) {
    assertAlike(css);
    assertAlike(`@media print {\n${css}\n}`);
  }
});

test('CssTypes', () => assert.deepEqual(CssTypes, original.CssTypes));
