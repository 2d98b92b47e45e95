import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import * as esm from 'honecss';

const { transform, transformStyleAttribute } = esm;
const require = createRequire(import.meta.url);

test('CommonJS and ESM export the same, with no default and no __esModule', () => {
  const cjs = require('honecss');
  assert.deepEqual({ ...esm }, { ...cjs });
  assert.equal(cjs.__esModule, undefined);
});

test('a result has Buffers, and null for what is off', () => {
  const { code, map, exports, references, dependencies, warnings } = transform({ code: 'a{top:0}', minify: true });
  assert.deepEqual(
    [code, map, exports, references, dependencies, warnings],
    [Buffer.from('a{top:0}'), null, null, null, null, []],
  );
});

test('code may be a string, a Buffer or a view into a larger array', () => {
  const view = new TextEncoder().encode('}}a{top:0}}}').subarray(2, 10);
  for (const code of ['a{top:0}', Buffer.from('a{top:0}'), view]) {
    assert.equal(transform({ code, minify: true }).code.toString(), 'a{top:0}');
  }
  assert.equal(transform({ code: new Uint8Array(), minify: true }).code.length, 0);
});

test('unknown keys are ignored, and null or undefined is not set', () => {
  const cycle = { big: 1n };
  cycle.self = cycle;
  const options = {
    cycle,
    minify: null,
    include: undefined,
    drafts: { nesting: false, cycle },
    targets: { node: 'x' },
  };
  assert.equal(transform({ code: 'a{top:0}', ...options }).code.toString(), 'a {\n  top: 0;\n}\n');
});

test('nothing is coerced', () => {
  const wrong = [
    [{ code: undefined }, 'code'],
    [{ code: new ArrayBuffer(1) }, 'code'],
    [{ minify: 1 }, 'minify'],
    [{ targets: { chrome: 1.5 } }, 'targets.chrome'],
    [{ include: -1 }, 'include'],
    [{ licenseComments: 'some' }, 'licenseComments'],
    [{ optimize: { values: 'no' } }, 'optimize.values'],
  ];
  for (const [options, path] of wrong) {
    assert.throws(() => transform({ code: '', ...options }), {
      name: 'Error',
      code: 'InvalidArg',
      message: new RegExp(`options.${path} `),
    });
  }
  assert.throws(() => transform(), { code: 'InvalidArg' });
});

test('style attributes', () => {
  const code = 'color: RED; ; top: 0 !important;';
  assert.deepEqual(transformStyleAttribute({ code, optimize: false }), {
    code: Buffer.from('color: RED; top: 0 !important'),
    dependencies: null,
    warnings: [],
  });
  assert.equal(transformStyleAttribute({ code, minify: true }).code.toString(), 'color:red;top:0!important');
  assert.throws(() => transformStyleAttribute({ code: 'a{top:0}' }), { name: 'SyntaxError', fileName: '' });
  const recovered = transformStyleAttribute({ code: 'top:0}left:0;right:0', minify: true, errorRecovery: true });
  assert.equal(recovered.code.toString(), 'right:0');
});

test('worker threads', async () => {
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    parentPort.postMessage(require(workerData).transform({ code: 'a { top: 0 }', minify: true }).code.toString());`;
  const run = () => once(new Worker(script, { eval: true, workerData: require.resolve('honecss') }), 'message');
  assert.deepEqual(await Promise.all([run(), run()]), [['a{top:0}'], ['a{top:0}']]);
});
