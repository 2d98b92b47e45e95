import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { addonFile } from '../../js/platform.js';
import { RUST_TARGETS, root } from '../../scripts/release/platforms.mjs';
import { PLUGINS } from '../../scripts/release/tarballs.mjs';

const read = (file) => readFileSync(join(root, file), 'utf8');
const { version, optionalDependencies, peerDependencies } = JSON.parse(read('package.json'));
const { packages: locked } = JSON.parse(read('package-lock.json'));
const platforms = Object.keys(RUST_TARGETS);

it('honecss depends on its own version of every binary', () => {
  assert.deepEqual(readdirSync(join(root, 'npm')).sort(), platforms);
  assert.deepEqual(optionalDependencies, Object.fromEntries(platforms.map((name) => [`honecss-${name}`, version])));
  assert.equal(peerDependencies['honecss-wasm'], version);
});

it('the crate, the WebAssembly package and the plugins have the same version', () => {
  assert.equal(/^version = "(.*)"/m.exec(read('Cargo.toml'))[1], version);
  assert.equal(JSON.parse(read('wasm/package.json')).version, version);
  for (const name of PLUGINS) {
    const plugin = JSON.parse(read(`packages/${name}/package.json`));
    assert.deepEqual([plugin.name, plugin.version, plugin.peerDependencies.honecss], [name, version, `^${version}`]);
  }
});

for (const platform of platforms) {
  it(`the manifest, the lockfile and the workflow agree on ${platform}`, () => {
    const [os, cpu, abi] = platform.split('-');
    const expected = { version, os: [os], cpu: [cpu], libc: { gnu: ['glibc'], musl: ['musl'] }[abi] };
    const manifest = JSON.parse(read(`npm/${platform}/package.json`));
    assert.equal(manifest.name, `honecss-${platform}`);
    assert.equal(manifest.main, addonFile(platform));
    assert.deepEqual(manifest.files, [manifest.main]);
    assert.equal(manifest.scripts, undefined);
    for (const { version, os, cpu, libc } of [manifest, locked[`node_modules/${manifest.name}`]]) {
      assert.deepEqual({ version, os, cpu, libc }, expected);
    }
    assert.ok(read('.github/workflows/release.yml').includes(`platform: ${platform},`));
  });
}
