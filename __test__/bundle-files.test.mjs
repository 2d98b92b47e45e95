import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bundle, bundleAsync } from 'honecss';
import { inlineMap, reader } from './support/maps.mjs';
import { bundleOf, bundleTable, onDisk } from './support/project.mjs';

const bundleIn = (root, options) => bundle({ filename: join(root, 'main.css'), minify: true, ...options });

test('a result lists the files that were read', async () => {
  const root = onDisk({
    'main.css': '@import "https://x";@import "./a/b.css";@import "data:text/css,";@import "c.css";',
    'a/b.css': '@import "../c.css";@import "./../main.css";',
    'c.css': 'c{top:0}',
  });
  const files = ['main.css', 'a/b.css', 'c.css'].map((path) => join(root, path));
  const code = Buffer.from('@import"https://x";c{top:0}');
  const expected = { code, map: null, exports: null, references: null, dependencies: null, warnings: [], files };
  assert.deepEqual(bundleIn(root), expected);
  assert.deepEqual(await bundleAsync({ filename: files[0], minify: true }), expected);
  assert.equal(bundle({ filename: `./${relative('.', files[0])}` }).files.length, 3);
});

test('a specifier is a URL', () => {
  const root = onDisk({ 'a b.css': 'a{top:0}', '50%25#1.css': 'b{top:0}', '#x': 'c{top:0}' });
  const rows = [
    [' a b.css?v=1#top ', 'a{top:0}'],
    ['./a%20b.css', 'a{top:0}'],
    ['x\\\\..\\\\a b.css', 'a{top:0}'],
    [join(root, 'a b.css'), 'a{top:0}'],
    [pathToFileURL(join(root, 'a b.css')), 'a{top:0}'],
    ['./50%25#1.css', 'b{top:0}'],
    ['#x', ''],
    ['', ''],
    ['//x/a.css', '@import"//x/a.css";'],
    ['HTTP://x/a.css', '@import"HTTP://x/a.css";'],
  ];
  for (const [specifier, expected] of rows) {
    writeFileSync(join(root, 'main.css'), `@import "${specifier}";`);
    assert.equal(bundleIn(root).code.toString(), expected, String(specifier));
  }
});

test('each file has its own encoding', () => {
  const root = onDisk({
    'main.css': '@import "a.css";@import "b.css";',
    'a.css': Buffer.from('@charset "iso-8859-1";é{top:0}', 'latin1'),
    'b.css': Buffer.from('\uFEFFü{left:0}', 'utf16le'),
  });
  assert.equal(bundleIn(root).code.toString(), 'é{top:0}ü{left:0}');
});

test('packages', () => {
  const rows = [
    ['p', undefined, 'index.css'],
    ['p', { style: 'a.css', main: 'b.css' }, 'a.css'],
    ['p', { main: './b.css' }, 'b.css'],
    ['p', { main: 'index.js', style: 1 }, 'index.css'],
    ['~p/a.css?x', {}, 'a.css'],
    ['p', { exports: './a.css', style: 'b.css' }, 'a.css'],
    ['p', { exports: { require: './b.css', import: './x.js', style: './a.css', default: './b.css' } }, 'a.css'],
    ['p', { exports: { '.': { default: './x.js' } }, style: 'b.css' }, 'b.css'],
    ['p/theme', { exports: { './theme': [{ node: './b.css' }, { style: './a.css' }] } }, 'a.css'],
    ['p/t/a', { exports: { './*': './b.css', './t/*': './*.css' } }, 'a.css'],
    [
      'p/a.css',
      { exports: { '.': './b.css' } },
      /Cannot resolve p\/a.css: the package p exports no stylesheet as .\/a.css/,
    ],
    ['p/a.css', { exports: { './*': './*', './a.css': null } }, /exports no stylesheet/],
    ['p', '{', /package.json is malformed/],
    ['p', Buffer.from('\uFEFF{"style":"a.css"}', 'utf16le'), 'a.css'],
    ['p', Buffer.from('{"author":"Zo\xeb","style":"a.css"}', 'latin1'), 'a.css'],
    ['p', Buffer.from('{"author":"\x95\x5c"}', 'latin1'), /package.json is malformed: .* is not UTF-8/],
    ['q', {}, /Cannot read .*src.q: /],
  ];
  for (const [specifier, manifest, expected] of rows) {
    const root = onDisk({
      'src/main.css': `@import "${specifier}";`,
      ...Object.fromEntries(['a', 'b', 'index'].map((name) => [`node_modules/p/${name}.css`, ''])),
      ...(manifest && { 'node_modules/p/package.json': manifest }),
    });
    const run = () => bundleIn(join(root, 'src'));
    if (expected instanceof RegExp) assert.throws(run, { message: expected, loc: { line: 1, column: 1 } });
    else assert.equal(run().files[1], join(root, 'node_modules/p', expected), JSON.stringify(manifest));
  }
});

