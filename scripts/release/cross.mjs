// Builds the Linux and macOS packages on Debian, and packs them into dist/ with the main package.
// Usage: node scripts/release/cross.mjs [--profile dev|profiling|release] [--train] [platform...]

import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { platformName } from '../../js/platform.js';
import { installAddon } from '../addon.mjs';
import { train } from '../pgo/training.mjs';
import { root } from './platforms.mjs';
import { packMain, packPlatform } from './tarballs.mjs';
import { CROSS_PLATFORMS, crossBuild } from './zigbuild.mjs';

const { values, positionals } = parseArgs({
  options: { profile: { type: 'string' }, train: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.find((platform) => !CROSS_PLATFORMS.includes(platform));
if (unknown) {
  console.error(`Cannot cross-build ${unknown}. Choose from ${CROSS_PLATFORMS.join(', ')}.`);
  process.exit(2);
}

/** @param {string} platform */
function build(platform) {
  const compile = (/** @type {string[]} */ flags) => crossBuild(platform, values.profile ?? 'release', flags);
  // Training runs the library. The stored counts do not fit, since naming a target changes every symbol.
  if (!values.train || platform !== platformName()) return compile([]);
  // Zig cannot link the runtime that does the counting.
  const counts = train((flags) => compile([...flags, '-Clinker=cc']));
  const library = compile([`-Cprofile-use=${counts}`]);
  installAddon(library);
  return library;
}

const dist = join(root, 'dist');
for (const platform of positionals.length > 0 ? positionals : CROSS_PLATFORMS) {
  console.log(packPlatform(platform, build(platform), dist));
}
console.log(packMain(dist));
