// Modules of our own, compiled by both tools. docs/css-modules.md lists where they are meant to differ.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as honecss from 'honecss';
import * as lightningcss from 'lightningcss';
import { createRandom } from './generators/random.mjs';

const NAMES = ['a', 'card', 'is-Open', '_x', 'é', 'a\\:b', '\\31 0', '-y', '日本'];
const AREAS = ['a', 'main', 'side-bar'];
const FILES = ['./a.css', '../b/c.module.css'];

/** Each gives rules that the other tool keeps, since it exports nothing from the rest. */
const RULES = [
  (name) => `.${name()} > #${name()}:not(.${name()}), p.${name()}{top:0}`,
  (name) => `:global(.${name()}) :local(.${name()}):hover{left:0}`,
  (name) => `.${name()}{top:0;&.${name()}{left:0}@media print{.${name()}{right:0}}}`,
  (name) => `@scope (.${name()}) to (.${name()}){:nth-child(2 of .${name()}){top:0}}`,
  (name) => `@keyframes ${name()}{to{top:0}}.${name()}{animation:${name()} 1s ease-in infinite,2s ${name()}}`,
  (name) => `.${name()}{animation:${name()} var(--${name()})}`,
  (name, pick) => `.${name()}{grid-template-areas:"${pick(AREAS)} .";grid-row:${pick(AREAS)}-start/span ${name()}}`,
  (name) => `.${name()}{grid-template-columns:[${name()}] 1fr repeat(2,[${name()}] 1fr)}`,
  (name) => `.${name()}{container:${name()}/size}@container ${name()} (width>0){p{top:0}}`,
  (name) => `.${name()}{view-transition-name:${name()}}::view-transition-old(${name()}){top:0}`,
  (name) => `:state(${name()})::highlight(${name()}){color:red}`,
  (name) => `.${name()}{--${name()}:var(--${name()},1px);anchor-name:--${name()}}`,
  (name) => `@property --${name()}{syntax:"*";inherits:false}@font-palette-values --${name()}{font-family:a}`,
  (name) => `.${name()}{composes:${name()} ${name()};composes:${name()} from global;top:0}`,
  (name, pick) => `.${name()},.${name()}{composes:${name()} from "${pick(FILES)}";top:0}`,
];
const DASHED_RULES = [
  (name, pick) => `.${name()}{top:var(--${name()} from "${pick(FILES)}");left:var(--${name()} from global)}`,
  (name, pick) => `.${name()}{font-palette:--${name()} from "${pick(FILES)}"}`,
];
const PATTERNS = [undefined, '[name]__[local]', '[content-hash]-[local]', 'x[hash][content-hash]_[local]'];

test('names, exports and references equal those of lightningcss', () => {
  const { pick } = createRandom(3);
  for (let round = 0; round < 600; round++) {
    const cssModules = { pattern: pick(PATTERNS), dashedIdents: round % 2 === 0 };
    if (round % 5 === 0) cssModules[pick(['animation', 'grid', 'container'])] = false;
    const rules = cssModules.dashedIdents ? [...RULES, ...DASHED_RULES] : RULES;
    // With properties of its own, no rule overrides another.
    const css = ['top', 'width', 'height', 'order']
      .map((property) => pick(rules)(() => pick(NAMES), pick).replaceAll('top:', `${property}:`))
      .join('');
    const options = {
      filename: `${pick(['', './', '/app/src/'])}${round}.module.css`,
      projectRoot: pick([undefined, '/app', '/app/lib']),
      code: Buffer.from(css),
      pseudoClasses: pick([undefined, { hover: 'is-hovered' }]),
      minify: true,
      cssModules,
    };
    const [ours, theirs] = [honecss, lightningcss].map((tool) => tool.transform(options));
    assert.deepEqual(ours.exports, theirs.exports, css);
    assert.deepEqual(ours.references, theirs.references, css);
    assert.deepEqual(namesIn(ours), namesIn(theirs), css);
  }
});

/** The exported names and placeholders that the CSS holds. */
function namesIn({ code, exports, references }) {
  const unescaped = code
    .toString()
    .replace(/\\([\da-f]{1,6}) ?|\\(.)/g, (_, hex, char) => char ?? String.fromCodePoint(Number.parseInt(hex, 16)));
  const names = [...Object.values(exports).map(({ name }) => name), ...Object.keys(references)];
  return names.filter((name) => unescaped.includes(name)).sort();
}