test('a file beside the importer wins over a package, and linked packages find their own dependencies', () => {
  const root = onDisk({
    'main.css': '@import "p/a.css";@import "@s/linked";',
    'p/a.css': 'a{top:0}',
    'node_modules/p/a.css': 'wrong{top:0}',
    'node_modules/@s/.keep': '',
    'store/node_modules/@s/linked/index.css': '@import "p/a.css";c{mask:url(c.svg)}',
    'store/node_modules/p/a.css': 'b{left:0}',
  });
  symlinkSync(join(root, 'store/node_modules/@s/linked'), join(root, 'node_modules/@s/linked'));
  for (const filename of [join(root, 'main.css'), relative('.', join(root, 'main.css'))]) {
    assert.equal(
      bundleIn(root, { filename }).code.toString(),
      'a{top:0}b{left:0}c{mask:url(node_modules/@s/linked/c.svg)}',
    );
  }
});

test('errors name the file and the importing line', () => {
  const root = onDisk({
    'main.css': '@import "a.css";',
    'a.css': '/* é */\n  @import "missing.css";',
    'folder.css': '\n\n@import "./x";',
    'x/.keep': '',
    'broken.css': '@import "x.css";',
    'x.css': 'a{top:0}\nb',
    'bytes.css': '@import "y.css";',
    'y.css': Buffer.from('\né{}', 'latin1'),
  });
  const rows = [
    ['main.css', /Cannot read .*missing\.css: /, 'a.css', [2, 3], 'ResolverError'],
    ['folder.css', /Cannot read .*x: it is not a regular file/, 'folder.css', [3, 1], 'ResolverError'],
    ['broken.css', /end of input/, 'x.css', [2, 1], { ParserError: { type: 'EndOfInput' } }],
    ['bytes.css', /invalid/, 'y.css', [2, 1], { ParserError: { type: 'InvalidEncoding', value: 'UTF-8' } }],
  ];
  for (const [entry, message, file, [line, column], data] of rows) {
    const expected = { name: 'SyntaxError', message, fileName: join(root, file), loc: { line, column }, data };
    assert.throws(() => bundle({ filename: join(root, entry) }), expected);
  }
  const isAboutEntry = (error) => /Cannot read .*none\.css/.test(error.message) && Object.keys(error).join() === 'data';
  assert.throws(() => bundle({ filename: join(root, 'none.css') }), isAboutEntry);
  assert.throws(() => bundle({}), { code: 'InvalidArg', message: /options.filename/ });
  const { warnings } = bundle({ filename: join(root, 'broken.css'), errorRecovery: true });
  assert.deepEqual(warnings[0].loc, { filename: join(root, 'x.css'), line: 2, column: 1 });
});

const from = (path, css) => ({ 'src/main': `@import "${path}";`, [join('src', path)]: css });
const urlRow = (path, url, expected, options) => [
  from(path, `a{mask:url(${url})}`),
  `a{mask:url(${expected})}`,
  options,
];

