// keithamus/css-minify-tests, read in place. It is a list of ideas: some of its expectations change meaning.

import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as honecss from 'honecss';
import * as lightningcss from 'lightningcss';
import { CURRENT } from './support/table.mjs';

const suite = new URL('../../shared/suites/css-minify-tests/', import.meta.url);

test('we match more of css-minify-tests than lightningcss', {
  skip: !existsSync(suite) && 'the suite is absent',
}, (t) => {
  const sources = readdirSync(suite, { recursive: true }).filter((file) => file.endsWith('source.css'));
  const read = (file) => readFileSync(new URL(file, suite));
  const [ours, theirs] = [honecss, lightningcss].map(({ transform }) =>
    sources.filter((file) => {
      const { code } = transform({ code: read(file), minify: true, errorRecovery: true, targets: CURRENT });
      return code.toString().trim() === read(file.replace('source', 'expected')).toString().trim();
    }),
  );
  t.diagnostic(`${ours.length} of ${sources.length}, and lightningcss ${theirs.length}`);
  assert.ok(ours.length > theirs.length, `${ours.length} against ${theirs.length}`);
});
