import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Features } from 'honecss';
import postcss from 'postcss';
import { corpus, OLD_TARGETS } from '../../benches/corpus.mjs';
import { judgeForTests } from '../judge/index.mjs';
import { compile } from '../support/table.mjs';

const judge = await judgeForTests();

const OLD = { targets: OLD_TARGETS, errorRecovery: true };
const FORCED = { include: Object.values(Features).reduce((all, bit) => all | bit), errorRecovery: true };
// Lowering may respell custom properties and add its own. What they do shows in the real properties.
const VIEWS = { directions: ['ltr', 'rtl'], schemes: ['light', 'dark'], ignore: '^--' };

async function check(pieces, options) {
  for (const piece of pieces) assert.deepEqual(await judge.compare(piece, compile(piece, options), VIEWS), []);
  const output = compile(pieces.join(''), options);
  assert.ok(compile(output, options) === output, 'a second compile changed it');
}

/** Runs of whole rules, of about 40 kB each. */
function slice(css) {
  const rules = postcss.parse(css).nodes.flatMap((node) => {
    if (node.name === 'layer' && node.nodes) return node.nodes.map((rule) => `@layer ${node.params}{${rule}}`);
    return node.type === 'atrule' && !node.nodes ? `${node};` : `${node}`;
  });
  const pieces = [''];
  for (const rule of rules) pieces.push(pieces.at(-1).length > 40_000 ? rule : pieces.pop() + rule);
  return pieces;
}

for (const { name, code } of corpus.filter(({ name }) => name !== 'daisyui')) {
  test(`${name}, with old targets`, () => check([code], OLD));
  test(`${name}, with every feature forced on`, () => check([code], FORCED));
}

// The judge needs many minutes for all of it at once.
const daisyui = corpus.find(({ name }) => name === 'daisyui').code.toString();
test('daisyui, with old targets', () => check(slice(daisyui), OLD));
// docs/lowering.md: physical properties cannot follow the `direction` property.
test('daisyui without `direction`, with every feature forced on', () =>
  check(slice(daisyui.replace(/(?<=[{;])direction:(ltr|rtl);?/g, '')), FORCED));
