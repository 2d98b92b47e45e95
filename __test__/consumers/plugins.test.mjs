// What the builds of examples/ do not reach in our own plugins.

import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { transform } from 'honecss';
import loader from 'honecss/webpack';
import { scriptFor } from '../../packages/parcel-transformer-honecss/module.js';

const root = resolve('/app');

function load(source, options, inputMap) {
  const seen = { warnings: [], files: [], folders: [] };
  return new Promise((fulfil, reject) => {
    const context = {
      rootContext: root,
      resourcePath: resolve(root, 'a.css'),
      sourceMap: true,
      getOptions: () => options,
      emitWarning: ({ message }) => seen.warnings.push(message),
      addDependency: (file) => seen.files.push(file),
      addContextDependency: (folder) => seen.folders.push(folder),
      async: () => (error, code, map) => (error ? reject(error) : fulfil({ code, map, ...seen })),
    };
    loader.call(context, source, inputMap);
  });
}

test('the loader puts the position into errors and warnings', async () => {
  await assert.rejects(load('a {\n  color red }', {}), { message: /^a\.css:2:\d+: / });
  assert.match((await load('\n@odd;', {})).warnings.join(), /^a\.css:2:\d+: .*odd/);
  await assert.rejects(load('', { cssModules: true }), { code: 'InvalidArg', message: /cssModules/ });
});

test('the loader gives absolute sources, and follows the map of an earlier loader', async () => {
  assert.deepEqual((await load('a{top:0}', {})).map.sources, [resolve(root, 'a.css')]);
  for (const source of [resolve(root, 'src/a.scss'), resolve('/elsewhere/a.scss'), 'webpack://app/a.scss']) {
    const { map } = await load('a{top:0}', {}, { version: 3, sources: [source], names: [], mappings: 'AAAA' });
    assert.deepEqual(map.sources, [source]);
  }
});

test('the loader watches what a visitor adds', async () => {
  const visitor = ({ addDependency }) => {
    addDependency({ type: 'file', filePath: 'tokens.json' });
    addDependency({ type: 'glob', glob: 'icons/**/*.svg' });
    return {};
  };
  const { files, folders } = await load('a{top:0}', { visitor });
  assert.deepEqual([files, folders], [[resolve(root, 'tokens.json')], [resolve(root, 'icons')]]);
});

test("a module's script for Parcel lists each class with all that it composes", () => {
  const code = `.a { composes: b; composes: c from "./it's.css" } .b { composes: a q\\"; composes: g from global } .q\\" { top: 0 }`;
  const script = scriptFor(transform({ code, cssModules: { pattern: 'm_[local]' } }).exports, 'own');
  const [exports, required] = [{}, []];
  new Function('exports', 'require', script)(exports, (specifier) => required.push(specifier) && { c: 'other' });
  assert.deepEqual(required, ["./it's.css", 'own']);
  assert.deepEqual(exports.a.split(' ').sort(), ['g', 'm_a', 'm_b', 'm_q"', 'other']);
  assert.equal(exports['q"'], 'm_q"');
});