bundleTable(
  'relative URLs are rebased',
  [
    urlRow('a', './i.png', './i.png'),
    urlRow('x/a', './i.png?v=../1#f', 'x/i.png?v=../1#f'),
    urlRow('x/y/a', '../i.png', 'x/i.png'),
    urlRow('x/a', '../../i.png', '../i.png'),
    urlRow('../x/a', '../../i.png', '../../i.png'),
    urlRow('x/a', '../b:c', './b:c'),
    urlRow('50%#/a', 'i.png', '50%25%23/i.png'),
    ...['/i.png', '//x/i.png', 'https://x/i.png', 'data:,a', '#f', ''].map((url) => urlRow('x/a', url, url)),
    urlRow('x/a', 'i.png', '../../src/x/i.png', { rebaseUrls: 'dist/css' }),
    urlRow('a', 'i.png', '../src/i.png', { rebaseUrls: join(process.cwd(), 'dist') }),
    urlRow('x/a', 'i.png', 'i.png', { rebaseUrls: false }),
    urlRow('x/a', 'i.png', 'i.png', { rebaseUrls: undefined }),
    [
      from('x/a', 'a{mask:image-set("i" 1x,"j" type("k"));content:"i"}'),
      'a{mask:image-set("x/i"1x,"x/j"type("k"));content:"i"}',
    ],
    [from('x/a', '@font-face{src:url(f)}a{behavior:url(b)}'), '@font-face{src:url(x/f)}a{behavior:url(b)}'],
    [from('x/a', '@new{a:url(i)}'), '@new{a:url(x/i)}', { warns: [/Unknown at rule/] }],
    [
      { main: '@import "x/a";@import "y/b";', 'x/a': 'a{mask:url(i)}', 'y/b': 'b{mask:url(i)}' },
      'a{mask:url(x/i)}b{mask:url(y/i)}',
      { optimize: true },
    ],
  ],
  { rebaseUrls: true },
);

const TYPED = '@property --i{syntax:"<url>";inherits:true;initial-value:url(k)}';

bundleTable(
  'a URL in a custom property is rebased from where it is used, unless the property has a type',
  [
    [from('x/a', 'a{--i:url(i)}'), 'a{--i:url(i)}'],
    [from('x/a', 'a{--i:url(i);mask:var(--i)}'), 'a{--i:url(x/i);mask:var(--i)}'],
    [
      { main: '@import "x/a";@import "y/b";', 'x/a': 'a{--i:url(i);--j:var(--i,var(--j))}', 'y/b': 'b{mask:var(--j)}' },
      'a{--i:url(y/i);--j:var(--i,var(--j))}b{mask:var(--j)}',
    ],
    [
      { main: '@import "x/a";b{mask:var(--i)}', 'x/a': 'a{--i:url(i);mask:var(--i)}' },
      'a{--i:url(i);mask:var(--i)}b{mask:var(--i)}',
      { warns: [/--i is not rebased/] },
    ],
    [
      { main: '@import "x/a";b{mask:var(--i)}', 'x/a': `${TYPED}a{--i:url(i)}` },
      `${TYPED}a{--i:url(x/i)}b{mask:var(--i)}`,
    ],
  ],
  { rebaseUrls: true },
);

test('URLs are rebased by default, unless the host deals with them', () => {
  const root = onDisk({ 'main.css': '@import "x/a.css";', 'x/a.css': 'a{mask:url(i)}' });
  assert.equal(bundleIn(root).code.toString(), 'a{mask:url(x/i)}');
  assert.equal(bundleIn(root, { analyzeDependencies: true }).dependencies[0].url, 'i');
});

test('a source map leads to each file, and through its inline map', async () => {
  const sass = (name) =>
    inlineMap({ sources: [name, '../_vars.scss'], sourcesContent: [name, '$a'], mappings: 'AAEA' });
  const files = {
    '/r/main': '/*! é\n*/@import "a" print;\n@import "x/b";@import "y/c";\n.main{top:0}',
    '/r/a': '\n.😀{content:"😀";left:0}',
    '/r/x/b': `.b{top:0}${sass('in.scss')}`,
    '/r/y/c': `.c{right:0}${sass('in.scss')}`,
  };
  const options = { sourceMap: true, projectRoot: '/r', optimize: true, inputSourceMap: '{' };
  const { json, originOf } = reader(await bundleOf(files, options));
  assert.deepEqual(json.sources, ['main', 'a', 'x/in.scss', '_vars.scss', 'y/in.scss']);
  assert.deepEqual(json.sourcesContent.slice(0, 2), [files['/r/main'], files['/r/a']]);
  assert.deepEqual(['@media', 'left', '.b', '.c', '.main'].map(originOf), [
    'main:2:2',
    'a:2:17',
    'x/in.scss:3:0',
    'y/in.scss:3:0',
    'main:4:0',
  ]);
});
