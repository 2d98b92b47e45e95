import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { NESTED } from './support/hostile.mjs';
import { compile } from './support/table.mjs';

for (const [name, nested] of Object.entries(NESTED)) {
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
