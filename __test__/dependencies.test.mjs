import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as honecss from 'honecss';
import * as lightningcss from 'lightningcss';
import { bundleOf, inMemory } from './support/project.mjs';

const analyze = (code, options, tool = honecss) =>
  tool.transform({
    filename: 'dir/t.css',
    code: Buffer.from(code),
    minify: true,
    analyzeDependencies: { preserveImports: true },
    ...options,
  });

/** The output, with each quoted placeholder replaced once, as hosts do. */
function restored({ code, dependencies }) {
  let css = code.toString();
  for (const { placeholder, url } of dependencies) {
    assert.ok(css.includes(`"${placeholder}"`), `${url} is listed more often than it is printed`);
    css = css.replace(`"${placeholder}"`, `<${url}>`);
  }
  return css;
}

const withoutLayers = (dependencies) => dependencies.map(({ layer: _, ...rest }) => rest);

test('dependencies equal those of lightningcss', () => {
  const inputs = [
    'a{top:0}',
    'a{background:url(a.png)}\n.é😀{cursor:URL( "é 😀.cur" ),auto}',
    'a{background:url(a.png),url(a.png)}b{top:0;background:url(a.png),url(a.png)}c{left:0;\n background : url(a.png), url(a.png)}',
    'a{background:url(a.png)}b{background:url(a.png)}',
    'a{background-image:url(gone.png);background-image:url(a\\).png)}',
    'a{background-image:url(data:image/png;base64,AA==),url(#a),url(),url(/a),url(https://x/a)}',
    'a{background-image:image-set("a.png" 1x, url( "b.png" ) 2x type("image/png"))}',
    'a{b:var(--a,url(a.png));behavior:url(a.htc);--c:url(/a) url(#a) url(data:,) image-set("x" 1x)}',
    '@font-face{font-family:a;src:url(a.woff2) format("woff2"),url(a.woff)}@counter-style a{symbols:url(k)}',
    '@media print{a{content:url(a);b{content:url(b)}}}@keyframes a{to{background-image:url(c)}}',
    '@new url(p){a:url(q)}@supports (background:url(s)){a{top:0}}',
    '@namespace s url(n);s|a{fill:url(#a)}',
    '@import url(a.css);\n  @import "é.css" screen and (color),print;@import "a.css" layer(x) supports(display:flex);',
    '@import "a" supports((a:b) or (c:d));@import "b" supports(not (a:b)) (orientation:portrait);a{content:url(a)}',
  ];
  for (const input of inputs) {
    for (const options of [{}, { minify: false }, { analyzeDependencies: true, filename: '' }]) {
      const [ours, theirs] = [honecss, lightningcss].map((tool) => analyze(input, options, tool));
      assert.deepEqual(withoutLayers(ours.dependencies), theirs.dependencies, input);
    }
    restored(analyze(input));
  }
});

test('so do those of a style attribute', () => {
  const options = {
    code: Buffer.from('top: 0; background-image: url(a.png)'),
    analyzeDependencies: true,
    minify: true,
  };
  const ours = honecss.transformStyleAttribute(options);
  assert.deepEqual(ours.dependencies, lightningcss.transformStyleAttribute(options).dependencies);
  assert.equal(restored(ours), 'top:0;background-image:url(<a.png>)');
});

test('and those of a bundle, where one URL in two files is two dependencies', async () => {
  const files = {
    main: '@import "https://x" print;@import "x/a";@import "y/b" screen;c{content:url(i)}',
    'x/a': 'a{content:url(i)}',
    'y/b': '\nb{content:url(i)}',
  };
  const options = {
    filename: 'main',
    resolver: inMemory(files),
    analyzeDependencies: { preserveImports: true },
    minify: true,
  };
  const ours = await honecss.bundleAsync(options);
  assert.deepEqual(withoutLayers(ours.dependencies), (await lightningcss.bundleAsync(options)).dependencies);
  assert.equal(
    restored(ours),
    '@import<https://x>print;a{content:url(<i>)}@media screen{b{content:url(<i>)}}c{content:url(<i>)}',
  );
});

test('imports are removed, or preserved with their conditions', () => {
  const input = '@import url(a);@import "b" layer;@import "c" layer(x.y) supports(top:0) print;a{top:0}';
  assert.equal(
    restored(analyze(input)),
    '@import<a>;@import<b>layer;@import<c>layer(x.y)supports(top:0) print;a{top:0}',
  );
  for (const analyzeDependencies of [true, {}]) {
    const { code, dependencies } = analyze(input, { analyzeDependencies });
    assert.deepEqual([code.toString(), dependencies.map(({ layer }) => layer)], ['a{top:0}', [null, '', 'x.y']]);
  }
  assert.equal(analyze(input, { analyzeDependencies: false }).dependencies, null);
});

test('an external import in a bundled file is hoisted, with the conditions that led to it', async () => {
  const files = {
    main: '@import "a";@import "b" layer(l) screen;',
    a: 'a{top:0}',
    b: '\n@import "https://x" (color);',
  };
  const result = await bundleOf(files, { analyzeDependencies: { preserveImports: true } });
  assert.equal(restored(result), '@import<https://x>layer(l) screen and (color);a{top:0}@media screen{@layer l}');
  const [{ media, layer, loc }] = result.dependencies;
  assert.deepEqual([media, layer, loc.filePath, loc.start.line], ['screen and (color)', 'l', 'b', 2]);
  assert.deepEqual(result.warnings[0].loc, { filename: 'b', line: 2, column: 1 });
});

test('each printed copy is listed, and so are URLs that lightningcss misses', () => {
  const rows = [
    ['a{background:url(a) lab(50 0 0 / .5)}', { targets: { chrome: 80 << 16 } }],
    ['a{mask-image:url(a)}', { targets: { chrome: 80 << 16 } }],
    ['a{mask:var(--a) image-set("a" 1x)}'],
    ['a{mask:url("a" cross-origin(anonymous))}'],
  ];
  for (const [input, options] of rows) {
    const result = analyze(input, options);
    assert.ok(!restored(result).includes(result.dependencies[0].placeholder), input);
  }
});

test('URLs whose hashes collide get different placeholders', () => {
  const placeholders = (tool) =>
    analyze('a{b:url(15808)url(106338)}', {}, tool).dependencies.map(({ placeholder }) => placeholder);
  assert.deepEqual(
    [lightningcss, honecss].map((tool) => new Set(placeholders(tool)).size),
    [1, 2],
  );
});

test('a relative URL in a custom property is an error', () => {
  const code = 'a{top:0}\nb{--a:url(a.png)}';
  const expected = {
    data: { type: 'AmbiguousUrlInCustomProperty', url: 'a.png' },
    loc: { line: 2, column: 7 },
    source: code,
  };
  for (const tool of [honecss, lightningcss])
    assert.throws(() => analyze(code, { errorRecovery: true }, tool), expected);
  assert.equal(restored(analyze('a{--a:url()}')), 'a{--a:url(<>)}');
});
