// What the build is tuned for. Code that never runs here is compiled for size, so every entry gets a turn.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import CleanCSS from '../../js/clean-css/index.mjs';
import * as cssTools from '../../js/css-tools/index.mjs';
import * as cssTree from '../../js/css-tree/index.mjs';
import { bundle, bundleAsync, Features, transform, validate } from '../../js/index.mjs';

const SHEETS = [
  '@fortawesome/fontawesome-free/css/all.css',
  '@primer/css/dist/core.css',
  '@primer/css/dist/marketing.css',
  '@primer/css/dist/product.css',
  '@mantine/core/styles.layer.css',
  'basecoat-css/dist/basecoat-luma.cdn.css',
  'basecoat-css/dist/basecoat-luma.cdn.min.css',
  'magic.css/dist/magic.css',
  'beercss/dist/cdn/beer.css',
  'flowbite/dist/flowbite.css',
  'hover.css/css/hover.css',
  'materialize-css/dist/css/materialize.css',
  'open-props/open-props.min.css',
  'open-props/oklch-hues.min.css',
  'open-props/palette.min.css',
  'spectre.css/dist/spectre.css',
  'tachyons/css/tachyons.css',
  'uikit/dist/css/uikit.css',
];
const PROJECTS = ['open-props/src/index.css', 'open-props/src/extra/normalize.css'];

const CURRENT = 'chrome 115, firefox 115, safari 16.5';
const OLD = 'chrome 85, firefox 80, safari 13.1';
const SETTINGS = [
  { minify: true },
  { minify: true, targets: 'chrome 100' },
  { minify: true, targets: CURRENT },
  { minify: true, targets: CURRENT, sourceMap: true },
  { minify: true, targets: OLD, sourceMap: true },
  { minify: true, targets: 'ie 11', include: Features.Colors },
  { targets: CURRENT, analyzeDependencies: true },
];

const pathOf = (/** @type {string} */ name) => fileURLToPath(new URL(`node_modules/${name}`, import.meta.url));
const shared = { errorRecovery: true, drafts: { customMedia: true } };
const forOneFile = { errorRecovery: true, filename: 'input.css' };

/**
 * Cuts a stylesheet between its top-level rules.
 * @param {Buffer} code
 */
function smallFiles(code) {
  const pieces = [''];
  const printed = transform({ ...forOneFile, code, optimize: false }).code.toString();
  for (const rule of printed.split(/(?<=\n\}\n)/)) {
    if (pieces[pieces.length - 1].length > 900) pieces.push('');
    pieces[pieces.length - 1] += rule;
  }
  return pieces;
}

for (const name of SHEETS) {
  const code = readFileSync(pathOf(name));
  const text = code.toString();
  for (const settings of SETTINGS) transform({ ...forOneFile, ...settings, code });

  const pieces = smallFiles(code);
  for (const piece of pieces.slice(0, 150)) {
    transform({
      ...forOneFile,
      code: Buffer.from(piece),
      minify: true,
      targets: { chrome: 115 << 16 },
      cssModules: true,
    });
  }
  const index = pieces.map((_, number) => `@import "${number}";`).join('');
  const resolver = { read: (/** @type {string} */ path) => pieces[Number(path)] ?? index };
  await bundleAsync({ ...forOneFile, minify: true, targets: CURRENT, resolver });

  if (code.length > 200_000) continue;
  transform({ ...forOneFile, code, visitor: { Length: (length) => length, Color: (color) => color } });
  transform({ ...forOneFile, code, visitor: { Rule: () => {}, Declaration: () => {}, Selector: () => {} } });
  validate({ ...forOneFile, code });
  cssTools.parse(text, { silent: true });
  for (const positions of [false, true]) cssTree.parse(text, { positions });
  new CleanCSS({ level: 2, inline: false }).minify(text);
}

for (const name of PROJECTS) {
  for (const settings of SETTINGS) bundle({ ...shared, ...settings, filename: pathOf(name) });
}
