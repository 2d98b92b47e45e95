import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { addonFile, platformName } from '../../js/platform.js';
import { output } from '../../scripts/release/commands.mjs';
import { root } from '../../scripts/release/platforms.mjs';
import { packMain, packPlatform } from '../../scripts/release/tarballs.mjs';
import { emptyFolder, itWorksIn, userEnvironment } from './consumer.mjs';

/** Drops each folder of the PATH that has Rust. Node may be in one of them, so it is linked into `links`. */
function environmentWithoutRust(links) {
  const folders = process.env.PATH.split(delimiter);
  const hasRust = (folder) => ['cargo', 'rustc', 'cargo.exe'].some((tool) => existsSync(join(folder, tool)));
  for (const tool of ['node', 'npm', 'npx', 'sh']) {
    const folder = folders.find((folder) => existsSync(join(folder, tool)));
    if (folder && hasRust(folder)) symlinkSync(join(folder, tool), join(links, tool));
  }
  return { ...userEnvironment, PATH: [links, ...folders.filter((folder) => !hasRust(folder))].join(delimiter) };
}

describe('installed from tarballs', () => {
  const [cwd, packed] = [emptyFolder(), emptyFolder()];
  const env = environmentWithoutRust(emptyFolder());
  const filesOf = (name) => readdirSync(join(cwd, 'node_modules', name));

  before(() => {
    const tarballs = [packMain(packed), packPlatform(platformName(), join(root, addonFile()), packed)];
    output('npm', ['install', '--offline', '--prefix', '.', ...tarballs], { cwd, env });
  });

  it('has no Rust to build with', () => {
    for (const tool of ['cargo', 'rustc']) assert.equal(spawnSync(tool, ['-V'], { env }).error?.code, 'ENOENT');
  });

  itWorksIn(cwd, env);

  it("has the binary in the platform's package alone", () => {
    assert.deepEqual(filesOf(`honecss-${platformName()}`).sort(), ['LICENSE', addonFile(), 'package.json']);
    assert.ok(!filesOf('honecss').some((file) => file.endsWith('.node')));
  });

  it('has no install script', () => {
    assert.doesNotMatch(readFileSync(join(cwd, 'package-lock.json'), 'utf8'), /hasInstallScript/);
  });
});
