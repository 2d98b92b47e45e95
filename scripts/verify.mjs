// From a fresh clone: installs what the tests need, builds, and runs them all.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { systemChromium } from './find-browser.mjs';

/** @param {string} command */
async function succeeds(command) {
  console.log(`\n> ${command}`);
  const [status] = await once(
    spawn(command, { shell: true, stdio: 'inherit', cwd: new URL('..', import.meta.url) }),
    'exit',
  );
  if (status !== 0) console.error(`\n${command} failed`);
  return status === 0;
}

async function installChromium() {
  if (systemChromium()) return true;
  if (process.getuid?.() === 0 && (await succeeds('apt-get update -qq && apt-get install -y -qq chromium')))
    return true;
  return process.platform !== 'linux' || succeeds('npm install --no-save --ignore-scripts @sparticuz/chromium');
}

async function prepareTests() {
  return (
    (await succeeds('npm ci --ignore-scripts')) &&
    (await succeeds('npm ci --ignore-scripts --legacy-peer-deps --prefix benches')) &&
    (await installChromium()) &&
    succeeds('cargo test --no-run')
  );
}

// The addon needs no packages, and most of its build is on one core.
const areReady = await Promise.all([succeeds('npm run build'), prepareTests()]);
process.exitCode = areReady.every(Boolean) && (await succeeds('npm test')) ? 0 : 1;
