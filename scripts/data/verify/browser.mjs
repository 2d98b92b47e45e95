// Runs a function in a real browser. A page on a loopback server does the work, so no driver is needed.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

/** @type {Record<string, (profile: string) => string[]>} */
const COMMANDS = {
  chrome: (profile) => [process.env.CHROMIUM ?? 'chromium', '--headless', '--no-sandbox', '--disable-background-networking', `--user-data-dir=${profile}`],
  firefox: (profile) => [process.env.FIREFOX ?? 'firefox-esr', '--headless', '--no-remote', '--profile', profile],
};

export const BROWSER_NAMES = Object.keys(COMMANDS);

const TIMEOUT = 300_000;

/**
 * @template Input, Output
 * @param {string} browser One of `BROWSER_NAMES`.
 * @param {(input: Input) => Output} task It is sent as text, so it can use nothing from outside.
 * @param {Input} input
 * @returns {Promise<{version: number, output: Output}>}
 */
export async function runIn(browser, task, input) {
  const page = `<!doctype html><meta charset="utf-8"><body><script type="module">
    const version = Number(/(?:Chrome|Firefox)\\/(\\d+)/.exec(navigator.userAgent)[1]);
    const result = await fetch('/input').then((response) => response.json()).then(${task})
      .then((output) => ({ version, output }), (error) => ({ error: String(error) }));
    fetch('/output', { method: 'POST', body: JSON.stringify(result) });
  </script>`;
  const server = createServer(async (request, response) => {
    if (request.url === '/output') server.emit('output', JSON.parse(await text(request)));
    response.setHeader('content-type', 'text/html');
    response.end(request.url === '/input' ? JSON.stringify(input) : page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const profile = mkdtempSync(join(tmpdir(), 'honecss-'));
  const [command, ...options] = COMMANDS[browser](profile);
  const child = spawn(command, [...options, `http://127.0.0.1:${port}/`], { stdio: 'ignore' });
  child.on('error', (error) => server.emit('error', error));
  const closed = new Promise((resolve) => child.on('close', resolve));
  try {
    const [result] = await once(server, 'output', { signal: AbortSignal.timeout(TIMEOUT) });
    if (result.error) throw new Error(`In ${browser}: ${result.error}`);
    return result;
  } finally {
    child.kill();
    await closed;
    server.closeAllConnections();
    server.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
