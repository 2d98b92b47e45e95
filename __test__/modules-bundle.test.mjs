import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundle } from 'honecss';
import { classLists } from './support/modules.mjs';
import { bundleOf, bundleTable, onDisk } from './support/project.mjs';

const cssModules = { pattern: '[name]_[local]', dashedIdents: true };
const composing = (file) => `.x{composes:x from "${file}";top:0}`;

bundleTable(
  'each file has its own names, and comes before those that compose it',
  [
    [{ a: '@import "b";.x{top:0}', b: '.x{top:0}' }, '.b_x{top:0}.a_x{top:0}'],
    [{ a: `@layer l;@import "i";${composing('b')}`, b: '.x{}', i: '.x{}' }, '@layer l;.b_x{}.i_x{}.a_x{top:0}'],
    [{ a: `@import "b";${composing('b')}`, b: '.x{}' }, '.b_x{}.a_x{top:0}'],
    [
      { a: '@import "b";@import "c";', b: composing('d'), c: composing('d'), d: '.x{}' },
      '.d_x{}.b_x{top:0}.c_x{top:0}',
    ],
    [{ a: '@import "c";@import "b";', b: composing('c'), c: '.x{}' }, '.c_x{}.b_x{top:0}'],
    [{ a: composing('b'), b: '@import "c" print;.x{}', c: '.x{}' }, '@media print{.c_x{}}.b_x{}.a_x{top:0}'],
    [{ a: '@import "b" layer(l);', b: composing('c'), c: '.x{}' }, '@layer l{.c_x{}.b_x{top:0}}'],
    [{ a: composing('b'), b: composing('a') }, '.b_x{top:0}.a_x{top:0}'],
    [{ a: composing('b'), b: '' }, '.a_x{top:0}', { warns: [/b has no class 'x'/] }],
    [{ a: 'p{top:var(--v from "b")}', b: 'p{--v:var(--w from "a")}' }, 'p{--b_v:var(--a_w)}p{top:var(--b_v)}'],
    [
      { a: '@import "b";.u{top:0}', b: '.u,a:hover{top:0}' },
      'a.b_h{top:0}',
      { unusedSymbols: ['u'], pseudoClasses: { hover: 'h' } },
    ],
    [{ a: '@import "b";', b: '.u{top:0}' }, '', { unusedSymbols: ['u'], cssModules: false }],
  ],
  { cssModules },
);

bundleTable(
  'imported values',
  [
    [
      { a: '@value v as w from "b";@value u:w w;p{margin:u}', b: '@value v from "c";', c: '@value v:1px;' },
      'p{margin:1px 1px}',
    ],
    [{ a: '@value f:"b";@value (s) from f;@media s{}', b: ':export{s:(width<1px)}' }, '@media(width<1px){}'],
    [{ a: ':import("b"){w:v}p{top:w}', b: '@value v:var(--x);' }, 'p{top:var(--b_x)}'],
    [
      { a: '@value x,k from "b";.x .y{animation:k}', b: '.x{}@keyframes k{}' },
      '.b_x{}@keyframes b_k{}.b_x .a_y{animation:b_k}',
    ],
    [{ a: '@value t from "b";p{animation:t ease k}', b: '@value t:1s;' }, 'p{animation:1s ease a_k}'],
    [{ a: `@value v:1px;${composing('b')}`, b: '@value v from "a";.x{top:v}' }, '.b_x{top:1px}.a_x{top:0}'],
  ],
  { cssModules },
);

test('the exports are those of the entry, with other files flattened', async () => {
  const rows = [
    [
      { a: composing('b'), b: '.x{composes:y;composes:g from global}.y{composes:z}.z{composes:x from "c"}', c: '.x{}' },
      { x: 'a_x b_x b_y b_z c_x g' },
    ],
    [{ a: composing('b'), b: '.x{composes:y;composes:x from "a"}.y{composes:x}' }, { x: 'a_x b_x b_y' }],
    [
      { a: '@value x as y,v from "b";.z{composes:y}', b: '@value v:1px;.x{composes:w}' },
      { z: 'a_z b_x b_w', y: 'b_x', v: '1px' },
    ],
    [{ a: composing('b'), b: '@value x from "c";', c: '.x{}' }, { x: 'a_x c_x' }],
  ];
  for (const [files, expected] of rows) {
    const result = await bundleOf(files, { cssModules });
    assert.deepEqual([classLists(result), result.references], [expected, {}]);
  }
});

test('names that cannot be had are errors at their use', async () => {
  const rows = [
    [{ a: '@import "b";', b: composing('https://example.com/c') }, 'b', 4, /not in the bundle/],
    [{ a: 'p{top:var(--x from "https://example.com/c")}' }, 'a', 11, /not in the bundle/],
    [{ a: '@value v from "b";', b: '' }, 'a', 8, /b does not export 'v'/],
    [{ a: '@value v from "b";', b: '@value v from "a";' }, 'b', 8, /needs this file's values first/],
  ];
  for (const [files, fileName, column, message] of rows) {
    await assert.rejects(bundleOf(files, { cssModules }), { fileName, loc: { line: 1, column }, message });
  }
});

test('a URL in a value belongs to the file that uses it', async () => {
  const files = { 'x/a': '@value v from "../b";p{background:v}', b: '/* é */@value v:red url(i.png);' };
  const { dependencies } = await bundleOf(files, { cssModules, analyzeDependencies: true });
  assert.deepEqual(
    dependencies.map(({ url, loc }) => [url, loc.filePath]),
    [['i.png', 'x/a']],
  );
});

test('files on disk are hashed relative to projectRoot, and listed', () => {
  const root = onDisk({ 'test.css': composing('./a.css'), 'a.css': '.x{}' });
  const result = bundle({ filename: join(root, 'test.css'), projectRoot: root, cssModules: true });
  assert.deepEqual([classLists(result), result.files.length], [{ x: 'EgL3uq_x CK9avG_x' }, 2]);
});

test('long chains need no recursion, and cannot multiply without limit', async () => {
  const length = 20_000;
  const links = Array.from({ length }, (_, index) => `.c${index}{composes:c${index + 1}}`).join('');
  const inOneFile = await bundleOf({ a: '.x{composes:c0 from "b"}', b: links }, { cssModules });
  assert.equal(inOneFile.exports.x.composes.length, length + 1);

  const next = (index) => `@value v from "f${index + 1}";${composing(`f${index + 1}`)}`;
  const files = Array.from({ length: 3001 }, (_, index) => [
    `f${index}`,
    index < 3000 ? next(index) : '@value v:0;.x{}',
  ]);
  const { exports } = await bundleOf(Object.fromEntries(files), { cssModules });
  assert.deepEqual([exports.x.composes.length, exports.v.name], [3000, '0']);

  const many = Array.from({ length: 1000 }, (_, index) => `.x${index}{composes:c0 from "b"}`).join('');
  await assert.rejects(bundleOf({ a: many, b: links }, { cssModules }), /too large/);
});
