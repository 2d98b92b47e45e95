// Bundles held to Chromium: the public css-import-tests, and random graphs beside their unbundled files.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { bundle, bundleAsync } from 'honecss';
import { createRandom } from './generators/random.mjs';
import { launchChromium } from './judge/browsers.mjs';

const browser = await launchChromium();
after(() => browser.close());

const SUITE = fileURLToPath(new URL('../../shared/suites/css-import-tests/tests', import.meta.url));
const SUITE_PAGE = `<!doctype html><meta charset="utf-8">
  <style>@layer base{:where(.box){background-color:red}}</style><link rel="stylesheet" href="style.css">
  <div class="donut-edge"><div class="donut-body"><div class="donut-hole"><div id="box" class="box">.`;

/** Whether the box is green when the case's folder is served, with `style` in place of style.css if it is given. */
async function isGreen(page, folder, style) {
  await page.unrouteAll();
  await page.route('**/*', (route) => {
    const { pathname, searchParams } = new URL(route.request().url());
    const [path, color] = [join(folder, decodeURIComponent(pathname)), searchParams.get('background-color')];
    if (pathname === '/') return route.fulfill({ contentType: 'text/html', body: SUITE_PAGE });
    if (pathname === '/style.css' && style) return route.fulfill({ contentType: 'text/css', body: style });
    if (color) return route.fulfill({ contentType: 'text/css', body: `.box{background-color:${color}}` });
    // A bundle may load only what was written as a remote URL.
    const isBundled = style && path.endsWith('.css') && !style.includes('localhost');
    return existsSync(path) && !isBundled ? route.fulfill({ path }) : route.fulfill({ status: 404 });
  });
  await page.goto('http://localhost:8080/');
  return page.evaluate(async () => {
    const { backgroundColor, backgroundImage } = getComputedStyle(document.getElementById('box'));
    const [, image] = /^url\("(.*green\.png)"\)$/.exec(backgroundImage) ?? [];
    return image ? (await fetch(image)).ok : backgroundColor === 'rgb(0, 128, 0)';
  });
}

test('css-import-tests', { skip: !existsSync(SUITE) && `${SUITE} is absent` }, async (context) => {
  const entries = readdirSync(SUITE, { recursive: true }).filter((path) => /^00[12].*\bstyle\.css$/.test(path));
  const page = await browser.newPage();
  const failed = [];
  let passed = 0;
  for (const entry of entries) {
    const filename = join(SUITE, entry);
    const { code } = bundle({ filename, minify: true, errorRecovery: true });
    if (await isGreen(page, dirname(filename), code.toString())) passed++;
    else if (await isGreen(page, dirname(filename))) failed.push(`${entry}: ${code}`);
  }
  context.diagnostic(`${passed} of ${entries.length} cases pass. Chromium fails the others unbundled too`);
  assert.deepEqual(failed, []);
  assert.ok(passed >= 132, `only ${passed} cases pass`);
});

const ELEMENTS = 12;
const CONDITIONS = [
  ...Array(9).fill(''),
  ...['layer', 'layer', 'layer(a)', 'layer(b)', 'layer(a.b)', 'layer(b) print', 'layer(a) screen', 'layer (color)'],
  ...['screen', 'print', 'not print', 'not screen and (monochrome)', 'print,(color)', 'layer(a b)'],
  ...['supports(top:0)', 'supports(top:none)', 'layer(b) supports(not (top:none)) screen'],
];

/** Files `0.css` and up, which import each other, and a remote `r.css` and `s.css`. Each declaration has its own value. */
function randomGraph({ between, chance, pick, times }, base) {
  const count = between(2, 5);
  const [hasCycles, hasRemotes] = [chance(0.4), chance(0.4)];
  let serial = 0;
  const style = () => {
    const selectors = times(4, 4, () => `.e${between(0, ELEMENTS - 1)}`);
    return `${selectors}{order:${++serial}${chance(0.25) ? '!important' : ''}}`;
  };
  const rule = () => pick([style, style, () => `@layer ${pick(['', 'a', 'b', 'a.b', 'a.c'])}{${style()}}`])();
  const body = () => times(1, 3, rule).join('\n');
  const files = { 'r.css': body(), 's.css': body() };
  for (let index = 0; index < count; index++) {
    const importRule = () => {
      const file = between(hasCycles ? 0 : index + 1, count - 1);
      const url = hasRemotes && chance(0.25) ? `${base}${pick(['r', 's'])}.css` : `${file}.css`;
      return file < count ? `@import "${url}" ${pick(CONDITIONS)};` : '';
    };
    files[`${index}.css`] = pick(['', '', '', '@layer b,a;']) + times(1, 4, importRule).join('\n') + body();
  }
  return files;
}

test('random graphs cascade as their files do', async () => {
  const served = new Map();
  const server = createServer((request, response) => {
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'text/css');
    response.end(served.get(request.url) ?? '<!doctype html><body>');
  }).listen(0, '127.0.0.1');
  after(() => server.close());
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const page = await browser.newPage();
  await page.goto(origin);

  for (let seed = 1; seed <= Number(process.env.GRAPHS ?? 150); seed++) {
    const files = randomGraph(createRandom(seed), `${origin}/${seed}/`);
    const resolver = {
      resolve: (url) => (url.startsWith(origin) ? { external: url } : url),
      read: (path) => files[path],
    };
    const bundled = async (optimize) =>
      String((await bundleAsync({ filename: '0.css', resolver, minify: true, optimize })).code);
    const sheets = { 'plain.css': await bundled(false), 'optimized.css': await bundled(true) };
    for (const [path, text] of Object.entries({ ...files, ...sheets })) served.set(`/${seed}/${path}`, text);
    const urls = ['0.css', ...Object.keys(sheets)].map((path) => `/${seed}/${path}`);
    const [unbundled, ...others] = await page.evaluate(ordersUnder, [urls, ELEMENTS]);
    assert.deepEqual(
      others,
      [unbundled, unbundled],
      `seed ${seed}: ${JSON.stringify({ ...files, ...sheets }, null, 1)}`,
    );
  }
});

/** Runs in the page: the `order` of each element, under each sheet in turn. */
async function ordersUnder([urls, count]) {
  document.body.innerHTML = Array.from({ length: count }, (_, index) => `<p class="e${index}">`).join('');
  const results = [];
  for (const href of urls) {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    await new Promise((done) => document.head.append(Object.assign(link, { onload: done, onerror: done })));
    results.push([...document.body.children].map((element) => getComputedStyle(element).order).join());
    link.remove();
  }
  return results;
}
