import assert from 'node:assert/strict';
import { test } from 'node:test';
import { corpus } from '../../benches/corpus.mjs';
import { judgeForTests } from '../judge/index.mjs';
import { compile } from '../support/table.mjs';

const judge = await judgeForTests();

for (const { name, code } of corpus.filter((file) => /bootstrap-5|animate|pico|foundation/.test(file.name))) {
  test(`${name} means the same when written from its nodes alone`, async () => {
    const sheets = [];
    compile(code, { errorRecovery: true, visitor: { StyleSheet: (sheet) => void sheets.push(sheet) } });
    const output = compile('', { optimize: false, visitor: { StyleSheet: () => sheets[0] } });
    assert.deepEqual(await judge.compare(code, output), []);
  });
}
