// Each package is packed from a copy, so that nothing built in the checkout gets in by accident.

import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { addonFile } from '../../js/platform.js';
import { output } from './commands.mjs';
import { root } from './platforms.mjs';

const LEFT_OUT = /(^|[\\/])(\.git|target|dist|node_modules)$|\.node$/;

/**
 * Packs `honecss` without a binary or scripts, and returns the tarball's path.
 * @param {string} destination
 */
export function packMain(destination) {
  return pack(destination, (folder) => {
    cpSync(root, folder, { recursive: true, filter: (path) => !LEFT_OUT.test(relative(root, path)) });
    const { scripts, devDependencies, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  });
}

/**
 * Packs a platform's package around its library, and returns the tarball's path.
 * @param {string} platform
 * @param {string} library
 * @param {string} destination
 */
export function packPlatform(platform, library, destination) {
  return pack(destination, (folder) => {
    cpSync(join(root, 'npm', platform), folder, { recursive: true });
    copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
    copyFileSync(library, join(folder, addonFile(platform)));
  });
}

/**
 * Packs `honecss-wasm` as `npm run build:wasm` left it, and returns the tarball's path.
 * @param {string} destination
 */
export function packWasm(destination) {
  if (!existsSync(join(root, 'wasm', 'dist'))) throw new Error('There is no wasm/dist. Run `npm run build:wasm` first');
  return pack(destination, (folder) => {
    cpSync(join(root, 'wasm'), folder, { recursive: true });
    copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
  });
}

/** The names of the packages under packages/. */
export const PLUGINS = readdirSync(join(root, 'packages')).filter((name) => !name.endsWith('.d.ts'));

/**
 * Packs one of `PLUGINS`, and returns the tarball's path.
 * @param {string} name
 * @param {string} destination
 */
export function packPlugin(name, destination) {
  return pack(destination, (folder) => cpSync(join(root, 'packages', name), folder, { recursive: true }));
}

/**
 * @param {string} destination
 * @param {(folder: string) => void} fill
 */
function pack(destination, fill) {
  const folder = mkdtempSync(join(tmpdir(), 'honecss-pack-'));
  try {
    fill(folder);
    mkdirSync(destination, { recursive: true });
    const file = output('npm', ['pack', '--silent', '--pack-destination', resolve(destination)], { cwd: folder });
    return resolve(destination, file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
