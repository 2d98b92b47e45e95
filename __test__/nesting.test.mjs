import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Features, transform } from 'honecss';
import { browsers, CURRENT, compile, table } from './support/table.mjs';

const WITH_IS = { targets: browsers({ chrome: 100 }), optimize: false };
const WITHOUT_IS = { targets: browsers({ chrome: 80 }), optimize: false };

table('nesting is lowered only when asked', [
  'a{b{top:0}}',
  ['a{b{top:0}}', 'a{b{top:0}}', { targets: CURRENT, optimize: false }],
  ['a{b{top:0}}', 'a{b{top:0}}', { ...WITH_IS, exclude: Features.Nesting }],
  ['a{b{top:0}}', 'a b{top:0}', { include: Features.Nesting }],
  ['a{b{top:0}}', 'a b{top:0}', { ...WITH_IS, drafts: { nesting: true } }],
]);

table(
  '& is replaced in place where that means the same',
  [
    ['a{top:0;&:hover{top:1px}>b{top:2px}}', 'a{top:0}a:hover{top:1px}a>b{top:2px}'],
    ['a b{&.c d{top:0}}', 'a b.c d{top:0}'],
    ['a.b{.c&{top:0}}', 'a.c.b{top:0}'],
    ['.a .b{p&{top:0}}', '.a p.b{top:0}'],
    ['.a{.b &{top:0}}', '.b .a{top:0}'],
    ['.a{&&{top:0}}', '.a.a{top:0}'],
    ['.a{+&{top:0}}', '.a+.a{top:0}'],
    ['*{a&{top:0}}', 'a{top:0}'],
    ['.a .b{:not(&){top:0}}', ':not(.a .b){top:0}'],
    ['.a{:has(>&){top:0}}', ':has(>.a){top:0}'],
    ['.a{:nth-child(2 of &){top:0}}', ':nth-child(2 of .a){top:0}'],
    ['.a,#b{:where(&) c{top:0}}', ':where(.a,#b) c{top:0}'],
  ],
  WITH_IS,
);

table(
  '& becomes :is() elsewhere',
  [
    ['a,#b{c{top:0}}', ':is(a,#b) c{top:0}'],
    ['.a .b{.c &{top:0}}', '.c :is(.a .b){top:0}'],
    ['.a .b{&+&{top:0}}', '.a .b+:is(.a .b){top:0}'],
    ['a{b&{top:0}}', 'b:is(a){top:0}'],
    ['.a .b{:has(&){top:0}}', ':has(:is(.a .b)){top:0}'],
    ['a:has(>b),d{c:has(&){top:0}}', 'c:has(:is(a:not(*,b),d)){top:0}'],
    ['a{:is(&,..b){top:0}}', ':is(:is(a),..b){top:0}'],
    ['a,b{c,d{e{top:0}}}', ':is(a,b) :is(c,d) e{top:0}'],
    ['a,b{.c &,.d &{e{top:0}}}', ':is(.c,.d) :is(a,b) e{top:0}'],
    ['a{b c,d{e{top:0}}}', ':is(a b c,a d) e{top:0}'],
    ['& a{top:0}', ':where(:scope) a{top:0}'],
  ],
  WITH_IS,
);

table(
  'declarations keep their place, and the selectors of their rule',
  [
    ['a{top:0;b{top:1px}top:2px}', 'a{top:0}a b{top:1px}a{top:2px}'],
    [
      'a,#b::after{@media print{top:0;c{top:1px}top:2px}}',
      '@media print{a,#b::after{top:0}a c{top:1px}a,#b::after{top:2px}}',
    ],
    [
      'a{@layer b{@supports (top:0){@container (width>0){top:0}}}}',
      '@layer b{@supports(top:0){@container(width>0){a{top:0}}}}',
    ],
    ['a{top:0;@starting-style{top:1px}}', 'a{top:0}@starting-style{a{top:1px}}'],
    ['a{@layer b{}}', '@layer b{}'],
    'a{@layer b}',
    'a{top:0;@apply b;left:0}',
    ['a{@media print{@apply b}}', '@media print{a{@apply b}}'],
    ['a{b{top:0}/*! c */top:1px}', 'a b{top:0}/*! c */a{top:1px}'],
  ],
  WITH_IS,
);

