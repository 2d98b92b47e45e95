// Runs a function in a real browser, on a page from a loopback server.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { BROWSERS } from '../../../__test__/judge/browsers.mjs';

/** By their names in browserslist. */
const OPENERS = new Map([
  ['chrome', BROWSERS.chromium],
  ['firefox', BROWSERS.firefox],
]);

export const BROWSER_NAMES = [...OPENERS.keys()];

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
    fetch('/input').then((response) => response.json()).then(${task})
      .then((output) => ({ version, output }), (error) => ({ error: String(error) }))
      .then((result) => fetch('/output', { method: 'POST', body: JSON.stringify(result) }));
  </script>`;
  const server = createServer(async (request, response) => {
    if (request.url === '/output') server.emit('output', JSON.parse(await text(request)));
    response.setHeader('content-type', 'text/html');
    response.end(request.url === '/input' ? JSON.stringify(input) : page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const output = once(server, 'output', { signal: AbortSignal.timeout(TIMEOUT) });
  const fail = (/** @type {Error} */ error) => server.emit('output', { error: error.message });
  const close = await OPENERS.get(browser)?.(`http://127.0.0.1:${port}/`, fail);
  try {
    const [result] = await output;
    if (result.error) throw new Error(`In ${browser}: ${result.error}`);
    return result;
  } finally {
    await close?.();
    server.closeAllConnections();
    server.close();
  }
}
