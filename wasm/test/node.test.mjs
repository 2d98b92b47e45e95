import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import * as wasm from 'honecss-wasm';
import { inMemory, onDisk } from '../../__test__/support/project.mjs';
import * as addon from '../../js/index.mjs';
import { compilations, outcome } from './support.mjs';

const require = createRequire(import.meta.url);

/** Returns the outcome that both builds have. */
async function same(call, message) {
  const expected = await outcome(() => call(addon));
  assert.deepEqual(await outcome(() => call(wasm)), expected, message);
  return expected;
}

const succeeds = async (call, message) => assert.equal((await same(call, message)).thrown, undefined, message);
const fails = async (call, type) => assert.equal((await same(call)).thrown, type);
const minify = (code, options) => wasm.transform({ code, minify: true, ...options }).code.toString();

for (const { name, code, variants } of compilations) {
  test(`${name} compiles to the addon's bytes`, async () => {
    for (const options of variants) await succeeds(({ transform }) => transform({ code, ...options }));
  });
}

test('the module is under half the size of lightningcss-wasm', (t) => {
  const ours = statSync(require.resolve('honecss-wasm/honecss.wasm')).size;
  const theirs = statSync(new URL('../../node_modules/lightningcss-wasm/lightningcss_node.wasm', import.meta.url)).size;
  t.diagnostic(`${ours} bytes against ${theirs}`);
  assert.ok(ours < theirs / 2);
});

test('both module systems have the API of honecss, and init', async () => {
  for (const api of [wasm, require('honecss-wasm')]) {
    assert.deepEqual(Object.keys(api).sort(), [...Object.keys(addon), 'default', 'init'].sort());
    await api.default();
    assert.deepEqual(api.transform({ code: 'a { top: 0px }', minify: true }).code, Buffer.from('a{top:0}'));
  }
});

test('text and bytes cross unchanged', async () => {
  const texts = ['', '\uFEFFa{content:"é😀"}', 'a{content:"\uD800"}', '@charset "latin1";a{content:"é"}'];
  const bytes = [new Uint8Array(), Buffer.from('xxa{top:0}').subarray(2), Buffer.from('\uFEFFé{top:0}', 'utf16le')];
  for (const code of [...texts, ...bytes, ...texts.map((text) => Buffer.from(text))]) {
    await succeeds(({ transform }) => transform({ code, sourceMap: true }));
  }
});

test('style attributes, validation and warnings', async () => {
  await succeeds((api) => api.transformStyleAttribute({ code: 'background: url(a.png)', analyzeDependencies: true }));
  await succeeds((api) => api.transformAsync({ code: 'a { top: 0px }' }));
  assert.equal((await same((api) => api.validate({ code: 'a { colr: red }' })))[0].suggestion, 'color');
  assert.equal((await same((api) => api.transform({ code: '@what;' }))).warnings.length, 1);
});

test('errors have the fields that the addon gives them', async () => {
  await fails(({ transform }) => transform({ filename: 'a.css', code: 'a { top: 0 }\n..b {}' }), 'SyntaxError');
  await fails(({ transform }) => transform({ code: 'a{'.repeat(20_000) }), 'SyntaxError');
  await fails(({ transform }) => transform({ code: '', minify: 1 }), 'Error');
  await fails(({ transform }) => transform({ code: '', targets: 'netscape 4' }), 'Error');
  await fails(({ bundleAsync }) => bundleAsync({ filename: 'a.css', targets: 'netscape 4' }), 'Error');
});

test('the deepest nesting fits in the stack', async () => {
  const visitor = { Rule: (rule) => rule };
  for (const code of [
    `${'a{'.repeat(120)}top:0`,
    `a{top:${'calc('.repeat(120)}1px`,
    `${':is('.repeat(120)}a${')'.repeat(120)}{top:0}`,
  ]) {
    await succeeds(({ transform }) => transform({ code, targets: 'chrome 90' }));
    await same(({ transform }) => transform({ code, visitor }));
  }
});

test('queries that depend on the date choose the same browsers', async () => {
  const code = `a { user-select: none; mask: none; backdrop-filter: none; inset: 0; color: light-dark(red, lab(5 5 5));
    b { hyphens: auto; text-size-adjust: none; color: rgb(from red r g 9) } @media (width > 1px) { top: 0 } }`;
  const years = ['1', '2', '3.5', '5', '7', '1e1', '9000', '0', 'inf'].map((count) => `last ${count} years`);
  const baselines = ['widely available', 'newly available with downstream', 'widely available on 2022-01-01', '2021'];
  const others = ['LAST 1 YEAR and not dead', 'chrome 90, maintained node versions', 'defaults', '> 1% in US'];
  const outputs = new Set();
  for (const targets of [...years, ...baselines.map((kind) => `baseline ${kind}`), ...others]) {
    await succeeds(({ transform }) => transform({ code, targets }), targets);
    outputs.add(minify(code, { targets }));
  }
  assert.ok(outputs.size > 3);
});

