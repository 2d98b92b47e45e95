// A copy of examples/ with its tools installed: first as committed, then with the override of docs/migration.md.

import { exec } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { root } from '../../scripts/release/platforms.mjs';
import { PLUGINS, packPlugin } from '../../scripts/release/tarballs.mjs';
import { userEnvironment } from '../install/consumer.mjs';

const spy = fileURLToPath(new URL('spy.cjs', import.meta.url));
const QUIETLY = '--ignore-scripts --prefer-offline --no-audit --no-fund';

export async function run(command, cwd, variables) {
  const env = { ...userEnvironment, ...variables };
  try {
    return await promisify(exec)(command, { cwd, env, maxBuffer: 1 << 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function editJson(file, edit) {
  const json = JSON.parse(readFileSync(file));
  edit(json);
  writeFileSync(file, JSON.stringify(json));
}

/** Packs honecss with its addon into `folder`, and gives the specifier of the tarball. */
async function packCheckout(folder) {
  const { stdout } = await run(`npm pack --json --ignore-scripts "${root}"`, folder);
  return `file:${JSON.parse(stdout)[0].filename}`;
}

export async function install(folder) {
  const filter = (path) => !['node_modules', 'dist', '.parcel-cache'].includes(basename(path));
  cpSync(join(root, 'examples'), folder, { recursive: true, filter });
  await run(`npm ci ${QUIETLY}`, folder);
}

export async function override(folder) {
  const honecss = await packCheckout(folder);
  editJson(join(folder, 'package.json'), ({ devDependencies, overrides }) => {
    Object.assign(devDependencies, { honecss, lightningcss: honecss });
    for (const name of PLUGINS) devDependencies[name] = `file:${basename(packPlugin(name, folder))}`;
    overrides.lightningcss = '$lightningcss';
  });
  // Everything else stays at its locked version.
  editJson(join(folder, 'package-lock.json'), ({ packages }) => {
    for (const path of Object.keys(packages).filter((each) => each.endsWith('node_modules/lightningcss'))) {
      delete packages[path];
      rmSync(join(folder, path), { recursive: true });
    }
  });
  await run(`npm install ${QUIETLY}`, folder);
}

/** Runs a script of examples/package.json. Gives what it printed, and the set of addon functions that it called. */
export async function build(folder, script) {
  const log = join(folder, `${script.replace(':', '-')}.log`);
  writeFileSync(log, '');
  const variables = { ADDON_LOG: log, NODE_OPTIONS: `--require ${JSON.stringify(spy)}` };
  const { stdout, stderr } = await run(`npm run ${script}`, folder, variables);
  return { printed: stdout + stderr, calls: new Set(readFileSync(log, 'utf8').match(/.+/g)) };
}
