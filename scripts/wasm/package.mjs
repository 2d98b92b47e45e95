// Makes the JavaScript and the types of honecss-wasm from those of honecss.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

/**
 * @param {string} root
 * @param {string} dist
 */
export async function writePackage(root, dist) {
  const source = join(root, 'wasm', 'src');
  /** @type {import('esbuild').Plugin} */
  const replaceAddon = {
    name: 'replace-addon',
    setup: ({ onResolve }) => onResolve({ filter: /\/native\.js$/ }, () => ({ path: join(source, 'binding.mjs') })),
  };
  /** @type {import('esbuild').BuildOptions} */
  const commonJs = {
    platform: 'node',
    format: 'cjs',
    banner: { js: `'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename);` },
    define: { 'import.meta.url': 'moduleUrl' },
  };
  /** @type {[entry: string, output: string, options: import('esbuild').BuildOptions][]} */
  const bundles = [
    ['browser.mjs', 'browser.mjs', { platform: 'browser', format: 'esm', minify: true }],
    ['node.mjs', 'node.mjs', { platform: 'node', format: 'esm' }],
    ['node.mjs', 'node.cjs', commonJs],
    ['node-binding.mjs', 'binding.cjs', commonJs],
  ];
  for (const [entry, output, options] of bundles) {
    const files = { entryPoints: [join(source, entry)], outfile: join(dist, output), absWorkingDir: root };
    await build({ ...files, ...options, bundle: true, target: 'es2022', plugins: [replaceAddon] });
  }
  writeTypes(root, join(dist, 'types'));
  const entryTypes = readFileSync(join(source, 'index.d.ts'), 'utf8');
  writeFileSync(join(dist, 'index.d.ts'), entryTypes.replace('../../index.js', './types/index.js'));
}

/**
 * A browser has no `Buffer`, and its projects have no types for Node.
 * @param {string} root
 * @param {string} folder
 */
function writeTypes(root, folder) {
  const nodes = readdirSync(join(root, 'ast')).map((name) => join('ast', name));
  for (const file of ['index.d.ts', 'visitor.d.ts', 'ast.d.ts', ...nodes]) {
    const types = readFileSync(join(root, file), 'utf8')
      .replace('/// <reference types="node" />\n', '')
      .replaceAll(/: Buffer\b/g, ': Uint8Array');
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), types);
  }
}
