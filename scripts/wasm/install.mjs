// Installs a toolchain for WebAssembly, if there is none.

import { spawnSync } from 'node:child_process';
import { DEBIAN_PACKAGES, findToolchain } from './module.mjs';

const WAYS = [
  'rustup target add wasm32-unknown-unknown',
  `apt-get update -qq && apt-get install -y -qq ${DEBIAN_PACKAGES.join(' ')}`,
];

for (const command of WAYS) {
  if (findToolchain()) break;
  console.log(`\n> ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}
if (!findToolchain()) throw new Error('Neither rustup nor apt could install a toolchain for WebAssembly');
