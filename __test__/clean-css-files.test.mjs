import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import CleanCSS from 'honecss/clean-css';
import { cleanTable } from './support/clean-css.mjs';
import { reader } from './support/maps.mjs';
import { onDisk } from './support/project.mjs';

const fromSass = { version: 3, sources: ['c.scss'], sourcesContent: ['$c: 0'], names: [], mappings: 'AAEA' };
const root = onDisk({
  'src/a.css': '@import "lib/b.css" print;\na { background: url(a.png) }',
  'src/lib/b.css': 'b { background: url(b.png#x) }',
  'src/c.css': 'c{top:0}\n/*# sourceMappingURL=maps/c.map */',
  'src/maps/c.map': fromSass,
  'src/marked.css': 'c{top:0}\n/*# sourceMappingURL=marked.map */',
  'src/marked.map': `\uFEFF${JSON.stringify(fromSass)}`,
  'src/wide.css': Buffer.from('\uFEFFc{top:0}\n/*# sourceMappingURL=wide.map */', 'utf16le'),
  'src/wide.map': Buffer.from(`\uFEFF${JSON.stringify(fromSass)}`, 'utf16le').swap16(),
  'src/latin.css': 'c{top:0}\n/*# sourceMappingURL=latin.map */',
  'src/latin.map': Buffer.from(JSON.stringify({ ...fromSass, sources: ['é.scss'] }), 'latin1'),
  'src/é 1.css': Buffer.from('\uFEFFe{top:0}', 'utf16le'),
  'src/loop.css': '@import "loop.css";l{top:0}',
  'src/font.css': '@import url(https://fonts.invalid/a.css);',
});
process.chdir(root);

const joined = (b, a) => `@media print{b{background:url(${b}b.png#x)}}a{background:url(${a}a.png)}`;
const kept = (url, a = '') => `@import "${url}" print;a{background:url(${a}a.png)}`;

cleanTable('the forms of input', [
  [{}, '', ''],
  [{}, [], ''],
  [{}, ['src/c.css', 'src/a.css'], `c{top:0}${joined('', '')}`],
  [
    {},
    { 'x/a.css': { styles: '@import "b.css" print;' }, 'x/b.css': { styles: 'b{top:0}' } },
    '@media print{b{top:0}}b{top:0}',
  ],
  [
    {},
    [{ 2: { styles: 'b{top:0}' } }, { 1: { styles: Buffer.from('a{top:0}') } }, 'src/c.css'],
    'b{top:0}a{top:0}c{top:0}',
  ],
  [{}, '@import "src/%C3%A9%201.css?v=1";', 'e{top:0}'],
  [{}, '@import "/src/c.css";', 'c{top:0}'],
  [{}, ['src/loop.css'], 'l{top:0}'],
  [{}, ['missing.css', 'src/c.css'], 'c{top:0}', { errors: [/^Cannot read "missing.css": it is missing$/] }],
  [{}, '\n@import "missing.css";a{top:0}', 'a{top:0}', { errors: [/^\$stdin:2:1: Cannot read "missing.css"/] }],
  [{}, '@import "src";', '', { errors: [/not a regular file/] }],
]);

cleanTable('which imports are inlined', [
  [{ inline: false }, ['src/a.css'], kept('lib/b.css')],
  [{ inline: ['none'], rebaseTo: '.' }, ['src/a.css'], kept('src/lib/b.css', 'src/')],
  [{ inline: ['remote'] }, ['src/a.css'], kept('lib/b.css')],
  [{ inline: 'local,!src/lib' }, ['src/a.css'], kept('lib/b.css')],
  [{ processImport: false }, ['src/a.css'], kept('lib/b.css')],
  [{ processImportFrom: ['!fonts.invalid'] }, ['src/a.css'], joined('', '')],
  [{}, ['src/font.css', 'src/c.css'], '@import "https://fonts.invalid/a.css";c{top:0}'],
  [
    { compatibility: 'ie8' },
    ['src/c.css', 'src/font.css'],
    '@import "https://fonts.invalid/a.css";c{top:0}',
    { warnings: [/^src.font\.css:1:1: /] },
  ],
]);

cleanTable('rebasing', [
  [{ rebase: true }, ['src/a.css'], joined('src/lib/', 'src/')],
  [{ rebaseTo: 'src/lib' }, ['src/a.css'], joined('', '../')],
  [{ rebaseTo: 'dist', rebase: false }, ['src/a.css'], joined('', '')],
  [{ target: 'dist/out.css' }, ['src/a.css'], joined('../src/lib/', '../src/')],
  [{ target: 'src' }, ['src/a.css'], joined('lib/', '')],
  [{ relativeTo: 'src' }, '@import "a.css";', joined('lib/', '')],
  [{ root: 'src' }, '@import "/a.css";', joined('/lib/', '/')],
  [
    { root: '.', relativeTo: 'src' },
    'a{top:url(../a.png);behavior:url(a.htc)}',
    'a{top:url(/a.png);behavior:url(a.htc)}',
  ],
]);

