import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { onDisk } from './project.mjs';

const manifest = new URL('../../package.json', import.meta.url);
const { bin } = JSON.parse(readFileSync(manifest));

const isOurs = (name) => /^(BROWSERSLIST|NODE_ENV|NO_COLOR|CLICOLOR)/.test(name);
const baseEnvironment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name)));

/** Every file under a folder, as `{path: text}`. */
export function filesIn(root) {
  const paths = readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'utf8')]));
}

function expect(actual, expected, label) {
  if (expected instanceof RegExp) assert.match(actual, expected, `${label}: ${actual}`);
  else assert.equal(actual, expected, `${label}: ${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
}

/** Ways to run one of the package's `bin` entries. Arguments are an array, or a string to split at spaces. */
export function command(name) {
  const script = fileURLToPath(new URL(bin[name], manifest));

  function start(args, { env, ...options } = {}) {
    const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
    return spawn(process.execPath, [script, ...list], { env: { ...baseEnvironment, ...env }, ...options });
  }

  async function run(args, { stdin = '', ...options } = {}) {
    const child = start(args, options);
    // The command may end without reading.
    child.stdin.on('error', () => {}).end(stdin);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { stdout, stderr, status };
  }

  /**
   * One test for rows of `[args, given, expected]`, each in a new folder.
   * `given` has `files`, `stdin`, `env` and `cwd`. `expected` has `status`, `stdout`, `stderr` and `writes`, each
   * as text or a pattern. What it leaves out must be 0, empty or unchanged.
   */
  function table(title, rows) {
    test(title, async () => {
      for (const [args, { files = {}, cwd = '', ...given }, expected] of rows) {
        const { status = 0, stdout = '', stderr = '', writes = {} } = expected;
        const root = onDisk(files);
        const wanted = { ...filesIn(root), ...writes };
        const result = await run(args, { ...given, cwd: join(root, cwd) });
        const label = `${args} ${JSON.stringify({ files, ...given }).slice(0, 300)}`;
        expect(result.stderr, stderr, `${label}\nstderr`);
        expect(result.stdout, stdout, `${label}\nstdout`);
        expect(result.status, status, `${label}\nstatus`);
        const found = filesIn(root);
        assert.deepEqual(Object.keys(found).sort(), Object.keys(wanted).sort(), label);
        for (const path of Object.keys(wanted)) expect(found[path], wanted[path], `${label}\n${path}`);
      }
    });
  }

  return { script, start, run, table };
}
