import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { bundle, bundleAsync } from 'honecss';
import { bundleOf, inMemory, onDisk } from './support/project.mjs';

const FILES = { main: '\n @import "a";@import "b";', a: 'a{top:0}', b: 'b{left:0}' };
const withResolver = (members) => bundleOf(FILES, { resolver: { ...inMemory(FILES), ...members } });

test('each member of a resolver is optional, and is called as a method', async () => {
  const root = onDisk({ 'main.css': '@import "a.css";', 'a.css': 'a{top:0}', 'b.css': 'b{top:0}' });
  const reading = {
    suffix: 'c{left:0}',
    async read(path) {
      return readFileSync(path, 'utf8') + this.suffix;
    },
  };
  const rows = [
    [{}, 'a{top:0}'],
    [{ read: null, resolve: () => join(root, 'b.css') }, 'b{top:0}'],
    // biome-ignore lint/suspicious/noThenProperty: any thenable counts as a promise
    [{ resolve: () => ({ then: (give) => give({ external: '/x.css' }) }) }, '@import"/x.css";'],
    [reading, 'a{top:0}c{left:0}'],
  ];
  for (const [resolver, expected] of rows) {
    const { code } = await bundleAsync({ filename: join(root, 'main.css'), resolver, minify: true });
    assert.equal(code.toString(), expected);
  }
});

test('paths are opaque, and each is read once', async () => {
  const calls = [];
  const [entry, path] = ['./x//../main?a#b', '\0virtual:é\\../😀'];
  const resolver = {
    resolve: (...given) => calls.push(given) && path,
    read: (given) => calls.push(given) && (given === entry ? '@import "a?b#c";@import "https://x";' : 'a{top:0}'),
  };
  const { files } = await bundleAsync({ filename: entry, resolver });
  assert.deepEqual(calls, [entry, ['a?b#c', entry], ['https://x', entry], path]);
  assert.deepEqual(files, [entry, path]);
});

test('a throw, a rejection or a wrong type rejects with the position of the @import', async () => {
  const placed = { data: 'ResolverError', fileName: 'main', loc: { line: 2, column: 14 } };
  const throwing = (thrown) => () => {
    throw thrown;
  };
  const rows = [
    [throwing(new RangeError('boom')), { name: 'RangeError', message: 'boom' }],
    [() => Promise.reject(new Error('boom')), { message: 'boom' }],
    [throwing(Object.freeze(new Error('boom'))), { message: 'boom' }],
    [throwing('boom'), { message: 'boom' }],
    [throwing(undefined), { message: /Cannot (read|resolve) b/ }],
    [() => 1, { code: 'InvalidArg', message: /to give a string.*but got number/ }],
    [async () => null, { code: 'InvalidArg', message: /but got null/ }],
    [() => ({ external: true }), { code: 'InvalidArg' }],
  ];
  for (const member of ['read', 'resolve']) {
    for (const [fail, expected] of rows) {
      const call = (name, importer) => (name === 'b' ? fail() : inMemory(FILES)[member](name, importer));
      await assert.rejects(withResolver({ [member]: call }), { ...placed, ...expected });
    }
  }
  const error = new Error('boom');
  await assert.rejects(withResolver({ read: throwing(error) }), (thrown) => thrown === error);
  assert.deepEqual({ ...error }, { data: 'ResolverError' });
});

test('the error is that of the first import, whichever fails sooner', async () => {
  const resolve = async (name) => {
    await sleep(name === 'a' ? 20 : 0);
    throw new Error(name);
  };
  await assert.rejects(withResolver({ resolve }), { message: 'a' });
});

test('bad options throw at once', () => {
  for (const options of [
    {},
    { filename: 'a', resolver: { read: 'x' } },
    { filename: 'a', targets: 'no such browser' },
  ]) {
    assert.throws(() => bundleAsync(options), { code: 'InvalidArg' });
  }
});

/** 300 files that import each other in diamonds. */
const MANY = Object.fromEntries(
  Array.from({ length: 300 }, (_, index) => {
    const imports = [1, 2, 3, 4, 5, 6].map((step) => index * 3 + step).filter((child) => child < 300);
    return [
      `${index}.css`,
      `${imports.map((child) => `@import "${child}.css";`).join('')}.a${index}{order:${index % 7}}@x;`,
    ];
  }),
);

test('the result is the same whatever the timing', async () => {
  const root = onDisk(MANY);
  const options = { filename: join(root, '0.css'), sourceMap: true };
  const read = (path) => sleep(Math.random() * 5, readFileSync(path, 'utf8'));
  const results = await Promise.all([{}, { read }, { read }].map((resolver) => bundleAsync({ ...options, resolver })));
  for (const result of results) assert.deepEqual(result, bundle(options));
});

/** What the script prints. It must end by itself. */
async function run(script, env) {
  const prelude = `
    const library = ${JSON.stringify(createRequire(import.meta.url).resolve('honecss'))};
    const filename = ${JSON.stringify(join(onDisk(MANY), '0.css'))};`;
  const options = { env: { ...process.env, ...env }, timeout: 120_000 };
  return (await promisify(execFile)(process.execPath, ['-e', prelude + script], options)).stdout.trim();
}

test('many bundles whose resolvers bundle, on one thread and on several', async () => {
  const script = `
    const { bundle, bundleAsync } = require(library);
    const nest = (depth) => bundleAsync({ filename: 'a', minify: true, resolver: {
      read: async () => (depth ? (await nest(depth - 1)).code.toString() : 'a{top:0}'),
    } });
    const blocking = bundleAsync({ filename: 'a', resolver: { read: () => bundle({ filename }).code.toString() } });
    Promise.all([blocking, ...Array.from({ length: 500 }, () => nest(3))]).then(([large, ...small]) => {
      console.log([...new Set(small.map(({ code }) => String(code)))].join(), large.code.toString('base64'));
    });`;
  const alone = await run(script, { RAYON_NUM_THREADS: '1', UV_THREADPOOL_SIZE: '1' });
  assert.match(alone, /^a\{top:0\} \S{1000}/);
  assert.equal(await run(script, { RAYON_NUM_THREADS: '4' }), alone);
});

test('a resolver that never answers does not keep the process alive', async () => {
  const read = "() => new Promise(() => console.log('asked'))";
  assert.equal(await run(`require(library).bundleAsync({ filename, resolver: { read: ${read} } })`), 'asked');
});

test('ending a worker, or the process, in mid-bundle does no harm', async () => {
  const script = `
    const { once } = require('node:events');
    const { Worker } = require('node:worker_threads');
    const busy = \`
      const { parentPort, workerData: { library, filename } } = require('node:worker_threads');
      const read = (path) => require('node:fs').readFileSync(path, 'utf8');
      const again = (resolver) => require(library).bundleAsync({ filename, resolver }).then(() => again(resolver));
      for (const resolver of [{}, {}, { read }, { read }]) again(resolver);
      parentPort.postMessage('started');\`;
    (async () => {
      for (let round = 0; round < 12; round++) {
        const worker = new Worker(busy, { eval: true, workerData: { library, filename } });
        await once(worker, 'message');
        await new Promise((done) => setTimeout(done, round * 3));
        await worker.terminate();
      }
      console.log((await require(library).bundleAsync({ filename })).files.length);
      require(library).bundleAsync({ filename });
      process.exit(0);
    })();`;
  assert.equal(await run(script), '300');
});
