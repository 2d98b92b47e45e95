import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundle, bundleAsync, transform } from 'honecss';
import { reader } from '../support/maps.mjs';
import { bundleOf, onDisk } from '../support/project.mjs';
import { PLUGINS } from './plugins.mjs';

const [, makeMixins, , , mixinOptions] = PLUGINS.find(([name]) => name === 'mixins');
const double = { Length: ({ unit, value }) => ({ unit, value: value * 2 }) };

test('a bundle is visited as one stylesheet, from disk and through a resolver', async () => {
  const files = { 'a.css': '@import "b.css" (width:1px);a{top:1px}', 'b.css': 'b{top:2px}' };
  const filename = join(onDisk(files), 'a.css');
  const runs = [
    (visitor) => bundle({ filename, minify: true, visitor }),
    (visitor) => bundleAsync({ filename, minify: true, visitor }),
    (visitor) => bundleOf(files, { visitor }),
  ];
  for (const run of runs) {
    const sheets = [];
    const { code, dependencies } = await run(({ addDependency }) => {
      addDependency({ type: 'glob', glob: '*' });
      return { ...double, StyleSheet: (sheet) => void sheets.push(sheet) };
    });
    assert.equal(code.toString(), '@media(width:2px){b{top:4px}}a{top:2px}');
    assert.deepEqual(dependencies, [{ type: 'glob', glob: '*' }]);
    const [{ rules, sources }, ...others] = sheets;
    assert.match(sources[rules[0].value.rules[0].value.loc.source_index], /b\.css$/);
    assert.deepEqual(others, []);
  }
});

test('a mixin leads back to the file that defines it', async () => {
  const files = { 'a.css': '@import "b.css";a{@apply m}', 'b.css': '\n@mixin m{b{top:1px}}' };
  const { css, originOf } = reader(await bundleOf(files, { ...mixinOptions, visitor: makeMixins(), sourceMap: true }));
  assert.equal(css, 'a{b{top:1px}}');
  assert.equal(originOf('b{'), 'b.css:2:9');
});

test('a URL that a visitor changes is reported for the file that it stands in', async () => {
  const files = { 'a.css': '@import "b.css";', 'b.css': 'b{background:url(c.png)}' };
  const visitor = { Url: ({ url }) => ({ url: `${url}?v` }) };
  const { dependencies } = await bundleOf(files, { visitor, analyzeDependencies: true });
  assert.deepEqual(
    dependencies.map(({ url, loc }) => [url, loc.filePath, loc.start.column]),
    [['c.png?v', 'b.css', 18]],
  );
});

test('an external import can be changed inside the conditions of its file', async () => {
  const files = { 'a.css': '@import "b.css" print;', 'b.css': '@import "/a";' };
  const visitor = { Rule: { import: ({ type, value }) => ({ type, value: { ...value, url: '/b' } }) } };
  assert.equal((await bundleOf(files, { visitor })).code.toString(), '@import"/b"print;');
});

test('a visitor sees the names of CSS modules as they were written, and its own are scoped', async () => {
  const visitor = { Selector: (selector) => selector.map((it) => (it.name === 'old' ? { ...it, name: 'new' } : it)) };
  const options = { visitor, cssModules: { pattern: '[name]_[local]' }, minify: true };
  const { code, exports } = transform({ ...options, filename: 'a.css', code: '.old{top:0}:global{.old{left:0}}' });
  assert.deepEqual([code.toString(), Object.keys(exports)], ['.a_new{top:0}.new{left:0}', ['new']]);

  const files = {
    'a.css': '@import "b.css";.old{composes:c from "c.css";top:0}',
    'b.css': '.old{left:0}',
    'c.css': '.c{right:0}',
  };
  assert.equal((await bundleOf(files, options)).code.toString(), '.c_c{right:0}.b_new{left:0}.a_new{top:0}');
});

test('mixins cross the files of CSS modules, but imports cannot be added', async () => {
  const files = { 'a.css': '@import "b.css";.a{@apply m}', 'b.css': '@mixin m{top:1px}' };
  const cssModules = { pattern: '[name]_[local]', pure: true };
  assert.equal(
    (await bundleOf(files, { ...mixinOptions, cssModules, visitor: makeMixins() })).code.toString(),
    '.a_a{top:1px}',
  );
  const visitor = { StyleSheet: () => ({ rules: [{ type: 'import', value: { url: 'c.css' } }] }) };
  await assert.rejects(bundleOf(files, { cssModules, visitor }), /cannot add @import/);
});

test("a visitor's exception leaves a bundle unchanged", async () => {
  const thrown = new Error('mine');
  const visitor = {
    Length() {
      throw thrown;
    },
  };
  const filename = join(onDisk({ 'a.css': 'a{top:1px}' }), 'a.css');
  assert.throws(
    () => bundle({ filename, visitor }),
    (error) => error === thrown,
  );
  await assert.rejects(bundleAsync({ filename, visitor }), (error) => error === thrown);
  await assert.rejects(bundleAsync({ filename: `${filename}.gone`, visitor }), { data: 'ResolverError' });
});
