// Starts a browser. Chromium is driven by playwright-core; stock Firefox cannot be, so it is only pointed at a page.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium, findFirefox } from '../../scripts/find-browser.mjs';

export async function launchChromium() {
  return chromium.launch({ executablePath: await findChromium(), args: ['--disable-gpu'] });
}

/**
 * Each opens `url`, and returns what closes the browser. `fail` is called if it dies first.
 * @type {Record<string, (url: string, fail: (error: Error) => void) => Promise<() => Promise<void>>>}
 */
export const BROWSERS = {
  async chromium(url, fail) {
    const browser = await launchChromium();
    const page = await browser.newPage({ colorScheme: null });
    page.on('crash', () => fail(new Error('The page crashed'))).on('pageerror', fail);
    await page.goto(url);
    return () => browser.close();
  },

  async firefox(url, fail) {
    const profile = mkdtempSync(join(tmpdir(), 'honecss-'));
    const preferences = { 'network.dns.disabled': true, 'dom.max_script_run_time': 0 };
    const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});`);
    writeFileSync(join(profile, 'user.js'), lines.join('\n'));
    const child = spawn(findFirefox(), ['--headless', '--no-remote', '--profile', profile, url], { stdio: 'ignore' });
    const closed = once(child, 'close');
    closed.then(() => fail(new Error('Firefox has closed')), fail);
    return async () => {
      child.kill();
      await closed;
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    };
  },
};
