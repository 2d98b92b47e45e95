import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform, transformAsync } from 'honecss';

test('calls side by side each give what transform gives', async () => {
  const shared = { cssModules: true, sourceMap: true, analyzeDependencies: true, targets: 'chrome 90' };
  const calls = Array.from({ length: 20 }, (_, index) => {
    const css = `@odd; .a${index} { & b { background: url(é${index}.png) } }`;
    return { ...shared, filename: `${index}.css`, code: index % 2 ? css : Buffer.from(css) };
  });
  assert.deepEqual(await Promise.all(calls.map(transformAsync)), calls.map(transform));
});

test('the result comes through the event loop, and the buffer is free at once', async () => {
  const code = Buffer.from('a { top: 0 }');
  let isSettled = false;
  const result = transformAsync({ code, minify: true }).finally(() => {
    isSettled = true;
  });
  code.fill('}');
  for (let turn = 0; turn < 100; turn++) await null;
  assert.equal(isSettled, false);
  assert.equal((await result).code.toString(), 'a{top:0}');
});

test('every failure is a rejection', async () => {
  const code = 'a {\n  color red }';
  const error = await transformAsync({ filename: 'a.css', code }).then(assert.fail, (thrown) => thrown);
  assert.deepEqual([error.name, error.fileName, error.source, error.loc.line], ['SyntaxError', 'a.css', code, 2]);
  assert.throws(() => transform({ filename: 'a.css', code }), error);
  for (const options of [undefined, { code: 1 }, { code: '', minify: 1 }, { code: '', targets: 'no such browser' }]) {
    await assert.rejects(transformAsync(options), { code: 'InvalidArg' });
  }
  await assert.rejects(transformAsync({ code: 'a{'.repeat(20000) }), SyntaxError);
});

test('visitors', async () => {
  const options = { code: 'a { top: 1px }', minify: true };
  const { code } = await transformAsync({ ...options, visitor: { Length: ({ unit }) => ({ unit, value: 2 }) } });
  assert.equal(code.toString(), 'a{top:2px}');
  const thrown = new RangeError();
  const Length = () => assert.fail(thrown);
  await assert.rejects(transformAsync({ ...options, visitor: { Length } }), (error) => error === thrown);
});
