import assert from 'node:assert/strict';
import { test } from 'node:test';
import { corpus } from '../../benches/corpus.mjs';
import { judgeForTests } from '../judge/index.mjs';
import { compile } from '../support/table.mjs';

const judge = await judgeForTests();

for (const { name, code, targets } of corpus) {
  for (const [setting, options] of Object.entries({ 'no targets': {}, 'its targets': { targets } })) {
    test(`${name}, with ${setting}`, async () => {
      const output = compile(code, { errorRecovery: true, ...options });
      assert.deepEqual(await judge.compare(code, output), []);
      assert.ok(compile(output, { errorRecovery: true, ...options }) === output, 'a second compile changed it');
    });
  }
}
