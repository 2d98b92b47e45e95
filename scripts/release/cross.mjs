// Builds the Linux and macOS packages on Debian, and packs them into dist/ with the main package.
// Usage: node scripts/release/cross.mjs [--profile dev|profiling|release] [platform...]

import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './platforms.mjs';
import { packMain, packPlatform } from './tarballs.mjs';
import { CROSS_PLATFORMS, crossBuild } from './zigbuild.mjs';

const { values, positionals } = parseArgs({ options: { profile: { type: 'string' } }, allowPositionals: true });
const unknown = positionals.find((platform) => !CROSS_PLATFORMS.includes(platform));
if (unknown) {
  console.error(`Cannot cross-build ${unknown}. Choose from ${CROSS_PLATFORMS.join(', ')}.`);
  process.exit(2);
}

const dist = join(root, 'dist');
for (const platform of positionals.length > 0 ? positionals : CROSS_PLATFORMS) {
  console.log(packPlatform(platform, crossBuild(platform, values.profile ?? 'release'), dist));
}
console.log(packMain(dist));
