import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from 'honecss';

const summary = (code, options) =>
  validate({ code, ...options }).map(({ type, loc, suggestion }) => [type, loc.column, suggestion].join(' ').trim());

test('what raises no alarm', () => {
  const rows = [
    'a{color:RED!important;margin:0 auto;top:inherit;--a:{b};--c:;width:calc(1px + 2%)}',
    'a{color:var(--a) 1 2;top:env(safe-area-inset-top);left:attr(a)}',
    '::-webkit-scrollbar-thumb:window-inactive,::-moz-a{top:0}',
    'a{speak:none;width:clamp(none,1px,2%);height:clamp(1px,2%,none)}',
    'a{-x-y:z;-webkit-box-flex:a;display:-ms-flexbox;width:-moz-calc(1px);background:-o-linear-gradient(top,red,red)}',
    'a{filter:progid:A.b(c=1);width:expression(a);color:red\\9;top:1px\\0;zoom:1}',
    'a{b{@media print{color:red}}}@keyframes a{to{top:0}}@position-try --a{top:anchor(bottom)}',
    '@font-face{font-family:a b;src:url(a) format("woff2"),local(b);font-weight:100 900;unicode-range:U+0-7F,u+4??}',
    '@font-face{font-stretch:50% 200%;font-display:swap}@font-palette-values --a{override-colors:0 red}',
    '@page{size:A4 landscape;marks:crop;margin:1cm;@top-left{content:"a"}}',
    '@property --a{syntax:"*";inherits:false;initial-value: }@view-transition{navigation:auto}',
    '@counter-style a{system:fixed 2;symbols:"a" b}@font-feature-values a{@styleset{b:1 2}}',
    '@function --a(--b){--c:1;result:2;@media print{result:3}}@-ms-viewport{width:device-width}',
  ];
  for (const code of rows) assert.deepEqual(summary(code), [], code);
});

test('what is found, where, and what was meant', () => {
  const rows = [
    ['a{colr:red}', 'UnknownProperty 3 color'],
    ['a{WIDHT:var(--a)}', 'UnknownProperty 3 width'],
    ['a{nothing-like-it:1}', 'UnknownProperty 3'],
    ['a{display:flx}', 'InvalidValue 11 flex'],
    ['a{border:1px soild red}', 'InvalidValue 14 solid'],
    ['a{color:inhert}', 'InvalidValue 9 inherit'],
    ['a{background:linear-gradient(to rigth,red,red)}', 'InvalidValue 33 right'],
    ['a{transform:rotat(1deg)}', 'InvalidValue 13 rotate'],
    ['a{width:30}', 'InvalidValue 9 30px'],
    ['a{margin:0 1pz}', 'InvalidValue 12 1px'],
    ['a{padding: -1px}', 'InvalidValue 12'],
    ['a{width:calc(1px+2px)}', 'InvalidValue 9'],
    ['a{color:var(a)}', 'InvalidValue 9'],
    ['a{color:red !importnat}', 'InvalidValue 9'],
    ['a{color:}', 'InvalidValue 3'],
    ['a{page-orientation:upright}', 'UnknownProperty 3 image-orientation'],
    ['a{composes:b}', 'UnknownProperty 3'],
    ['@page{size:A4 landscap}', 'InvalidValue 15 landscape'],
    ['@font-face{font-dispaly:swap}', 'UnknownDescriptor 12 font-display'],
    ['@font-face{color:red}', 'UnknownDescriptor 12'],
    ['@font-face{font-display:inherit}', 'InvalidValue 25'],
    ['@font-face{unicode-range:U+2-1}', 'InvalidValue 26'],
    ['@property --a{inherits:flase}', 'InvalidValue 24 false'],
    ['@font-feature-values a{@swash{b:c}}', 'InvalidValue 33'],
    ['a{top:x}b{color red;top:x}', 'InvalidValue 7', 'InvalidDeclaration 17', 'InvalidValue 25'],
  ];
  for (const [code, ...expected] of rows) assert.deepEqual(summary(code), expected, code);
});

test('the fields of a finding', () => {
  assert.deepEqual(validate({ filename: 'a.css', code: Buffer.from('a {\n  /* 😀 */ float: lfet }') }), [
    {
      type: 'InvalidValue',
      message: "Invalid value 'lfet' for 'float'. Did you mean 'left'?",
      value: 'lfet',
      suggestion: 'left',
      loc: { filename: 'a.css', line: 2, column: 19 },
    },
  ]);
});

test('options switch syntax on', () => {
  assert.deepEqual(summary('.a{composes:b}', { cssModules: true }), []);
  assert.throws(() => validate({ code: 1 }), { code: 'InvalidArg' });
});

test('limits', () => {
  assert.throws(() => validate({ code: 'a{'.repeat(100_000) }), { data: { type: 'LimitExceeded' } });
  const code = `a{${Array.from({ length: 20_000 }, (_, index) => `top:x${index}`).join(';')}}`;
  assert.equal(validate({ code }).length, 10_000);
});
