import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { compile } from './support/table.mjs';

const shapes = {
  rules: (depth) => `${'a{left:0;'.repeat(depth)}top:0`,
  'at-rules': (depth) => `${'@layer a{'.repeat(depth - 1)}a{top:0`,
  functions: (depth) => `a{top:${'f('.repeat(depth)}`,
  math: (depth) => `a{top:${'calc(1em + '.repeat(depth)}1px`,
  selectors: (depth) => `${':is(b '.repeat(depth)}a${')'.repeat(depth)}{top:0}`,
  conditions: (depth) => `@media ${'(not '.repeat(depth - 1)}(a${')'.repeat(depth)}{a{top:0}}`,
  'unknown rules': (depth) => `@a${'{'.repeat(depth)}`,
};

for (const [name, nested] of Object.entries(shapes)) {
  test(`nested ${name} compile up to the limit, and fail clearly far beyond it`, () => {
    assert.ok(compile(nested(128)).length > 0);
    for (const errorRecovery of [false, true]) {
      assert.throws(() => compile(nested(100_000), { errorRecovery }), {
        name: 'SyntaxError',
        message: /more than 128 levels/,
      });
    }
  });
}

test('input over the size limit fails before it is read', () => {
  assert.throws(() => compile(Buffer.allocUnsafe(513 << 20)), { name: 'SyntaxError', message: /larger than 512 MiB/ });
});

test('warnings are capped', () => {
  assert.equal(transform({ code: `a{${'b;'.repeat(50_000)}}`, errorRecovery: true }).warnings.length, 10_000);
});
