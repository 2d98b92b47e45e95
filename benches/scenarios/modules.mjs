// Many small CSS modules, a call each, as a bundler compiles a component library.

import * as lightningcss from 'lightningcss';
import { createRandom } from '../../__test__/generators/random.mjs';
import * as honecss from '../../js/index.mjs';
import { corpus, OLD_TARGETS } from '../corpus.mjs';
import { medianTimes, printTable } from '../measure.mjs';

const COUNT = 5000;
const BYTES = 1000;
const WORDS = 'root header title body item icon label button list footer row badge link panel input'.split(' ');
const STATES = ['', '', '', '', ':hover', ':focus-visible', '::before', ' > span', '[aria-disabled="true"]'];

/** @param {import('../index.mjs').Settings} settings */
export default async function modules({ targets, sourceMap, budget }) {
  const random = createRandom(1);
  const files = Array.from({ length: COUNT }, (_, index) => ({
    filename: `/app/src/components/part-${index}/style.module.css`,
    code: Buffer.from(component(random)),
  }));
  const current = corpus.find(({ set }) => set !== 'classic')?.targets;
  const shared = {
    projectRoot: '/app',
    minify: true,
    sourceMap,
    targets: { none: undefined, corpus: current, old: OLD_TARGETS }[targets],
  };
  const rows = [];
  for (const dashedIdents of [false, true]) {
    const jobs = files.map((file) => ({ ...file, ...shared, cssModules: { dashedIdents } }));
    const tasks = [
      () => jobs.forEach((job) => void honecss.transform(job)),
      () => jobs.forEach((job) => void lightningcss.transform(job)),
    ];
    const [ours, theirs] = await medianTimes(tasks, budget);
    rows.push([dashedIdents ? 'dashedIdents' : 'Default', ours.toFixed(0), `${(theirs / ours).toFixed(1)}x`]);
  }
  const mean = Math.round(files.reduce((total, { code }) => total + code.length, 0) / COUNT);
  printTable(`${COUNT} CSS modules of ${mean} bytes (targets: ${targets}): ours in ms, and theirs as a multiple`, [
    ['Options', 'honecss', 'lightningcss'],
    ...rows,
  ]);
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
