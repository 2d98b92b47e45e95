import { spawnSync } from 'node:child_process';
import { copyFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { addonFile } from '../js/platform.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Returns the path of the library.
 * @param {string} profile Cargo's.
 * @param {string[]} compilerFlags For our own crate only.
 */
export function compileAddon(profile, compilerFlags) {
  const flags = ['--crate-type=cdylib', '--features=node', `--profile=${profile}`];
  const args = ['rustc', '--lib', ...flags, '--message-format=json-render-diagnostics', '--', ...compilerFlags];
  const cargo = spawnSync('cargo', args, {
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
  return library;
}

/**
 * Puts a library where js/native.js looks first.
 * @param {string} library
 */
export function installAddon(library) {
  // Writing over a loaded library would crash the processes that have it open.
  const addon = join(root, addonFile());
  copyFileSync(library, `${addon}.new`);
  renameSync(`${addon}.new`, addon);
}