table(
  'what a browser rejects or never matches stays so',
  [
    ['a::after{&:hover{top:0}}', ':not(*):hover{top:0}'],
    ['a,#b::after{&:hover{top:0}}', 'a:hover{top:0}'],
    ['a:-moz-focusring{b{top:0}}', 'a:-moz-focusring b{top:0}'],
    ['a,b:-moz-focusring{c{top:0}}', ':is(a,b:-moz-focusring) c,:not(*) b:-moz-focusring{top:0}'],
  ],
  WITH_IS,
);

table(
  'syntax for other tools is not hidden in :is()',
  [
    ['::ng-deep{a{top:0}}', '::ng-deep a{top:0}'],
    [':deep(a),:deep(b){c{top:0}}', ':deep(a) c,:deep(b) c{top:0}'],
  ],
  WITH_IS,
);

table(
  '@scope',
  [
    ['@scope(a){& b{top:0}}', '@scope(a){b{top:0}}'],
    ['@scope(a){&{top:0}}', '@scope(a){:where(:scope){top:0}}'],
    ['@scope(a){top:0;b{top:1px}top:2px}', '@scope(a){:where(:scope){top:0}b{top:1px}:where(:scope){top:2px}}'],
    ['@scope(a){b{c{top:0}}}', '@scope(a){b c{top:0}}'],
    ['@scope(a){b{c &{top:0}}}', '@scope(a){c :is(:where(:scope) b){top:0}}'],
    ['@scope(a){:scope{b{top:0}}}', '@scope(a){:scope b{top:0}}'],
    ['a{@scope(b) to (&>c){d{top:0}}}', '@scope(a b) to (:where(:scope)>c){d{top:0}}'],
    '@scope(a){b{@scope(&){top:0}}}',
    ['a{@scope(b){@keyframes c{}}}', '@scope(a b){:where(:scope){@keyframes c{}}}'],
    ['a,.b{@scope(&){top:0}}', '@scope(:is(a,.b)){:where(:scope){top:0}}'],
  ],
  WITH_IS,
);

table(
  'targets without :is()',
  [
    ['a,b{c,d{top:0}}', 'a c,b c,a d,b d{top:0}'],
    ['.a,.b{&+&{top:0}}', '.a+.a,.a+.b,.b+.a,.b+.b{top:0}'],
    ['.a .b{.c>&{top:0}}', '.c.a>.b,.a .c>.b{top:0}'],
    ['a,.b{c{top:0}}', ':is(a,.b) c{top:0}@supports not selector(:is(a)){a c,.b c{top:0}}'],
  ],
  WITHOUT_IS,
);

test('a selector nested under a pseudo-element gets a warning', () => {
  const { warnings } = transform({ filename: 'a.css', code: 'a::after{\n&:hover{top:0}}', ...WITH_IS });
  assert.deepEqual(
    warnings.map(({ type, loc }) => [type, loc.line, loc.column]),
    [['InexactLowering', 2, 1]],
  );
});

const nest = (selector, depth) => `${`${selector}{`.repeat(depth)}top:0${'}'.repeat(depth)}`;

test('nested lists do not multiply where :is() is available', () => {
  for (const selectors of ['.a,.b,.c', '&.a,&:hover', '>a,>b', '.a &,.b &']) {
    assert.ok(compile(`a{${nest(selectors, 60)}}`, WITH_IS).length < 4000, selectors);
  }
});

test('what has to multiply meets a limit, even with errorRecovery', () => {
  const tooMuch = { message: /too much CSS/, data: { type: 'LimitExceeded' } };
  assert.throws(() => compile(nest('.a,.b', 60), { ...WITHOUT_IS, errorRecovery: true }), tooMuch);
  assert.throws(() => compile(`.a{${nest('&&', 60)}}`, WITH_IS), tooMuch);
  assert.throws(() => compile(`.a{${nest('&.b,& .c', 60)}}`, WITH_IS), tooMuch);
});

test('the output stays within the nesting limit', () => {
  const deepSelector = `a{${nest(':not(:not(:not(&)))', 50)}}`;
  assert.throws(() => compile(deepSelector, WITH_IS), /selectors are nested more than 128 levels/);
  assert.throws(() => compile(nest('@scope(a)', 128), WITH_IS), /rules are nested more than 128 levels/);
});
