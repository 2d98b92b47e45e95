// Sheets that gain nothing from compiling each distinct declaration once.

import { createRandom } from '../../__test__/generators/random.mjs';
import { targetsFor } from '../corpus.mjs';
import { printRaces, race } from '../measure.mjs';
import { toolsBeside } from '../tools.mjs';

/** @typedef {ReturnType<typeof createRandom>} Random */

const BYTES = 500_000;
const WORDS = 'nav menu card grid form field table cell dialog toast tab panel list item media chart'.split(' ');
const ELEMENTS = 'a li ul div span button input td h2 svg'.split(' ');
const STATES = [':hover', ':focus', ':first-child', ':nth-child(2n + 1)', '[type="text"]', '[aria-expanded="true"]'];

/** @param {Random} random */
function selectorRule({ between, chance, pick, times }) {
  const className = () => `.${pick(WORDS)}-${pick(WORDS)}${chance(0.5) ? `-${between(1, 99)}` : ''}`;
  const state = () => (chance(0.2) ? `:not(${className()})` : pick(STATES));
  const compound = () => (chance(0.25) ? pick(ELEMENTS) : className()) + (chance(0.3) ? state() : '');
  const step = () => pick([' ', ' ', ' ', ' > ', ' + ', ' ~ ']) + compound();
  const selector = () => className() + times(1, 4, step).join('') + (chance(0.1) ? '::before' : '');
  const declaration = `${pick(['top', 'width', 'margin-left', 'padding-top'])}: ${between(1, 400)}px`;
  return `${times(2, 10, selector).join(',\n')} {\n  ${declaration};\n}\n\n`;
}

/**
 * @param {Random} random
 * @param {number} theme
 */
function themeRule({ between, pick, times }, theme) {
  const stem = () => `--${pick(WORDS)}-${pick(WORDS)}`;
  const channels = () => times(3, 3, () => between(0, 255)).join(', ');
  const values = [
    () => `#${between(0x100000, 0xffffff).toString(16)}`,
    () => `rgba(${channels()}, 0.${between(1, 9)})`,
    () => `hsl(${between(0, 359)}, ${between(0, 100)}%, ${between(0, 100)}%)`,
    () => `${between(1, 640) / 16}rem`,
    () => `var(${stem()})`,
    () => `calc(var(${stem()}) * ${between(1, 40) / 8})`,
    () => `0 ${between(1, 8)}px ${between(2, 24)}px rgba(${channels()}, 0.${between(1, 4)})`,
  ];
  const declarations = times(50, 300, (_, index) => `  ${stem()}-${theme}-${index}: ${pick(values)()};\n`);
  return `[data-theme="theme-${theme}"] {\n${declarations.join('')}}\n\n`;
}

/** @param {import('../index.mjs').Settings} settings */
export default async function generated({ targets, sourceMap, budget }) {
  const kinds = { 'Mostly selectors': selectorRule, 'Mostly distinct custom properties': themeRule };
  /** @type {Record<string, import('../measure.mjs').Race>} */
  const races = {};
  for (const [name, makeRule] of Object.entries(kinds)) {
    const random = createRandom(1);
    let css = '';
    for (let index = 0; css.length < BYTES; index++) css += makeRule(random, index);
    const job = { code: Buffer.from(css), targets: targetsFor(targets), sourceMap };
    races[name] = await race(toolsBeside(['lightningcss']), (tool) => tool(job), budget);
  }
  printRaces(`Generated sheets of ${BYTES / 1000} kB (targets: ${targets})`, races);
}
