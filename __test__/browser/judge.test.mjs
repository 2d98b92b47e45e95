// The judge is only worth something if it fails on what is wrong.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judgeForTests } from '../judge/index.mjs';

const judge = await judgeForTests();
const filler = Array.from({ length: 60 }, (_, index) => `.f${index}{z-index:${index}}`).join('');

const wrong = {
  'swapped rules': ['.a{top:1px}.b{top:2px}', '.b{top:2px}.a{top:1px}'],
  'swapped rules that need relatives': ['.a>.b{top:1px}.c+.d{top:2px}', '.c+.d{top:2px}.a>.b{top:1px}'],
  'swapped logical and physical twins': [
    '.a{margin-left:1px}.b{margin-inline-start:2px}',
    '.b{margin-inline-start:2px}.a{margin-left:1px}',
  ],
  'a dropped declaration': ['.a{top:1px;left:2px}', '.a{top:1px}'],
  'an added reset': [
    '.a{border-image:url(data:,)}.b{border-width:0;border-style:none;border-color:red}',
    '.a{border-image:url(data:,)}.b{border:0 red}',
  ],
  'a lost state': ['.a:hover{top:1px}', '.a:focus{top:1px}'],
  'a changed ::before': ['.a::before{top:1px}', '.a::after{top:1px}'],
  'a changed ::placeholder': ['.a::placeholder{color:red}', '.a::placeholder{color:blue}'],
  'a list that one member spoils': ['.a{top:1px}.b:foo{top:1px}', '.a,.b:foo{top:1px}'],
  'a changed breakpoint': ['@media(min-width:900px){.a{top:1px}}', '.a{top:1px}'],
  'a changed print rule': ['@media print{.a{top:1px}}', ''],
  'a changed container rule': ['@container c (width>900px){.a{top:1px}}', ''],
  'reordered layers': [
    '@layer a,b;@layer b{.a{top:1px}}@layer a{.a{top:2px}}',
    '@layer b{.a{top:1px}}@layer a{.a{top:2px}}',
  ],
  'raised specificity': ['.a,#b{top:1px}.c{top:2px}', ':is(.a,#b){top:1px}.c{top:2px}'],
  'a lost parent': ['.a{.b{top:1px}}', '.b{top:1px}'],
  'a changed keyframe': ['@keyframes a{50%{opacity:.5}}', '@keyframes a{60%{opacity:.5}}'],
  'a repaired value': ['.a{width:30}', '.a{width:30px}'],
  'a rounded number': ['.a{width:33.3333%}', '.a{width:33.33%}'],
  'a colour two steps away': ['.a{color:#101010}', '.a{color:#121010}'],
  'a changed gradient': [
    '.a{background:linear-gradient(red,blue 50%)}',
    '.a{background:linear-gradient(red,blue 55%)}',
  ],
  'a changed transform': ['.a{transform:translateX(10%)}', '.a{transform:translateY(10%)}'],
  'a changed custom property': ['.a{--b:1px + 2px}', '.a{--b:1px+2px}'],
  'a changed font': ['@font-face{font-family:a;src:url(b)}', '@font-face{font-family:a;src:url(c)}'],
  'a lost direction': ['.a{margin-inline-start:1px}', '.a{margin-left:1px}', { directions: ['ltr', 'rtl'] }],
  'a lost dark scheme': ['@media(prefers-color-scheme:dark){.a{top:1px}}', '', { schemes: ['light', 'dark'] }],
};

for (const [name, [input, output, options]] of Object.entries(wrong)) {
  test(`it sees ${name}, in a small sheet and a large one`, async () => {
    assert.notDeepEqual(await judge.compare(input, output, options), []);
    assert.notDeepEqual(await judge.compare(filler + input, filler + output, options), []);
    assert.deepEqual(await judge.compare(filler + input, filler + input, options), []);
  });
}

test('it accepts other spellings of the same thing', async () => {
  const input = `.a{color:rgba(0,0,0,.5);background:linear-gradient(to bottom,red 0%,red 50%,blue 50%) left top;
    transform:translate3d(10%,0,0);--b:rgb(255, 0, 0) 0.50em}`;
  const output =
    '.a{color:#00000080;background:linear-gradient(red 50%,#00f 0)0 0;transform:translate(10%);--b:red .5em}';
  assert.deepEqual(await judge.compare(input, output), []);
});
