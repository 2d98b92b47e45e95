import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { transform } from 'honecss';
import { command, filesIn } from './support/command.mjs';
import { inlineMap, reader } from './support/maps.mjs';
import { onDisk } from './support/project.mjs';

const { run, table } = command('honecss');
const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));

const piped = (args, stdin, css) => [args, { stdin }, { stdout: `${css}\n` }];
const refused = (args, stderr, files) => [args, { files }, { status: 2, stderr }];
const two = { 'a.css': 'a { top: 0px }', 'lib/b.css': 'b { top: 0px }' };

table('inputs and outputs', [
  piped('', 'a{top:0}', 'a {\n  top: 0;\n}\n'),
  piped('-m -', 'a { top: 0 }', 'a{top:0}'),
  piped('-m', '', ''),
  ['--minify a.css', { files: two }, { stdout: 'a{top:0}\n' }],
  ['-m a.css -o new/folder/out.css', { files: two }, { writes: { 'new/folder/out.css': 'a{top:0}' } }],
  ['-m --output-file out.css', { stdin: 'a { top: 0 }' }, { writes: { 'out.css': 'a{top:0}' } }],
  ['-m a.css -o a.css', { files: two }, { writes: { 'a.css': 'a{top:0}' } }],
  ['-m a.css lib/b.css -d out', { files: two }, { writes: { 'out/a.css': 'a{top:0}', 'out/b.css': 'b{top:0}' } }],
  ['-m --output-dir out -- -a.css', { files: { '-a.css': 'a{top:0}' } }, { writes: { 'out/-a.css': 'a{top:0}' } }],
  ['--version', {}, { stdout: `honecss ${version}\n` }],
  ['-V', {}, { stdout: `honecss ${version}\n` }],
  ['--help', {}, { stdout: /Usage: honecss .*--minify/s }],
  ['-h', {}, { stdout: /Usage: honecss/ }],
]);

const comments = '/*! 1 */a{top:0}/*! 2 */';
const repeated = 'a{color:white}a{top:0}';

table('options of the compiler', [
  piped('-m -m --nesting --scroll-navigation-controls', 'a{& b{top:0}}', 'a{& b{top:0}}'),
  piped(['-m', '--targets', 'chrome 90'], 'a{& b{top:0}}', 'a b{top:0}'),
  piped(['-m', '-t', 'chrome 90', '-t', 'chrome 130'], 'a{& b{top:0}}', 'a b{top:0}'),
  piped(
    ['-m', '--custom-media', '-t', 'chrome 90'],
    '@custom-media --a (color);@media (--a){a{top:0}}',
    '@media(color){a{top:0}}',
  ),
  piped('-m --ascii-only', '.é{top:0}', '.\\e9{top:0}'),
  piped('-m', comments, comments),
  piped('-m --license-comments first', comments, '/*! 1 */a{top:0}'),
  piped('-m --license-comments none', comments, 'a{top:0}'),
  piped('-m', repeated, 'a{color:#fff;top:0}'),
  piped('-m --no-optimize', repeated, repeated),
  piped('-m --skip-pass values', repeated, 'a{color:white;top:0}'),
  piped('-m --skip-pass merge-rules,factor-rules --skip-pass values', repeated, repeated),
  piped('-m --error-recovery --quiet', 'a{*zoom:1;top:0}', 'a{top:0}'),
  ['-m --error-recovery', { stdin: 'a{*zoom:1;top:0}' }, { stdout: 'a{top:0}\n', stderr: /^warning: '\*zoom'/ }],
]);

const site = { 'src/a.css': '@import "lib/b.css";', 'src/lib/b.css': 'b{background:url(b.png)}' };
const pointing = (url) => ({ writes: { 'dist/a.css': `b{background:url(${url})}` } });

table('bundles', [
  ['-m --bundle src/a.css -o dist/a.css', { files: site }, pointing('../src/lib/b.png')],
  ['-m --bundle src/a.css -d dist --rebase-urls output', { files: site }, pointing('../src/lib/b.png')],
  ['-m --bundle src/a.css -d dist --rebase-urls entry', { files: site }, pointing('lib/b.png')],
  ['-m --bundle src/a.css -d dist --rebase-urls none', { files: site }, pointing('b.png')],
  ['-m --bundle src/a.css', { files: site }, { stdout: 'b{background:url(lib/b.png)}\n' }],
  ['-m --bundle', { files: site, stdin: '@import "src/a.css";' }, { stdout: 'b{background:url(src/lib/b.png)}\n' }],
  ['-m src/a.css', { files: site }, { stdout: '@import"lib/b.css";\n' }],
  [
    ['--minify', '--nesting', '--bundle', '--targets', '>= 0.25%', '--sourcemap', 'input.css', '-o', 'output.css'],
    { files: { 'input.css': '@import "b.css";', 'b.css': 'b { top: 0 }' } },
    { writes: { 'output.css': 'b{top:0}\n/*# sourceMappingURL=output.css.map */\n', 'output.css.map': /"b\.css"/ } },
  ],
]);

