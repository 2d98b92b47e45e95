import assert from 'node:assert/strict';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { addonFile } from '../../js/platform.js';
import { output } from '../../scripts/release/commands.mjs';
import { root } from '../../scripts/release/platforms.mjs';
import { emptyFolder, itWorksIn, userEnvironment } from './consumer.mjs';

/** Commits the working tree, not HEAD: Cargo will take what is built from it for the checkout's own build. */
function commitWorkingTree(repository) {
  const git = (...args) => output('git', ['--git-dir', repository, '--work-tree', root, ...args], { cwd: root });
  output('git', ['init', '--bare', repository]);
  git('add', '--all');

  // npm would install these before building, which needs none of them.
  const { devDependencies, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const copy = join(repository, 'package.json');
  writeFileSync(copy, JSON.stringify(manifest));
  git('update-index', '--cacheinfo', `100644,${git('hash-object', '-w', '--no-filters', copy)},package.json`);

  git('-c', 'user.name=test', '-c', 'user.email=', 'commit', '--no-gpg-sign', '--message', 'Working tree');
}

describe('installed from a git URL', () => {
  const [cwd, repository] = [emptyFolder(), emptyFolder()];

  before(() => {
    commitWorkingTree(repository);
    // Unoptimised, and with the dependencies that the checkout has compiled already.
    const CARGO_TARGET_DIR = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target');
    const env = { ...userEnvironment, HONECSS_PROFILE: 'dev', CARGO_TARGET_DIR };
    output('npm', ['install', '--prefer-offline', `git+${pathToFileURL(repository)}`], { cwd, env });
  });

  it('has built its own addon', () => {
    assert.ok(existsSync(join(cwd, 'node_modules/honecss', addonFile())));
  });

  itWorksIn(cwd, userEnvironment);
});

it("npm pack takes the checkout's addon as it is", () => {
  const builtAt = () => statSync(join(root, addonFile())).mtimeMs;
  const earlier = builtAt();
  const [{ files }] = JSON.parse(output('npm', ['pack', '--dry-run', '--json', '--silent'], { cwd: root }));
  assert.ok(files.some(({ path }) => path === addonFile()));
  assert.equal(builtAt(), earlier);
});
