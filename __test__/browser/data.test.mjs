import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { verifyFacts } from '../../scripts/data/verify/facts.mjs';
import { verifyValues } from '../../scripts/data/verify/values.mjs';

const browser = process.env.JUDGE_BROWSER === 'firefox' ? 'firefox' : 'chrome';

test('the generated tables are up to date', () => {
  const generator = fileURLToPath(new URL('../../scripts/data/index.mjs', import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [generator, '--check'], { encoding: 'utf8' });
  assert.equal(status, 0, stderr);
});

test('properties set, reset, overlap and start as the table says', async () => {
  assert.deepEqual(await verifyFacts(browser), []);
});

test('the browser accepts every value that we say it understands', async () => {
  assert.deepEqual(await verifyValues(browser, 1), []);
});
