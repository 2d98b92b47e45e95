import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browserslistToTargets, Features } from 'honecss';
import * as lightningcss from 'lightningcss';
import { browsers, compile } from './support/table.mjs';

test('Features has the bits of lightningcss', () => {
  assert.deepEqual({ ...Features }, { ...lightningcss.Features });
});

test('browserslistToTargets keeps the oldest version of each browser', () => {
  const releases = [
    'chrome 120',
    'chrome 99',
    'ios_saf 15.2-15.3',
    'safari TP',
    'op_mini all',
    'kaios 2.5',
    'android 4.4.3-4.4.4',
    'and_chr 130',
  ];
  const expected = { ...browsers({ chrome: 99, ios_saf: 15.2, and_chr: 130 }), android: 0x040403 };
  assert.deepEqual(browserslistToTargets(releases), expected);
  assert.deepEqual(lightningcss.browserslistToTargets(releases), expected);
});

test('browserslistToTargets rejects what is not a list of strings', () => {
  assert.throws(() => browserslistToTargets('chrome 99'), { code: 'InvalidArg' });
});

test('targets can be browserslist queries', () => {
  assert.equal(compile('a{b{top:0}}', { targets: 'chrome 100' }), 'a b{top:0}');
  assert.equal(compile('a{b{top:0}}', { targets: ['chrome 130', 'firefox 130'], optimize: false }), 'a{b{top:0}}');
  assert.throws(() => compile('', { targets: 'netscape 4' }), /"netscape 4"/);
});

test('include wins over exclude', () => {
  assert.equal(compile('a{b{top:0}}', { include: Features.Nesting, exclude: Features.Nesting }), 'a b{top:0}');
});
