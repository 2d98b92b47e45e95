import assert from 'node:assert/strict';
import { test } from 'node:test';
import CleanCSS from 'honecss/clean-css';
import { corpus } from '../../benches/corpus.mjs';
import { judgeForTests } from '../judge/index.mjs';
import { compile } from '../support/table.mjs';

const judge = await judgeForTests();

/** The judge takes minutes on these, so they are only held to `transform`, whose passes it checks on them. */
const SLOW = ['daisyui', 'fomantic', 'tailwind'];

const minify = (options, code) => new CleanCSS(options).minify(code).styles;
const respell = (code) => compile(code, { errorRecovery: true, optimize: false });

for (const { name, code } of corpus) {
  test(`${name} is what transform makes of it, in any layout`, () => {
    const level = { 1: { variableValueOptimizers: ['color'] }, 2: { restructureRules: true } };
    const options = { errorRecovery: true, optimize: { conditions: false } };
    const compact = minify({ level, compatibility: '-properties.spaceAfterClosingBrace' }, code);
    const asciiOnly = code.every((byte) => byte < 0x80);
    assert.ok(compact.replace(/^@charset "UTF-8";/, '') === compile(code, { ...options, asciiOnly }));
    for (const format of [false, 'beautify', { wrapAt: 80 }]) {
      assert.ok(respell(minify({ level, format }, code)) === respell(compact), JSON.stringify(format));
    }
  });

  if (SLOW.includes(name)) continue;
  for (const options of [{}, { level: 2, compatibility: 'ie8' }]) {
    test(`${name}, with ${JSON.stringify(options)}`, async () => {
      assert.deepEqual(await judge.compare(code, minify(options, code)), []);
    });
  }
}
