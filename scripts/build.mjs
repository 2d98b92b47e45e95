// Builds the addon and puts it where js/native.js looks first.
// Usage: node scripts/build.mjs [--profile dev|profiling|release]
// HONECSS_PROFILE chooses the profile where no flag can be passed, as in an install from git.

import { spawnSync } from 'node:child_process';
import { copyFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { addonFile } from '../js/platform.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const { values } = parseArgs({ options: { profile: { type: 'string' } } });
const profile = values.profile ?? process.env.HONECSS_PROFILE ?? 'release';

const flags = ['--crate-type=cdylib', '--features=node', `--profile=${profile}`];
const cargo = spawnSync('cargo', ['rustc', '--lib', ...flags, '--message-format=json-render-diagnostics'], {
  cwd: root,
  encoding: 'utf8',
  maxBuffer: 1 << 28,
  stdio: ['ignore', 'pipe', 'inherit'],
});
if (cargo.error) console.error(`Could not run cargo (${cargo.error.message}). Building honecss needs Rust.`);
if (cargo.status !== 0) process.exit(1);

/** @type {{target?: {name: string}, filenames?: string[]}[]} */
const messages = cargo.stdout
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const library = messages
  .flatMap(({ target, filenames = [] }) => (target?.name === 'honecss' ? filenames : []))
  .find((file) => /\.(so|dylib|dll)$/.test(file));
if (!library) throw new Error('cargo did not report the library that it built');

// Writing over a loaded library would crash the processes that have it open.
const addon = join(root, addonFile());
copyFileSync(library, `${addon}.new`);
renameSync(`${addon}.new`, addon);
