import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../__test__/judge/browsers.mjs';
import { transform } from '../../js/index.mjs';
import { serve } from '../../scripts/wasm/serve.mjs';
import { compilations, outcome } from './support.mjs';

let server;
let browser;
before(async () => {
  server = await serve(0);
  browser = await launchChromium();
});
after(async () => {
  await browser?.close();
  server?.close();
});

/** The playground, with the package imported as `honecss` and not yet initialised. */
async function open(t) {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(`${server.origin}/playground/`);
  await page.evaluate(async () => {
    globalThis.honecss = await import('/dist/browser.mjs');
  });
  return page;
}

test("the corpus compiles to the addon's bytes", async (t) => {
  const page = await open(t);
  await page.evaluate(() => honecss.default());
  for (const { name, code, variants } of compilations) {
    await page.route(`**/${name}.css`, (route) => route.fulfill({ body: code }));
    for (const options of variants) {
      const json = await page.evaluate(async (options) => {
        const digest = async (bytes) =>
          Array.from(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)), (byte) =>
            byte.toString(16).padStart(2, '0'),
          ).join('');
        const code = new Uint8Array(await (await fetch(options.filename)).arrayBuffer());
        const result = honecss.transform({ code, ...options });
        return JSON.stringify({
          ...result,
          code: await digest(result.code),
          map: result.map && (await digest(result.map)),
        });
      }, options);
      assert.deepEqual(JSON.parse(json), await outcome(() => transform({ code, ...options })), name);
    }
  }
});

test('init is needed, and can be tried again after it fails', async (t) => {
  const page = await open(t);
  const compile = () => page.evaluate(() => honecss.transform({ code: 'a{top:0}' }).code.constructor.name);
  await assert.rejects(compile, /await init\(\)/);
  await assert.rejects(
    page.evaluate(() => honecss.init('/missing.wasm')),
    /status 404/,
  );
  await page.evaluate(() => honecss.init(fetch('/dist/honecss.wasm').then((response) => response.arrayBuffer())));
  assert.equal(await compile(), 'Uint8Array');
});

test('bundles need a resolver, and take a visitor', async (t) => {
  const page = await open(t);
  const css = await page.evaluate(async () => {
    await honecss.init();
    const files = { 'css/a.css': '@import "../b.css" print; a { top: 1px }', 'b.css': 'b { top: 2px }' };
    const { code } = await honecss.bundleAsync({
      filename: 'css/a.css',
      minify: true,
      targets: 'last 2 years',
      resolver: { read: async (path) => files[path] },
      visitor: { Length: ({ value }) => ({ unit: 'em', value }) },
    });
    return new TextDecoder().decode(code);
  });
  assert.equal(css, '@media print{b{top:2em}}a{top:1em}');
  await assert.rejects(
    page.evaluate(() => honecss.bundle({ filename: 'a.css' })),
    /no file system/,
  );
});

test('the playground shows output, sizes and errors, all as text', async (t) => {
  const page = await open(t);
  const shows = (css) => page.waitForFunction((css) => document.getElementById('output').value === css, css);
  await page.check('[name=minify]');
  await page.fill('#input', 'a { content: "</textarea><img>" }');
  await shows('a{content:"</textarea><img>"}');
  assert.deepEqual([await page.textContent('#input-size'), await page.textContent('#output-size')], ['33 B', '29 B']);

  await page.fill('#targets', '<img src=x>');
  await page.locator('.error', { hasText: '<img src=x>' }).waitFor();
  assert.equal(await page.locator('img').count(), 0);

  await page.fill('#targets', '');
  await page.fill('#input', 'a { top: 0 }\n..b {}');
  await page.locator('.error', { hasText: /^2:\d+ / }).waitFor();
  await page.check('[name=errorRecovery]');
  await shows('a{top:0}');
  assert.equal(await page.locator('.warning').count(), 1);
});