test('source maps', () => {
  const origin = (options, text, ...args) => {
    const { styles, sourceMap } = new CleanCSS({ sourceMap: true, ...options }).minify(...args);
    return reader({ code: styles, map: sourceMap.toString() }).originOf(text);
  };
  for (const [found, expected] of [
    [origin({}, 'top', 'a {\n top: 0 }'), '$stdin:2:1'],
    [origin({ format: 'beautify' }, 'left', 'a{top:0;left:0}'), '$stdin:1:8'],
    [origin({}, 'b{', ['src/a.css']), 'src/lib/b.css:1:0'],
    [origin({ rebaseTo: 'dist' }, 'a{', ['src/a.css']), '../src/a.css:2:0'],
    [origin({}, 'c{', 'c{top:0}', JSON.stringify(fromSass)), 'c.scss:3:0'],
    [origin({ sourceMap: JSON.stringify(fromSass) }, 'c{', 'c{top:0}'), 'c.scss:3:0'],
    [origin({}, 'c{', ['src/a.css', { 'x/c.css': { styles: 'c{top:0}', sourceMap: fromSass } }]), 'x/c.scss:3:0'],
    [origin({}, 'c{', ['src/c.css']), 'src/maps/c.scss:3:0'],
    [origin({}, 'c{', ['src/marked.css']), 'src/c.scss:3:0'],
    [origin({}, 'c{', ['src/wide.css']), 'src/c.scss:3:0'],
  ]) {
    assert.equal(found, expected);
  }
  const mapOf = (options) => JSON.parse(JSON.stringify(new CleanCSS(options).minify('a{top:0}').sourceMap));
  const plain = { version: 3, sources: ['$stdin'], names: [], mappings: 'AAAA,EAAE' };
  assert.deepEqual(mapOf({ sourceMap: true }), plain);
  assert.deepEqual(mapOf({ sourceMap: true, sourceMapInlineSources: true }), {
    ...plain,
    sourcesContent: ['a{top:0}'],
  });
});

cleanTable('a source map in a legacy code page is not guessed at', [
  [{ sourceMap: true }, ['src/latin.css'], 'c{top:0}', { warnings: [/"latin.map" is ignored: .*utf-8/] }],
]);

test('the result', () => {
  const { stats, ...rest } = new CleanCSS().minify(['src/a.css']);
  const inlinedStylesheets = [join(root, 'src/a.css'), join(root, 'src/lib/b.css')];
  assert.deepEqual(rest, { styles: joined('', ''), errors: [], warnings: [], inlinedStylesheets });
  assert.deepEqual(stats, { originalSize: 85, minifiedSize: 64, efficiency: 1 - 64 / 85, timeSpent: stats.timeSpent });
  assert.equal(typeof stats.timeSpent, 'number');
});

test('batch gives an output for each input', () => {
  const outputs = new CleanCSS({ batch: true }).minify(['src/c.css', 'missing.css']);
  const summary = Object.entries(outputs).map(([name, { styles, errors }]) => [name, styles, errors.length]);
  assert.deepEqual(summary, [
    ['src/c.css', 'c{top:0}', 0],
    ['missing.css', '', 1],
  ]);
});

test('callbacks and promises', async () => {
  const call = (...args) =>
    new Promise((done) => new CleanCSS({ sourceMap: true }).minify(...args, (...all) => done(all)));
  const [none, output] = await call('c { top: 0 }', fromSass);
  assert.deepEqual([none, output.styles, output.sourceMap.toJSON().sources], [null, 'c{top:0}', ['c.scss']]);
  const [errors, failed] = await call(['missing.css']);
  assert.deepEqual([errors.length, errors], [1, failed.errors]);

  const promising = new CleanCSS({ returnPromise: true });
  assert.equal((await promising.minify('a { top: 0 }')).styles, 'a{top:0}');
  assert.deepEqual(await promising.minify(['missing.css']).catch((thrown) => thrown), errors);
  assert.deepEqual(await CleanCSS.process('a { top: 0 }', { from: 'a.css', to: 'b.css' }), { css: 'a{top:0}' });
});

test('CommonJS gets the same class, and input of the wrong type throws', () => {
  assert.equal(createRequire(import.meta.url)('honecss/clean-css'), CleanCSS);
  for (const wrong of [undefined, 1, [null], { 'a.css': 'a{}' }]) {
    assert.throws(() => new CleanCSS().minify(wrong), { code: 'InvalidArg' });
  }
});
