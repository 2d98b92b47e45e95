import { command } from './support/command.mjs';

const { table } = command('honecss');

const files = {
  'good.css': 'a { color: var(--a); -moz-appearance: none }',
  'bad.css': 'a {\n  colr: red;\n  top 0;\n  width: 30;\n}',
  'main.css': '@import "bad.css";',
  'broken.css': '@import "missing.css"; a { colr: red }',
  'module.css': '.a { composes: b }',
};
const ALL_THREE = /^error: .*Did you mean 'color'\?\n --> bad\.css:2:3\n.*bad\.css:3:7\n.*bad\.css:4:10\n[^>]*$/s;

table('--check', [
  ['--check good.css', { files }, {}],
  ['--check good.css bad.css', { files }, { status: 1, stderr: ALL_THREE }],
  ['--check', { stdin: 'a{colr:red}' }, { status: 1, stderr: /stdin:1:3/ }],
  ['--check main.css', { files }, {}],
  ['--check --bundle main.css', { files }, { status: 1, stderr: ALL_THREE }],
  ['--check --bundle broken.css', { files }, { status: 1, stderr: /Cannot read missing\.css.*'colr'/s }],
  ['--check module.css', { files }, { status: 1, stderr: /composes/ }],
  ['--check --css-modules module.css', { files }, {}],
  ['--check missing.css', {}, { status: 1, stderr: /^error: Cannot read missing\.css: .*\n$/ }],
  ['--check good.css -o out.css', { files }, { status: 2, stderr: /cannot be used with/ }],
]);