const module = { 'a.css': '.x{--y:0}' };
const exported = (name) => `{"x":{"composes":[],"isReferenced":false,"name":"${name}"}}`;
const scoped = { 'out.css': '.CK9avG_x{--y:0}' };

table('CSS modules', [
  [
    '-m ./a.css -o out.css --css-modules',
    { files: module },
    { writes: { ...scoped, 'out.json': exported('CK9avG_x') } },
  ],
  ['-m --css-modules a.css -o out.css', { files: module }, { writes: { ...scoped, 'out.json': exported('CK9avG_x') } }],
  [
    '-m --css-modules names.json a.css -o out.css',
    { files: module },
    { writes: { ...scoped, 'names.json': exported('CK9avG_x') } },
  ],
  [
    '-m --css-modules --css-modules-pattern [name]-[local]',
    { stdin: '.x{top:0}' },
    { stdout: `{"code":".stdin-x{top:0}","exports":${exported('stdin-x')}}\n` },
  ],
  ['-m a.css --css-modules --css-modules-dashed-idents', { files: module }, { stdout: /\{--CK9avG_y:0\}/ }],
]);

table('bad usage', [
  refused('--minfy', /similar argument exists: '--minify'/),
  refused('a.css -o b.css -d out', /cannot be used with/),
  refused('a.css -t defaults --browserslist', /cannot be used with/),
  refused('a.css --sourcemap', /--output-file/),
  refused('a.css --rebase-urls none', /--bundle/),
  refused('a.css --css-modules-dashed-idents', /--css-modules /),
  refused('a.css --css-modules-pattern [local]', /--css-modules /),
  refused('a.css --css-modules --css-modules-pattern [nope]', /\[nope\]/),
  refused('a.css --skip-pass nope', /possible values: values, custom-properties/),
  refused('a.css -t netscape4', /Invalid browserslist query "netscape4"/),
  refused('a.css lib/b.css', /Several inputs need --output-dir/, two),
  refused('a.css lib/b.css -o out.css', /Several inputs need --output-dir/, two),
  refused('-d out', /Standard input has no name/),
  refused('--watch', /Standard input cannot be watched/),
  refused('a.css lib/a.css -d out', /The CSS of a.css and the CSS of lib\/a.css would both be written to out.a.css/),
  refused('a.css lib/b.css -d out --css-modules all.json', /would both be written to all.json/, two),
  refused('a.css -o out.json --css-modules', /would both be written to out.json/, two),
  refused('a.json -o a.css --css-modules', /would overwrite the input a.json/),
]);

test('a map leads from its own folder to the sources', async () => {
  const fromSass = inlineMap({ version: 3, sources: ['c.scss'], names: [], mappings: 'AAAA' });
  const cwd = onDisk({ ...site, 'src/c.css': `c{top:0}${fromSass}` });
  for (const [args, output, url, origin] of [
    ['--bundle src/a.css', 'a.css', 'a.css.map', 'src/lib/b.css:1:0'],
    ['--bundle src/a.css', 'dist/css/é #1.css', '%C3%A9%20%231.css.map', '../../src/lib/b.css:1:0'],
    ['src/c.css', 'dist/c.css', 'c.css.map', '../src/c.scss:1:0'],
  ]) {
    await run([...args.split(' '), '-m', '--sourcemap', '-o', join(cwd, output)], { cwd });
    const { [output]: code, [`${output}.map`]: map } = filesIn(cwd);
    assert.ok(code.endsWith(`}\n/*# sourceMappingURL=${url} */\n`), code);
    assert.equal(reader({ code, map }).originOf(code[0]), origin);
  }
});

test('--stats counts all that was read, and the gzipped output', async () => {
  const code = Array.from({ length: 300 }, (_, index) => `.a${index} { top: ${index}px }\n`).join('');
  const cwd = onDisk({ 'a.css': '@import "b.css";', 'b.css': code });
  const { stdout, stderr } = await run('-m --bundle --stats a.css', { cwd });
  const [before, after, change, gzipped] = /^a\.css: (\d,\d+) -> (\d,\d+) bytes \((.+)%\), ([\d,]+) gzipped\n$/
    .exec(stderr)
    .slice(1)
    .map((number) => Number(number.replace(',', '')));
  assert.equal(stdout, `${transform({ code, minify: true }).code}\n`);
  assert.deepEqual([before, after], [code.length + 16, stdout.length - 1]);
  assert.equal(change, Number(((after / before - 1) * 100).toFixed(1)));
  // Two deflaters need not agree to the byte.
  assert.ok(Math.abs(gzipped / gzipSync(stdout).length - 1) < 0.05, stderr);
});
