import assert from 'node:assert/strict';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { command } from './support/command.mjs';
import { onDisk } from './support/project.mjs';

const { start, table } = command('honecss-cleancss');

const piped = (args, stdin, stdout) => [args, { stdin }, { stdout }];
const refused = (args, stderr) => [args, {}, { status: 2, stderr }];
const files = { 'a.css': 'a { top: 0px }', 'lib/b.css': 'b { top: url(b.png) }', 'c.css': '@import "lib/b.css";' };
const [A, B] = ['a{top:0}', 'b{top:url(b.png)}'];
const twice = 'a{top:1px}a{top:2px}';

table('inputs and outputs', [
  piped('', 'a { top: 0px }', A),
  ['a.css -- lib/b.css', { files }, { stdout: A + B }],
  ['-o out/all.css a.css c.css', { files }, { writes: { 'out/all.css': A + B } }],
  ['--with-rebase --output=out/c.css c.css', { files }, { writes: { 'out/c.css': 'b{top:url(../lib/b.png)}' } }],
  ['-b a.css lib/b.css', { files }, { writes: { 'a-min.css': A, 'lib/b-min.css': B } }],
  ['--batch --batch-suffix .min -o out a.css', { files }, { writes: { 'out/a.min.css': A } }],
  [
    '--source-map --source-map-inline-sources -o out/a.css a.css',
    { files },
    {
      writes: {
        'out/a.css': `${A}\n/*# sourceMappingURL=a.css.map */`,
        'out/a.css.map': /"sources":\["\.\.\/a\.css"\].*"sourcesContent":\["a \{/,
      },
    },
  ],
  [
    '--input-source-map in.map -o out.css a.css',
    { files: { ...files, 'in.map': { version: 3, sources: ['a.scss'], mappings: 'AAAA' } } },
    { writes: { 'out.css': /^a\{top:0\}\n/, 'out.css.map': /"sources":\["a\.scss"\]/ } },
  ],
  ['-d a.css', { files }, { stdout: A, stderr: /^STATS: 14 -> 8 characters, 43% saved/ }],
  ['--help', {}, { stdout: /^Usage: honecss-cleancss/ }],
  ['-v', {}, { stdout: /^\d+\.\d+\.\d+/ }],
]);

table('options', [
  piped('-O0', 'a{top:0px}', 'a{top:0px}'),
  piped('-O2', twice, 'a{top:2px}'),
  piped('-O1 roundingPrecision:all=1,em=2;specialComments:0 -O 2 mergeMedia:off', '/*!*/a{top:1.26px}', 'a{top:1.3px}'),
  piped('-c ie8 -t 1', 'a{*zoom:1}', 'a{*zoom:1}'),
  piped('--format beautify', A, 'a {\n  top: 0\n}'),
  ['--inline none c.css', { files }, { stdout: '@import "lib/b.css";' }],
]);

table("version 3's flags", [
  piped('--keep-line-breaks --s1 --rounding-precision 0', '/*!1*//*!2*/a{top:1.2px}', '/*!1*/\na{top:1px}'),
  piped('--s0 --skip-advanced', `/*!1*/${twice}`, twice),
  piped('--skip-restructuring --skip-shorthand-compacting', twice, 'a{top:2px}'),
  piped('--skip-aggressive-merging --skip-media-merging', twice, twice),
  ['-s c.css', { files }, { stdout: '@import "lib/b.css";' }],
  ['--skip-import-from lib c.css', { files }, { stdout: '@import "lib/b.css";' }],
  ['-r . c.css', { files }, { stdout: 'b{top:url(/lib/b.png)}' }],
  ['-r . --skip-rebase c.css', { files }, { stdout: B }],
  ['--semantic-merging a.css', { files }, { stdout: A, stderr: /^WARNING: .*semanticMerging/ }],
]);

table('failures', [
  ['-o a.css missing.css', { files }, { status: 1, stderr: 'ERROR: Cannot read "missing.css": it is missing\n' }],
  ['--source-map -o lib a.css', { files }, { status: 1, stderr: /^ERROR: .*lib/ }],
  ['-b missing.css a.css', { files }, { status: 1, stderr: /missing/, writes: { 'a-min.css': A } }],
  refused('--nope', /Unknown option --nope/),
  refused('-o', /-o needs a value/),
  refused('--batch=yes', /takes no value/),
  refused('-O3', /Expected -O0/),
  refused('--inline-timeout soon', /Expected a number/),
  refused('--source-map a.css', /needs --output/),
  refused('-b', /No input/),
  refused('-b -o out a.css lib/a.css', /would both be written/),
]);

test('a closed pipe is quiet', async () => {
  const child = start('a.css', { cwd: onDisk(files) });
  child.stdout.destroy();
  assert.deepEqual(await Promise.all([text(child.stderr), once(child, 'close')]), ['', [0, null]]);
});
