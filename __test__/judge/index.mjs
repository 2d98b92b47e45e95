// The judge: a browser says whether two stylesheets mean the same. docs/testing.md describes the method.

import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { after } from 'node:test';
import { BROWSERS } from './browsers.mjs';

// The policy keeps the browser from fetching what the stylesheets name.
const PAGE = `<!doctype html><meta charset="utf-8">
  <meta http-equiv="content-security-policy" content="default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:">
  <body><script type="module" src="/main.mjs"></script>`;

/**
 * `compare(input, output, options)` gives a line for each difference, and `compareAll` a list of lines
 * for each `{ input, output, ...options }`. The options are:
 * - `html`: markup to compare too, beside the elements that the judge builds.
 * - `directions`: `['ltr']` by default. `schemes`: `['light']` by default. Each may have two.
 * - `widths`: two by default.
 * - `ignore`: the source of a regular expression for properties not to compare.
 * - `except`: the same, for the markup of elements not to build.
 */
export async function openJudge(browser = process.env.JUDGE_BROWSER ?? 'chromium') {
  // The page posts each result, and gets its next job as the reply.
  const events = new EventEmitter();
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') return events.emit('result', await json(request), response);
    const isModule = /^\/[a-z-]+\.mjs$/.test(request.url);
    response.setHeader('content-type', isModule ? 'text/javascript' : 'text/html');
    response.end(isModule ? readFileSync(new URL(`page${request.url}`, import.meta.url)) : PAGE);
  });
  server.requestTimeout = server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();

  let waiting = once(events, 'result');
  const fail = (error) => events.listenerCount('error') > 0 && events.emit('error', error);
  const closeBrowser = await BROWSERS[browser](`http://127.0.0.1:${server.address().port}/`, fail);

  async function compareAll(cases) {
    waiting = waiting.then(([, response]) => {
      response.end(
        JSON.stringify(cases.map((each) => ({ ...each, input: `${each.input}`, output: `${each.output}` }))),
      );
      return once(events, 'result');
    });
    const [result] = await waiting;
    if (result.error) throw new Error(`In ${browser}: ${result.error}`);
    return result.differences;
  }

  return {
    compareAll,
    compare: async (input, output, options) => (await compareAll([{ input, output, ...options }]))[0],
    async close() {
      await closeBrowser();
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A judge that closes when the tests of the calling file end. */
export async function judgeForTests() {
  const judge = await openJudge();
  after(() => judge.close());
  return judge;
}
