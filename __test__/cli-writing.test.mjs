import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, closeSync, existsSync, lstatSync, openSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { command, filesIn } from './support/command.mjs';
import { onDisk } from './support/project.mjs';

const { script, start, run, table } = command('honecss');

const posix = { skip: process.platform === 'win32' && 'it needs POSIX files' };
const files = { 'a.css': 'a{top:0}', 'bad.css': 'a{top 0}', 'out.css': 'old', 'out.css.map': 'old map' };
const large = Array.from({ length: 6000 }, (_, index) => `.a${index}{content:"${'x'.repeat(90)}${index}"}`).join('');

table('a failure leaves the old outputs', [
  ['bad.css -o out.css --sourcemap', { files }, { status: 1, stderr: /bad\.css:1:7/ }],
  ['a.css -o out.css/b.css', { files }, { status: 1, stderr: /^error: Cannot write out\.css\/b\.css: / }],
  [
    'a.css -o out.css --sourcemap --css-modules lib',
    { files: { ...files, 'lib/b.css': '' } },
    { status: 1, stderr: 'error: Cannot write lib: it is a folder\n' },
  ],
  [
    '-m bad.css a.css -d out',
    { files: { ...files, 'out/bad.css': 'old' } },
    { status: 1, stderr: /bad\.css:1:7/, writes: { 'out/a.css': 'a{top:0}' } },
  ],
]);

test('so does a write that stops half way', posix, async () => {
  const given = { 'a.css': large, 'out.css': 'old' };
  const cwd = onDisk(given);
  const child = spawn('sh', ['-c', 'ulimit -f 8; exec "$0" "$1" a.css -o out.css', process.execPath, script], { cwd });
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.match(stderr, /^error: Cannot write out\.css: /);
  assert.equal(status, 1);
  assert.deepEqual(filesIn(cwd), given);
});

test('an output keeps its permissions and its link, and a read-only one is refused', posix, async () => {
  const cwd = onDisk(files);
  const output = join(cwd, 'out.css');
  chmodSync(output, 0o640);
  symlinkSync('out.css', join(cwd, 'link.css'));
  await run('-m a.css -o link.css', { cwd });
  assert.ok(lstatSync(join(cwd, 'link.css')).isSymbolicLink());
  assert.equal(statSync(output).mode & 0o777, 0o640);

  chmodSync(output, 0o440);
  assert.equal((await run('a.css -o out.css', { cwd })).stderr, 'error: Cannot write out.css: it is read-only\n');
  assert.equal(filesIn(cwd)['out.css'], 'a{top:0}');
});

test('a named pipe is written to, not replaced', posix, async () => {
  const cwd = onDisk(files);
  const line = 'mkfifo pipe; cat pipe & "$0" "$1" -m a.css -o pipe; wait';
  assert.equal(await text(spawn('sh', ['-c', line, process.execPath, script], { cwd }).stdout), 'a{top:0}');
  assert.ok(statSync(join(cwd, 'pipe')).isFIFO());
});

test('a closed pipe is quiet', async () => {
  const child = start('-m a.css', { cwd: onDisk({ 'a.css': large }) });
  child.stdout.destroy();
  assert.deepEqual(await Promise.all([text(child.stderr), once(child, 'close')]), ['', [0, null]]);
});

test('a closed standard error does not change the exit code', async () => {
  const child = start('bad.css', { cwd: onDisk(files) });
  child.stderr.destroy();
  assert.deepEqual(await once(child, 'close'), [1, null]);
});

test('a full standard output is an error', { skip: !existsSync('/dev/full') && 'it needs /dev/full' }, async () => {
  const full = openSync('/dev/full', 'w');
  const child = start('a.css', { cwd: onDisk(files), stdio: ['ignore', full, 'pipe'] });
  closeSync(full);
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.match(stderr, /^error: Cannot write to standard output: /);
  assert.equal(status, 1);
});

test('nothing is lost on pipes that Node has made non-blocking', async () => {
  const cwd = onDisk({ 'touch.js': 'process.stdin; process.stdout;' });
  const result = await run('-m', { cwd, stdin: large, env: { NODE_OPTIONS: '--require ./touch.js' } });
  assert.ok(result.stdout === `${large}\n`, result.stderr);
});
