import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { emptyFolder, userEnvironment as env, itTransformsIn } from '../../__test__/install/consumer.mjs';
import { output } from '../../scripts/release/commands.mjs';
import { packMain, packWasm } from '../../scripts/release/tarballs.mjs';

describe('honecss installed from tarballs, with WebAssembly and no addon', () => {
  const [cwd, packed] = [emptyFolder(), emptyFolder()];
  const filesOf = (folder) => readdirSync(join(cwd, folder)).filter((name) => !name.startsWith('.'));

  before(() => {
    const tarballs = [packMain(packed), packWasm(packed)];
    output('npm', ['install', '--offline', '--omit=optional', '--prefix', '.', ...tarballs], { cwd, env });
  });

  it('has those two packages alone', () => {
    assert.deepEqual(filesOf('node_modules').sort(), ['honecss', 'honecss-wasm']);
    assert.deepEqual(filesOf('node_modules/honecss-wasm').sort(), ['LICENSE', 'dist', 'package.json']);
  });

  itTransformsIn(cwd, env);
});
