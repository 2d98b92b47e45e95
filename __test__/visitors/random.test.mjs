import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRandom } from '../generators/random.mjs';
import { compile } from '../support/table.mjs';
import { echo } from './echo.mjs';
import { COMMON, OURS } from './samples.mjs';

const RUNS = Number(process.env.RUNS ?? 1500);
const SAMPLES = [...COMMON, ...OURS].filter((css) => css.length < 400);

const { between, chance, pick } = createRandom(1);
const below = (limit) => between(0, limit - 1);

/** A sample in which a few words are dropped, or replaced by others. */
function damagedCss() {
  const wordsOf = (css) => css.match(/[\w.%#-]+|[^\w]/g);
  const words = wordsOf(pick(SAMPLES));
  for (let edits = 1 + below(3); edits > 0; edits--) {
    words.splice(
      below(words.length),
      below(3),
      ...[pick(wordsOf(pick(SAMPLES))), pick(['""', '\\', '-', ' '])].slice(0, below(3)),
    );
  }
  return words.join('');
}

test('any CSS can be shown to a visitor, and comes back unchanged', () => {
  const options = { errorRecovery: true, optimize: false };
  for (let run = 0; run < RUNS; run++) {
    const css = damagedCss();
    assert.doesNotThrow(
      () => assert.equal(compile(css, { ...options, visitor: echo((node) => node) }), compile(css, options)),
      css,
    );
  }
});

const JUNK = [
  undefined,
  null,
  0,
  -1.5,
  Infinity,
  true,
  '',
  'a',
  '}',
  '";',
  '/*',
  '\\',
  '--a',
  'url',
  'constructor',
  [],
  [[]],
  {},
];

function damage(node) {
  if (typeof node !== 'object' || node === null || chance(1 / 8)) return structuredClone(pick(JUNK));
  const key = pick(
    Object.keys(node)
      .filter((it) => it !== 'loc')
      .concat(Array.isArray(node) ? [] : ['value']),
  );
  node[key] = damage(node[key]);
  return node;
}

test('a damaged result gives an error about the visitor, or CSS that parses', () => {
  for (let run = 0; run < RUNS; run++) {
    const css = pick(SAMPLES);
    const [hook, visit] = pick(Object.entries(echo((node) => (chance(1 / 3) ? damage(node) : undefined))));
    let output;
    try {
      output = compile(css, {
        visitor: { [chance(0.5) ? hook : 'Rule']: chance(0.5) ? visit : damage },
        optimize: false,
      });
    } catch (error) {
      assert.match(error.message, /^The \w+ visitor returned /, `${css}\n${error.stack}`);
      continue;
    }
    assert.doesNotThrow(() => compile(output), `${css}\n${output}`);
  }
});
