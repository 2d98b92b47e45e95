import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { addonFile, platformName } from '../../js/platform.js';
import { root } from '../../scripts/release/platforms.mjs';
import { emptyFolder } from './consumer.mjs';

const PACKAGE = `honecss-${platformName()}`;
const LOCAL = `honecss/${addonFile()}`;
const BUILT = Symbol('the real addon');

// These two only say who they are, which is all that choosing between them needs.
const platformPackage = { [`${PACKAGE}/index.js`]: `exports.source = 'package'` };
const wasmPackage = { 'honecss-wasm/binding.js': `exports.source = 'wasm'` };

describe('the loader', () => {
  const projects = emptyFolder();
  let count = 0;

  /** Loads honecss with these files in node_modules, after running `prelude`. */
  function load(files, prelude = '') {
    const cwd = join(projects, String(count++), 'node_modules');
    for (const name of ['js', 'package.json'])
      cpSync(join(root, name), join(cwd, 'honecss', name), { recursive: true });
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      if (content === BUILT) symlinkSync(join(root, addonFile()), join(cwd, name));
      else writeFileSync(join(cwd, name), content);
    }
    const script = `${prelude};
      try {
        const addon = require('./honecss/js/native.js');
        console.log(addon.transform ? 'local' : addon.source);
      } catch (error) {
        console.log(error.message);
      }`;
    return spawnSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' }).stdout.trim();
  }

  it("prefers a local build, then the platform's package, then WebAssembly", () => {
    assert.equal(load({ [LOCAL]: BUILT, ...platformPackage, ...wasmPackage }), 'local');
    assert.equal(load({ ...platformPackage, ...wasmPackage }), 'package');
    assert.equal(load(wasmPackage), 'wasm');
  });

  it('passes over a binary that does not load', () => {
    assert.equal(load({ [`${PACKAGE}/index.node`]: 'damaged', ...wasmPackage }), 'wasm');
  });

  it('names the packages to install', () => {
    const message = load({});
    assert.match(
      message,
      new RegExp(`${PACKAGE}: not found\n  honecss-wasm/binding: not found\nInstall ${PACKAGE}@\\d`),
    );
  });

  it('says why a package that is there did not load', () => {
    assert.match(load({ [`${PACKAGE}/index.node`]: 'damaged' }), new RegExp(`  ${PACKAGE}: .*index\\.node`));
    assert.match(load({ 'honecss-wasm/binding.js': `require('./lost.js')` }), /Cannot find module '.\/lost.js'/);
  });

  it('offers only WebAssembly on a platform with no package', () => {
    const message = load({}, `Object.defineProperty(process, 'platform', { value: 'aix' })`);
    assert.match(message, /for aix-.*no prebuilt binary for this platform\.\nhonecss-wasm@\d/s);
  });
});
