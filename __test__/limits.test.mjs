import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { NESTED } from './support/hostile.mjs';
import { browsers, compile } from './support/table.mjs';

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

test('clamp() is lowered only as far as the output can be read back', () => {
  const options = { targets: browsers({ safari: 12 }), optimize: false };
  const once = compile(`a{top:${'clamp(1em,'.repeat(100)}1px${',1vw)'.repeat(100)}}`, options);
  assert.equal(once.match(/max\(/g).length, 28);
  assert.equal(compile(once, options), once);
});

test('input over the size limit fails before it is read', () => {
  assert.throws(() => compile(Buffer.allocUnsafe(513 << 20)), { name: 'SyntaxError', message: /larger than 512 MiB/ });
});

test('warnings are capped', () => {
  assert.equal(transform({ code: `a{${'b;'.repeat(50_000)}}`, errorRecovery: true }).warnings.length, 10_000);
});
