// How often each branch was taken in training, which a release build lays its code out by.
// The counts are keyed by symbol names, so they fit only the compiler and platform that they were made with.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { root } from '../addon.mjs';

const FOLDER = join(root, 'scripts', 'pgo', 'counts');
export const SCRATCH = join(root, 'target', 'pgo');

/** @param {string} field A line of `rustc -vV`. */
export function compilerInfo(field) {
  const { stdout } = spawnSync(process.env.RUSTC ?? 'rustc', ['-vV'], { cwd: root, encoding: 'utf8' });
  return new RegExp(`^${field}: (.*)$`, 'm').exec(stdout ?? '')?.[1].trim() ?? '';
}

function storedFile() {
  return join(FOLDER, `${compilerInfo('host')}-${compilerInfo('release')}.profdata.br`);
}

/** The flags that make rustc use the stored counts, if there are any for it. */
export function guidingFlags() {
  const file = storedFile();
  if (!existsSync(file)) {
    console.error('There are no training counts for this compiler. `npm run train` would make the addon faster.');
    return [];
  }
  const stored = readFileSync(file);
  // Named by its contents, so that cargo builds again only when they change.
  const unpacked = join(SCRATCH, `${createHash('sha1').update(stored).digest('hex')}.profdata`);
  if (!existsSync(unpacked)) {
    mkdirSync(SCRATCH, { recursive: true });
    writeFileSync(unpacked, brotliDecompressSync(stored));
  }
  return [`-Cprofile-use=${unpacked}`];
}

/**
 * Replaces this platform's counts.
 * @param {Buffer} counts
 */
export function storeCounts(counts) {
  mkdirSync(FOLDER, { recursive: true });
  const host = compilerInfo('host');
  for (const name of readdirSync(FOLDER).filter((each) => each.startsWith(host))) rmSync(join(FOLDER, name));
  writeFileSync(storedFile(), brotliCompressSync(counts));
}
