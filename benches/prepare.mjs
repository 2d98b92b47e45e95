// Installs and builds whatever the benchmarks lack. An addon that is there is measured as it is.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { addonFile } from '../js/platform.js';

const root = new URL('..', import.meta.url);

const COMMANDS_BY_PRODUCT = {
  'node_modules/lightningcss': 'npm ci --ignore-scripts',
  'benches/node_modules/bootstrap': 'npm ci --ignore-scripts --legacy-peer-deps --prefix benches',
  [addonFile()]: 'npm run build',
};

export function prepare() {
  for (const [product, command] of Object.entries(COMMANDS_BY_PRODUCT)) {
    if (existsSync(new URL(product, root))) continue;
    console.error(`There is no ${product} yet.\n> ${command}`);
    // Standard output is kept for the tables.
    const { status } = spawnSync(command, { shell: true, cwd: root, stdio: ['ignore', 2, 2] });
    if (status !== 0) throw new Error(`\`${command}\` failed, and the benchmarks need ${product}`);
  }
}
