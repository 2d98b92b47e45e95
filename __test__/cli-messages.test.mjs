import { command } from './support/command.mjs';

const { table } = command('honecss');

const fails = (stdin, stderr, env) => ['-m', { stdin, env }, { status: 1, stderr }];
const lines = (...each) => `${each.join('\n')}\n`;
const NO_COLON = "error: Expected ':' after the property name 'top'";

table('the caret is under the place', [
  fails('a {\r\n\ttop 0\r\n}', lines(NO_COLON, ' --> stdin:2:6', '2 |  top 0', '  |      ^')),
  fails('.日本😀{top 0}', lines(NO_COLON, ' --> stdin:1:11', '1 | .日本😀{top 0}', `  | ${' '.repeat(12)}^`)),
  fails(Buffer.from('\uFEFFa{top 0}', 'utf16le'), lines(NO_COLON, ' --> stdin:1:7', '1 | a{top 0}', '  |       ^')),
  fails(
    `${'a{top:0}'.repeat(5000)}b{top 0}${'a{top:0}'.repeat(5000)}`,
    lines(
      NO_COLON,
      ' --> stdin:1:40007',
      `1 | ...0}${'a{top:0}'.repeat(5)}b{top 0}${'a{top:0}'.repeat(5)}a{top:...`,
      `  | ${' '.repeat(51)}^`,
    ),
  ),
  [
    '--bundle a.css',
    { files: { 'a.css': '@import "lib/b.css";', 'lib/b.css': '\nb{top 0}' } },
    { status: 1, stderr: lines(NO_COLON, ' --> lib/b.css:2:7', '2 | b{top 0}', '  |       ^') },
  ],
  [
    '--bundle a.css',
    { files: { 'a.css': '@import "b.css";' } },
    { status: 1, stderr: /^error: Cannot read b\.css: .*\n --> a\.css:1:1\n1 \| @import "b\.css";\n/ },
  ],
]);

table('what messages say', [
  fails('a{*zoom:1}', /hack, --error-recovery drops it/),
  ['-m', { stdin: '@nope;' }, { stdout: '@nope;\n', stderr: /^warning: .*\n --> stdin:1:1\n/ }],
  ['-m -q', { stdin: '@nope;' }, { stdout: '@nope;\n' }],
  ['-m', { stdin: `@${'x'.repeat(9000)};` }, { stdout: /^@x+;\n$/, stderr: /^warning: .{0,410}\n/ }],
  ['missing.css', {}, { status: 1, stderr: /^error: Cannot read missing\.css: .*\n$/ }],
  ['--bundle missing.css', {}, { status: 1, stderr: /^error: Cannot read missing\.css: .*\n$/ }],
  ['lib', { files: { 'lib/a.css': '' } }, { status: 1, stderr: /^error: Cannot read lib: / }],
]);

const ESCAPE = '\x1b';
const forced = { CLICOLOR_FORCE: '1' };

table('colour is ours alone', [
  fails('a{top 0}', new RegExp(`${ESCAPE}\\[31merror:`), forced),
  fails('a{top 0}', /^error: /, { ...forced, NO_COLOR: '1' }),
  fails(`/*${ESCAPE}[2J\u202E*/a{top 0}`, /\/\*\uFFFD\[2J\uFFFD\*\//, forced),
]);
