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

  'swapped rules with another type between': [
    'p.a{top:1px}div.b{top:2px}p.c{top:3px}',
    'p.c{top:3px}div.b{top:2px}p.a{top:1px}',
  ],
  'swapped rules with an important one between': [
    '.a{top:1px}.b{top:2px!important}.c{top:3px}',
    '.c{top:3px}.b{top:2px!important}.a{top:1px}',
  ],
  'swapped twins with another side between': [
    '.a{inset-inline-start:1px}.b{top:2px}.c{left:3px}',
    '.c{left:3px}.b{top:2px}.a{inset-inline-start:1px}',
  ],
  'swapped rules with a twin of the other side between': [
    '.a{left:1px}.b{inset-inline-end:2px}.c{left:3px}',
    '.c{left:3px}.b{inset-inline-end:2px}.a{left:1px}',
  ],
  'swapped rules with another width between': [
    '@media(width<9em){.a{top:1px}}@media(width>9em){.b{top:2px}}@media(width<9em){.c{top:3px}}',
    '@media(width<9em){.c{top:3px}}@media(width>9em){.b{top:2px}}@media(width<9em){.a{top:1px}}',
  ],
  'twins swapped inside a rule': [
    '.a{right:1px;inset-inline-start:2px}',
    '.a{inset-inline-start:2px;right:1px}',
    { directions: ['ltr', 'rtl'] },
  ],
  'swapped rules for one selector': ['.a{top:1px}@media print{.a{top:2px}}', '@media print{.a{top:2px}}.a{top:1px}'],
  'swapped sizes': ['.a{width:1px}.b{inline-size:2px}', '.b{inline-size:2px}.a{width:1px}'],
  'a rule moved past all': ['.a{top:1px}.b{all:unset}', '.b{all:unset}.a{top:1px}'],
  'specificity raised past another': ['.a{top:1px}.b.c{top:2px}', '.a.a.a{top:1px}.b.c{top:2px}'],
  'lost importance': ['.a{top:1px!important}.b.c{top:2px}', '.a{top:1px}.b.c{top:2px}'],

  'a dropped initial value': ['.a{margin:0;top:1px}', '.a{top:1px}'],
  'inherit for initial': ['.a{top:initial}', '.a{top:inherit}'],
  'a changed width of a border with no style': ['.a{border-width:1px}', '.a{border-width:2px}'],
  'changed math on a variable from elsewhere': [
    '.a{--b:1px}.c{top:calc(var(--b)*2)}',
    '.a{--b:1px}.c{top:calc(var(--b)*3)}',
  ],
  'an ignored variable where it is read': [
    ':root{--b:1px}.a{top:var(--b)}',
    ':root{--b:2px}.a{top:var(--b)}',
    { ignore: '^--' },
  ],
  'a changed variable in a shorthand that is partly overridden': [
    '.a{margin:var(--b);margin-top:0}',
    '.a{margin:var(--c);margin-top:0}',
  ],
  'changed math on an undefined variable': ['.a{top:calc(var(--b)*2)}', '.a{top:calc(var(--b)*3)}'],

  'a lost negation': ['.a:not(.b):not(.c){top:1px}', '.a:not(.b){top:1px}'],
  'a lost :first-child': ['.a:first-child{top:1px}', '.a{top:1px}'],
  'a changed :nth-child()': ['.a:nth-child(2n+1){top:1px}', '.a:first-child{top:1px}'],
  'a changed :nth-last-of-type()': ['p:nth-last-of-type(3){top:1px}', 'p:nth-last-of-type(4){top:1px}'],
  'a changed filter of :nth-child()': [':nth-child(2 of .a){top:1px}', ':nth-child(2 of .b){top:1px}'],
  'a changed combinator': ['.a>.b{top:1px}', '.a .b{top:1px}'],
  'a changed combinator in :has()': ['.a:has(+.b>.c){top:1px}', '.a:has(~.b>.c){top:1px}'],
  'a changed attribute operator': ['[a^=b]{top:1px}', '[a=b]{top:1px}'],
  'a lost attribute flag': ['[a=b i]{top:1px}', '[a=b]{top:1px}'],
  'a changed ::part()': ['.a::part(b){top:1px}', '.a::part(c){top:1px}'],
  'a changed :host()': [':host(.a){top:1px}', ':host(.b){top:1px}'],
  'a change under :scope': ['@scope(.a){:scope>.b{top:1px}}', '@scope(.a){:scope>.b{top:2px}}'],

  'a breakpoint a pixel away': ['@media(width>=900px){.a{top:1px}}', '@media(width>900px){.a{top:1px}}'],
  'a breakpoint with a gap': ['@media(width<900px){.a{top:1px}}', '@media(max-width:899px){.a{top:1px}}'],
  'a change between two breakpoints': ['@media(40em<width<50em){.a{top:1px}}', ''],
  'a change for short screens': ['@media(max-height:300px){.a{top:1px}}', ''],
  'a change for dense screens': ['@media(min-resolution:2x){.a{top:1px}}', '@media(min-resolution:3x){.a{top:1px}}'],
  'a change under a failing @supports': ['@supports(a:b){.a{top:1px}}', '@supports (a: b){.a{top:2px}}'],
  'a change in @starting-style': ['@starting-style{.a{top:1px}}', '@starting-style{.a{top:2px}}'],
  'a change under a style query': ['@container style(--b:c){.a{top:1px}}', '@container style(--b:c){.a{top:2px}}'],
  'a font that left its condition': [
    '@media print{@font-face{font-family:a;src:url(b)}}',
    '@font-face{font-family:a;src:url(b)}',
  ],

  'a changed keyframe between close neighbours': [
    '@keyframes a{10%,12%{top:1px}11%{top:2px}}',
    '@keyframes a{10%,12%{top:1px}11%{top:3px}}',
  ],
  'a changed easing in a keyframe': [
    '@keyframes a{0%{top:0;animation-timing-function:ease-in-out}to{top:9px}}',
    '@keyframes a{0%{top:0}to{top:9px}}',
  ],
  'a lost orientation of an old flexbox': [
    '.a{display:-webkit-box;-webkit-box-orient:vertical}',
    '.a{display:-webkit-box}',
  ],
  'a generic family for a name': ['.a{font-family:"serif"}', '.a{font-family:serif}'],
  'a lost space in a string': ['.a{content:"b  c"}', '.a{content:"b c"}'],
  'a lost space between tokens': ['.a{--b:1px -2px}', '.a{--b:1px-2px}'],
  'a function made of a word': ['.a{--b:c (d)}', '.a{--b:c(d)}'],
  'rem for em in a transform': ['.a{transform:translate(1em)}', '.a{transform:translate(1rem)}'],
  'a changed image beside a gradient': [
    '.a{background:linear-gradient(red,blue),url(b)}',
    '.a{background:linear-gradient(red,blue),url(c)}',
  ],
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
