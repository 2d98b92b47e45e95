import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { createRandom } from './generators/random.mjs';

const SELECTOR = [
  '.a',
  '.b',
  '#é',
  'p',
  '*',
  '&',
  ' ',
  ' ',
  '>',
  ',',
  ':hover',
  '::before',
  ':global',
  ':local',
  ':export',
];
const WRAPPERS = [':global', ':local', ':not', ':is', ':has', ':state', ':import'];
const VALUE = 'a b --a -- from global "f" "" as , : / 1s none \\31  [a] url(é) span'.split(' ');
const FUNCTIONS = ['var', 'if', 'global', 'local', 'counter', 'repeat', ''];
const PROPERTIES = ['composes', 'animation', 'grid', 'grid-area', 'container', 'list-style', '--a', 'top'];
const AT_RULES = [
  'value',
  'value a:',
  'value b',
  'keyframes',
  'media',
  'container',
  'counter-style',
  'layer',
  'supports',
];

test('any mix of module syntax gives valid CSS or an error with a position', () => {
  const { chance, pick, times } = createRandom(7);
  const run = (words, wrappers, separator) =>
    times(1, 3, () => (chance(0.2) ? `${pick(wrappers)}(${run(words, wrappers, separator)})` : pick(words))).join(
      separator,
    );
  const value = () => run(VALUE, FUNCTIONS, ' ');
  const body = () => times(0, 2, () => (chance(0.25) ? rule() : `${pick(PROPERTIES)}:${value()};`)).join('');
  const rule = () =>
    chance(0.3)
      ? `@${pick(AT_RULES)} ${value()}${chance(0.6) ? ';' : `{${rule()}}`}`
      : `${run(SELECTOR, WRAPPERS, '')}{${body()}}`;

  let compiled = 0;
  for (let round = 0; round < 4000; round++) {
    const code = times(1, 3, rule).join('');
    const cssModules = { dashedIdents: chance(0.7), pure: chance(0.1) };
    const options = { cssModules, errorRecovery: true, unusedSymbols: ['b'], pseudoClasses: { hover: 'h' } };
    let output;
    try {
      output = transform({ code, ...options, minify: true, sourceMap: chance(0.3), analyzeDependencies: chance(0.3) });
    } catch (error) {
      assert.ok(error.loc?.column > 0, `${code}\n${error}`);
      continue;
    }
    const { warnings } = transform({ code: output.code, errorRecovery: true });
    assert.ok(!warnings.some(({ value }) => value?.type === 'InvalidSelector'), `${code}\n${output.code}`);
    compiled++;
  }
  assert.ok(compiled > 2000, `only ${compiled} compiled`);
});
