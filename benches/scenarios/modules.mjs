// Many small CSS modules, a call each, as a bundler compiles a component library.

import { createRandom } from '../../__test__/generators/random.mjs';
import { targetsFor } from '../corpus.mjs';
import { printRaces, race } from '../measure.mjs';
import { LIBRARIES } from '../tools.mjs';

const COUNT = 5000;
const BYTES = 1000;
const WORDS = 'root header title body item icon label button list footer row badge link panel input'.split(' ');
const STATES = ['', '', '', '', ':hover', ':focus-visible', '::before', ' > span', '[aria-disabled="true"]'];

export const TITLE = `${COUNT.toLocaleString('en')} CSS modules of about ${BYTES / 1000} kB, a call each`;

/**
 * @param {import('../index.mjs').Settings} settings
 * @param {import('../../index.d.ts').CSSModulesConfig} cssModules
 */
export function raceModules({ targets, sourceMap, budget }, cssModules) {
  const random = createRandom(1);
  const shared = { projectRoot: '/app', minify: true, sourceMap, targets: targetsFor(targets), cssModules };
  const jobs = Array.from({ length: COUNT }, (_, index) => ({
    filename: `/app/src/components/part-${index}/style.module.css`,
    code: Buffer.from(component(random)),
    ...shared,
  }));
  return race(LIBRARIES, (library) => jobs.forEach((job) => void library.transform(job)), budget);
}

/** @param {import('../index.mjs').Settings} settings */
export default async function modules(settings) {
  printRaces(`${TITLE} (targets: ${settings.targets})`, {
    Default: await raceModules(settings, { dashedIdents: false }),
    dashedIdents: await raceModules(settings, { dashedIdents: true }),
  });
}

/** @param {ReturnType<typeof createRandom>} random */
function component({ between, chance, pick, shuffled }) {
  const px = () => `${between(0, 12) * 2}px`;
  const color = () => (chance(0.5) ? `var(--color-${pick(WORDS)})` : `#${between(0x100000, 0xffffff).toString(16)}`);
  const name = () => (chance(0.5) ? pick(WORDS) : `${pick(WORDS)}-${pick(WORDS)}`);
  const declarations = [
    () => `display: ${pick(['flex', 'grid', 'block', 'inline-flex'])}`,
    () => `align-items: ${pick(['center', 'flex-start'])}`,
    () => `padding: ${px()} ${px()}`,
    () => `margin-top: ${px()}`,
    () => `gap: ${px()}`,
    () => `color: ${color()}`,
    () => `background-color: ${color()}`,
    () => `border: 1px solid ${color()}`,
    () => `border-radius: ${px()}`,
    () => `font-size: ${between(6, 16) / 8}rem`,
    () => `font-weight: ${between(4, 7)}00`,
    () => `width: calc(100% - ${px()})`,
    () => `box-shadow: 0 1px ${px()} rgba(0, 0, 0, 0.${between(1, 4)})`,
    () => `transition: opacity 0.${between(1, 4)}s ease-in-out`,
  ];
  const body = () =>
    shuffled(declarations)
      .slice(0, between(2, 6))
      .map((make) => `  ${make()};\n`)
      .join('');
  let css = `.root {\n${body()}}\n\n`;
  if (chance(0.3)) css += `.${name()} {\n  composes: root;\n${body()}}\n\n`;
  if (chance(0.2))
    css += '.busy {\n  animation: fade 1s infinite;\n}\n\n@keyframes fade {\n  to { opacity: 0; }\n}\n\n';
  while (css.length < BYTES - 60) {
    const rule = `${chance(0.1) ? ':global(.dark) ' : ''}.${name()}${pick(STATES)} {\n${body()}}\n`;
    css += chance(0.1) ? `@media (min-width: 768px) {\n${rule}}\n\n` : `${rule}\n`;
  }
  return css;
}