test('a query that cannot be answered is an error of the options', () => {
  for (const targets of ['extends browserslist-config-a', 'browserslist config', 'baseline widely available on x']) {
    assert.throws(() => minify('', { targets }), { code: 'InvalidArg' });
  }
});

test('visitors edit, throw, and compile in turn', () => {
  const toRem = { Length: ({ unit, value }) => (unit === 'px' ? { unit: 'rem', value: value / 16 } : undefined) };
  assert.equal(minify('a { top: 32px }', { visitor: toRem }), 'a{top:2rem}');

  const error = new Error('from the visitor');
  const thrower = { Length: () => assert.fail(error) };
  assert.throws(
    () => minify('a { top: 1px }', { visitor: thrower }),
    (thrown) => thrown === error,
  );

  const inner = [];
  const nesting = {
    Length(length) {
      inner.push(minify('b { top: 16px }', { visitor: toRem }));
      return toRem.Length(length);
    },
  };
  assert.equal(minify('a { top: 32px; left: 48px }', { visitor: nesting }), 'a{top:2rem;left:3rem}');
  assert.deepEqual(inner, ['b{top:1rem}', 'b{top:1rem}']);
});

const FILES = {
  'a.css': '@import "https://example.com/x.css"; @import "b.css" print; @import "empty.css"; a { top: 1px }',
  'b.css': 'b { top: 2px }',
  'empty.css': '',
};

test('bundles run side by side through resolvers', async () => {
  const { resolve, read } = inMemory(FILES);
  const options = { filename: 'a.css', sourceMap: true, resolver: { resolve, read: async (path) => read(path) } };
  const visitors = [1, 2, 3].map((value) => ({ Length: () => ({ unit: 'em', value }) }));
  await Promise.all(
    [undefined, ...visitors].map((visitor) => succeeds((api) => api.bundleAsync({ ...options, visitor }))),
  );
});

test("a resolver's error has the position of its import", async () => {
  const read = (path) => (path === 'b.css' ? Promise.reject(new RangeError('no b')) : FILES[path]);
  const error = await same((api) => api.bundleAsync({ filename: 'a.css', resolver: { read } }));
  assert.deepEqual([error.thrown, error.message, error.fileName], ['RangeError', 'no b', 'a.css']);
});

test('under Node, bundles read files and packages', async () => {
  const root = onDisk({
    'a.css': '@import "parts/b.css"; @import "theme";',
    'parts/b.css': 'b { background: url(b.png) }',
    'node_modules/theme/package.json': { style: 'theme.css' },
    'node_modules/theme/theme.css': 'c { top: 0 }',
    'broken.css': '@import "missing.css";',
  });
  for (const filename of [join(root, 'a.css'), relative('.', join(root, 'a.css'))]) {
    await succeeds(({ bundle }) => bundle({ filename }));
    await succeeds(({ bundleAsync }) => bundleAsync({ filename }));
  }
  assert.throws(() => wasm.bundle({ filename: join(root, 'broken.css') }), {
    data: 'ResolverError',
    message: /ENOENT/,
  });
  assert.throws(() => wasm.bundle({ filename: root }), /not a regular file/);
});

test('the binding has every function of the addon', () => {
  assert.deepEqual(
    Object.keys(require('honecss-wasm/binding')).sort(),
    Object.keys(require('../../js/native.js')).sort(),
  );
});

test('a panic is an error, and the next call works', () => {
  const binding = require('honecss-wasm/binding');
  const job = binding.startBundle('{"filename":"missing.css"}', false, false);
  binding.resumeVisitedBundle(job, []);
  assert.throws(() => binding.resumeVisitedBundle(job, []), /internal error: panicked.*the job is waiting/s);
  assert.equal(binding.transform('a { top: 0px }', '{"minify":true}', false)[0].toString(), 'a{top:0}');
});

test('running out of stack is an error, and the next call works', () => {
  const code = `${'a{'.repeat(100)}top:0`;
  const expected = minify(code);
  let traps = 0;
  // Compiles at each depth on the way back from an overflow, until there is room.
  const descend = () => {
    try {
      return descend();
    } catch (error) {
      if (error.cause instanceof RangeError) traps++;
      return minify(code);
    }
  };
  assert.equal(descend(), expected);
  assert.ok(traps > 0);
});
