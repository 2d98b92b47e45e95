// Builds each of examples/ on lightningcss and on honecss, and compares the pages in Chromium.

import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { launchChromium } from '../judge/browsers.mjs';
import { reader } from '../support/maps.mjs';
import { build, install, override, run } from './install.mjs';
import { computedStyles } from './page.mjs';

const SITE = { 'body word-spacing': '3px', 'h1 letter-spacing': '2px' };
const PARCEL = {
  ...SITE,
  'badge padding-top': '5px',
  'badge text-indent': '9px',
  'badge border-top-left-radius': '16px',
};

/**
 * By the name of the script. `calls` are the addon's functions that the build must reach, `like` is the build on
 * lightningcss to compare with, and `styles` hold in a wide window. Vite writes no source maps for built CSS.
 */
const BUILDS = {
  'vite:minifier': { dist: 'vite/dist/minifier', calls: ['transform'], hasMap: false },
  'vite:transformer': { dist: 'vite/dist/transformer', calls: ['transform', 'startBundle'], hasMap: false },
  parcel: {
    dist: 'parcel/dist/default',
    calls: ['transform', 'startBundle'],
    styles: PARCEL,
    check: ({ css }) => assert.match(css, /--badge-module-[\w-]{6}-gap:/),
  },
  'parcel:honecss': { dist: 'parcel/dist/honecss', calls: ['startTransform'], styles: PARCEL, like: 'parcel' },
  'webpack:minimizer': { dist: 'webpack/dist/minimizer', calls: ['transform'] },
  'webpack:loader': {
    dist: 'webpack/dist/loader',
    calls: ['transform', 'bundle'],
    styles: { ...SITE, 'h1 margin-left': '7px' },
  },
  'webpack:honecss': { dist: 'webpack/dist/honecss', calls: ['startTransform'], like: 'webpack:minimizer' },
  tailwind: {
    dist: 'tailwind/dist',
    page: 'tailwind/index.html',
    calls: ['transform'],
    styles: { 'card padding-top': '16px' },
    check({ css, printed }) {
      assert.match(css, /@media not all and \(min-width:40rem\)/);
      assert.doesNotMatch(printed, /deep|warning/i);
    },
  },
  postcss: { dist: 'postcss/dist', calls: ['transform'] },
};

const pageOf = ({ dist, page = `${dist}/index.html` }) => page;
const addonsOf = (calls) => [...new Set([...calls].map((call) => call.split('.')[0]))];

const project = realpathSync(mkdtempSync(join(tmpdir(), 'honecss-')));
/** The computed styles of each build on lightningcss. */
const references = {};
let browser;

before(async () => {
  await install(project);
  browser = await launchChromium();
  const queue = Object.entries(BUILDS)
    .filter(([, { like }]) => !like)
    .values();
  async function work() {
    for (const [script, settings] of queue) {
      const { calls } = await build(project, script);
      assert.deepEqual(addonsOf(calls), ['lightningcss'], script);
      references[script] = await computedStyles(browser, project, pageOf(settings));
      rmSync(join(project, settings.dist), { recursive: true });
    }
  }
  await Promise.all([work(), work()]);
  await override(project);
});
after(async () => {
  await browser?.close();
  rmSync(project, { recursive: true, force: true });
});

function stylesheetWith(text, folder) {
  const files = readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  return files.find((file) => file.endsWith('.css') && readFileSync(file, 'utf8').includes(text));
}

/** The line of source that the first `text` in a built stylesheet maps to. */
function sourceLineOf(text, file) {
  const { consumer, originOf } = reader({ code: readFileSync(file), map: readFileSync(`${file}.map`) });
  const [, source, line] = /^(.*):(\d+):\d+$/.exec(originOf(text));
  assert.match(source, /style\.css$/);
  return consumer.sourceContentFor(source).split('\n')[line - 1];
}

describe('with the override', { concurrency: 2 }, () => {
  test('the override leaves no copy of lightningcss', async () => {
    const { stdout } = await run('npm ls lightningcss --parseable --all', project);
    const names = stdout.match(/.+/g).map((folder) => JSON.parse(readFileSync(join(folder, 'package.json'))).name);
    assert.deepEqual(names, ['honecss']);
  });

  test('parcel:shaken', async () => {
    const { calls } = await build(project, 'parcel:shaken');
    assert.deepEqual(addonsOf(calls), ['honecss']);
    const css = readFileSync(join(project, 'parcel/dist/shaken/note.css'), 'utf8');
    assert.match(css, /^\.note-[\w-]{6}-note\{font-style:italic\}\s*\/\*#/);
  });

  test('vite:dev', async () => {
    const { calls } = await build(project, 'vite:dev');
    assert.deepEqual(addonsOf(calls), ['honecss']);
    const file = join(project, 'vite/dist/dev/style.css');
    assert.equal(readFileSync(file, 'utf8').match(/url\("[^"]*(dot\.svg|data:image)/g).length, 2);
    assert.equal(sourceLineOf('.hero {', file), '.hero {');
  });

  for (const [script, settings] of Object.entries(BUILDS)) {
    const { dist, calls, like = script, styles = SITE, hasMap = true, check } = settings;
    test(script, async () => {
      const built = await build(project, script);
      assert.deepEqual(addonsOf(built.calls), ['honecss']);
      for (const name of calls) assert.ok(built.calls.has(`honecss.${name}`), `${name} is not in ${[...built.calls]}`);

      const actual = await computedStyles(browser, project, pageOf(settings));
      assert.deepEqual(actual, references[like]);
      assert.match(actual.wide['header background-image'], /^<svg/);
      for (const [key, value] of Object.entries({ ...styles, 'card border-top-width': '3px' })) {
        assert.equal(actual.wide[key], value, key);
      }

      const file = stylesheetWith('.hero{', join(project, dist));
      if (hasMap) assert.equal(sourceLineOf('.hero{', file), '.hero {');
      check?.({ css: readFileSync(file, 'utf8'), printed: built.printed });
    });
  }
});
