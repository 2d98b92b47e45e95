// From a fresh clone: installs what the tests need, builds, and runs them all.

import { spawnSync } from 'node:child_process';
import { systemChromium } from './find-browser.mjs';

/** @param {string} command */
function succeeds(command) {
  console.log(`\n> ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit', cwd: new URL('..', import.meta.url) }).status === 0;
}

/** @param {string} command */
function run(command) {
  if (!succeeds(command)) process.exit(1);
}

run('npm ci --ignore-scripts');
run('npm ci --ignore-scripts --legacy-peer-deps --prefix benches');
if (!systemChromium()) {
  const installed = process.getuid?.() === 0 && succeeds('apt-get update -qq && apt-get install -y -qq chromium');
  if (!installed && process.platform === 'linux') run('npm install --no-save --ignore-scripts @sparticuz/chromium');
}
run('npm run build');
run('npm test');
