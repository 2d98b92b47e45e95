// Modules of our own, compiled by both tools. docs/css-modules.md lists where they are meant to differ.

import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { test } from 'node:test';
import * as honecss from 'honecss';
import * as lightningcss from 'lightningcss';
import { createRandom } from './generators/random.mjs';
import { inMemory, onDisk } from './support/project.mjs';

const NAMES = ['a', 'card', 'is-Open', '_x', 'é', 'a\\:b', '\\31 0', '-y', '日本'];
const AREAS = ['a', 'main', 'side-bar'];
const SIZES = ['width', 'height', 'min-width', 'min-height'];
const FILES = ['./a.css', '../b/c.module.css'];

/** Each gives rules that the other tool keeps, since it exports nothing from the rest. */
const RULES = [
  (name) => `.${name()} > #${name()}:not(.${name()}), p.${name()}{top:0}`,
  (name) => `:global(.${name()}) :local(.${name()}):hover{left:0}`,
  (name) => `.${name()}{top:0;&.${name()}{left:0}@media print{.${name()}{right:0}}}`,
  (name) => `@scope (.${name()}) to (.${name()}){:nth-child(2 of .${name()}){top:0}}`,
  (name) => `@keyframes ${name()}{to{top:0}}.${name()}{animation:${name()} 1s ease-in infinite,2s ${name()}}`,
  (name) => `q.${name()}{animation:${name()} var(--${name()})}`,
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
  const { pick, shuffled } = createRandom(3);
  for (let round = 0; round < 600; round++) {
    const cssModules = { pattern: pick(PATTERNS), dashedIdents: round % 2 === 0 };
    if (round % 5 === 0) cssModules[pick(['animation', 'grid', 'container'])] = false;
    const rules = cssModules.dashedIdents ? [...RULES, ...DASHED_RULES] : RULES;
    // No rule overrides another, since the other tool would drop its names and its `composes`.
    const css = shuffled(rules)
      .slice(0, 4)
      .map((rule, index) => rule(() => pick(NAMES), pick).replaceAll('top:', `${SIZES[index]}:`))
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

test('bundles have the exports and the order of lightningcss', async () => {
  const files = {
    'a.css': '@import "i.css";.a{composes:b from "b.css";top:var(--v from "v.css")}.z{composes:a;left:0}',
    'b.css': '.b{composes:c;composes:g from global;composes:d from "d.css";top:1px}.c{top:2px}',
    'd.css': '.d{top:3px}',
    'i.css': '.i{top:4px}',
    'v.css': ':root{--v:5px}',
  };
  const options = { filename: 'a.css', resolver: inMemory(files), minify: true, cssModules: { dashedIdents: true } };
  const [ours, theirs] = await Promise.all([honecss, lightningcss].map((tool) => tool.bundleAsync(options)));
  assert.deepEqual([ours.exports, ours.references], [theirs.exports, theirs.references]);
  assert.equal(ours.code.toString(), theirs.code.toString().replaceAll(';}', '}'));
});

test('an entry is hashed as spelled, and any other file by its plain path, as lightningcss would hash each', () => {
  const root = onDisk({
    'src/b.css': '.b{left:0}',
    'src/a/c.css': '.c{composes:b from "../b.css";top:0}',
    'src/d.css': '.c{composes:b from "./a/../b.css";top:0}',
    'src/e.css': '.c{composes:b from "./b.css";top:0}',
  });
  for (const folder of [root, relative('.', root)]) {
    for (const projectRoot of [undefined, root]) {
      const exportsOf = (tool, path) =>
        tool.bundle({ filename: `${folder}/${path}`, projectRoot, cssModules: true }).exports;
      assert.deepEqual(exportsOf(honecss, 'src/./a/../b.css'), exportsOf(lightningcss, 'src/./a/../b.css'));
      for (const path of ['src/a/c.css', 'src/d.css', 'src/e.css']) {
        assert.equal(exportsOf(honecss, path).c.composes[0].name, exportsOf(lightningcss, 'src/b.css').b.name, path);
      }
    }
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
