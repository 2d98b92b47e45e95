import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Features } from 'honecss';
import { corpus, OLD_TARGETS } from '../../benches/corpus.mjs';
import { judgeForTests } from '../judge/index.mjs';
import { compile } from '../support/table.mjs';

const judge = await judgeForTests();

const SETTINGS = {
  'old targets': { targets: OLD_TARGETS },
  'every feature forced on': { include: Object.values(Features).reduce((all, bit) => all | bit) },
};
// Lowering may respell custom properties and add its own. What they do shows in the real properties.
const VIEWS = { directions: ['ltr', 'rtl'], schemes: ['light', 'dark'], ignore: '^--' };

for (const { name, code } of corpus) {
  for (const [setting, options] of Object.entries(SETTINGS)) {
    test(`${name}, with ${setting}`, async () => {
      const output = compile(code, { errorRecovery: true, ...options });
      assert.deepEqual(await judge.compare(code, output, VIEWS), []);
      assert.ok(compile(output, { errorRecovery: true, ...options }) === output, 'a second compile changed it');
    });
  }
}
