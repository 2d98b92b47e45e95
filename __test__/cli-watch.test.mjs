import assert from 'node:assert/strict';
import { once } from 'node:events';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { command, filesIn } from './support/command.mjs';
import { onDisk } from './support/project.mjs';

const { start } = command('honecss');

function watch(context, args, files) {
  const cwd = onDisk(files);
  const child = start(args, { cwd });
  const closed = once(child, 'close');
  context.after(() => child.kill() && closed);
  const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  return {
    child,
    closed,
    read: (path) => filesIn(cwd)[path],
    remove: (path) => rmSync(join(cwd, path)),
    /** By renaming, as many editors do. It is also one change, where a plain write can be seen as two. */
    save(path, contents) {
      writeFileSync(join(cwd, 'draft'), contents);
      renameSync(join(cwd, 'draft'), join(cwd, path));
    },
    /** What the next round printed. */
    async round() {
      const printed = [];
      for (let next = await lines.next(); next.value !== 'Watching for changes'; next = await lines.next()) {
        assert.ok(!next.done, `The watcher ended: ${printed}`);
        printed.push(next.value);
      }
      return printed.join('\n');
    },
  };
}

test('it follows imports and survives errors', async (context) => {
  const files = { 'a.css': '@import "b.css";', 'b.css': 'b{top:0}' };
  const { save, remove, read, round } = watch(context, '-m --watch --bundle a.css -o out.css', files);
  for (const [change, printed, css] of [
    [() => {}, /^Compiled a\.css$/, 'b{top:0}'],
    [() => save('b.css', 'i{top:0}'), /^Compiled/, 'i{top:0}'],
    [() => save('b.css', 'b{top 0}'), /b\.css:1:7.*Could not compile a\.css/s, 'i{top:0}'],
    [() => save('b.css', '@import "c.css";'), /Cannot read c\.css/, 'i{top:0}'],
    [() => save('c.css', 'c{top:0}'), /^Compiled/, 'c{top:0}'],
    [() => remove('a.css'), /Cannot read a\.css/, 'c{top:0}'],
    [() => save('a.css', 'a{top:0}'), /^Compiled/, 'a{top:0}'],
  ]) {
    change();
    assert.match(await round(), printed);
    assert.equal(read('out.css'), css);
  }
});

test('it compiles only what changed, and ends on an interrupt', async (context) => {
  const files = { 'a.css': 'a{top:0}', 'b.css': 'b{top 0}' };
  const { save, read, round, child, closed } = watch(context, '-m -w a.css b.css -d out', files);
  assert.match(await round(), /Compiled a\.css\nCould not compile b\.css$/);
  save('b.css', 'b{top:0}');
  assert.equal(await round(), 'Compiled b.css');
  assert.equal(read('out/b.css'), 'b{top:0}');
  child.kill('SIGINT');
  assert.deepEqual(await closed, [null, 'SIGINT']);
});

test('it does not write what it reads', async (context) => {
  const { read, round } = watch(context, '-m -w a.css -d .', { 'a.css': 'a { top: 0 }' });
  assert.match(await round(), /a\.css is both read and written/);
  assert.equal(read('a.css'), 'a { top: 0 }');
});
