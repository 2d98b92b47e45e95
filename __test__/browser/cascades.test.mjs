import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateCascade } from '../generators/cascades.mjs';
import { findFaults } from '../generators/search.mjs';
import { judgeForTests } from '../judge/index.mjs';

const judge = await judgeForTests();

test('hostile cascades mean the same once optimised, and a second compile changes nothing', async () => {
  const faults = await findFaults(judge, generateCascade, 2000);
  assert.ok(faults.length === 0, faults.join('\n\n'));
});
