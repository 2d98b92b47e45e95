import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Features, transform } from 'honecss';
import { browsers, compile, table } from './support/table.mjs';

const to = (versions, more) => ({ targets: browsers(versions), optimize: false, ...more });
const OLD = to({ chrome: 80 });
const RTL = ':is([dir=rtl],[dir=rtl] :not(:where([dir=ltr],[dir=rtl] [dir=ltr] *)))';

/** Rows of `[selector, what replaces it, options?]`. */
const replaced = (rows) => rows.map(([input, output, options]) => [`${input}{top:0}`, `${output}{top:0}`, options]);
/** Rows of `[selector, the test that old browsers fail, what they get, options?]`. */
const guarded = (rows) =>
  rows.map(([input, probe, output, options]) => [
    `${input}{top:0}`,
    `${input}{top:0}@supports not selector(${probe}){${output}{top:0}}`,
    options,
  ]);

table(
  ':is() is multiplied out where specificity allows',
  replaced([
    [':is(a,b) :is(.c,.d)', 'a .c,a .d,b .c,b .d'],
    ['.a:is(b,c)::after', 'b.a::after,c.a::after'],
    ['a:is(.b,:is(.c,[d]))', 'a.b,a.c,a[d]'],
    [':is(.a .b,.c>.d)+e', '.a .b+e,.c>.d+e'],
    ['.a :is(.b .c)', '.a.b .c,.b .a .c,.a .b .c'],
    ['.a+:is(.b>.c)', '.b>.a+.c'],
    ['.a~:is(.b+.c)', '.a.b+.c,.a~.b+.c'],
    [':not(:is(a,b))', ':not(a,b)', to({ safari: 13 })],
    [':is(a,b) c', 'a c,b c', { include: Features.IsSelector, optimize: false, targets: undefined }],
  ]),
  OLD,
);

table(
  'otherwise it stays, and old browsers get the nearest form',
  [
    ...guarded([
      [':is(a,#b) c', ':is(a)', 'a c,#b c'],
      [':is(.a,:-moz-focusring)', ':is(a)', '.a,:-moz-focusring'],
      ['a:not(.b,.c)', ':not(a,b)', 'a:not(.b):not(.c)'],
      ['a:not(.b.c)', ':not(a,b)', 'a:not(.b),a:not(.c)'],
      ['a:dir(rtl)', ':dir(ltr)', 'a[dir=rtl],[dir=rtl] a'],
      ['a:dir(rtl)', ':dir(ltr)', `a${RTL}`, to({ chrome: 111 })],
      ['a:dir(ltr)', ':dir(ltr)', `a:not(${RTL})`, to({ chrome: 111 })],
    ]),
    [
      ':is(a,.b){top:0}',
      ':is(a,.b){top:0}_:-ms-lang(x),a,.b{top:0}@supports not selector(:is(a)){a,.b{top:0}}',
      to({ ie: 11 }),
    ],
    [
      ':is(:where(c)),:is(a,.b){top:0}',
      ':is(:where(c)),:is(a,.b){top:0}_:-ms-lang(x),a,.b{top:0}@supports not selector(:is(a)){a,.b{top:0}}',
      to({ ie: 11 }),
    ],
    [
      ':dir(rtl):after{top:0}',
      ':dir(rtl):after{top:0}@supports not selector(:dir(ltr)){[dir=rtl]:after,[dir=rtl] :after{top:0}}',
      { optimize: true },
    ],
  ],
  OLD,
);

table(
  'what has no older form is left',
  [
    ':where(a,b){top:0}',
    ':is(a,b):where(c){top:0}',
    ':is(a,b::after){top:0}',
    ':is(a,..b){top:0}',
    'a:is(b){top:0}',
    ':not(a b){top:0}',
    ':lang("*-CH"){top:0}',
    '@scope(a){:is(b c,d e){top:0}}',
    [':is(a,b){top:0}', ':is(a,b){top:0}', { exclude: Features.IsSelector }],
  ],
  OLD,
);

table(
  'lists in :not() and :lang(), and :dir() on request, keep their specificity',
  replaced([
    ['a:not(.b,#c)', 'a:not(:is(.b,#c))', to({ firefox: 78 })],
    ['a:lang(en,"fr")', 'a:is(:lang(en),:lang(fr))', to({ chrome: 120 })],
    ['a:lang("en")', 'a:lang(en)', to({ chrome: 120 })],
    ['a:lang(en,fr) b', 'a:lang(en) b,a:lang(fr) b', OLD],
    ['a:dir(rtl)', `a${RTL}`, { include: Features.DirSelector }],
  ]),
  { optimize: false },
);

table(
  'a list that a target would reject whole is split',
  [
    [
      'a,b:focus-visible,c,d:has(e),f:focus-visible{top:0}',
      'a,c{top:0}b:focus-visible,f:focus-visible{top:0}d:has(e){top:0}',
    ],
    [':is(a:hover,b:focus-visible){top:0}', 'a:hover{top:0}b:focus-visible{top:0}'],
    'a,b:hover,c::after{top:0}',
    'a,b:focus-visible,::-moz-focus-inner{top:0}',
    ['a,b:has(c){top:0}', 'a,b:has(c){top:0}', { exclude: Features.Selectors }],
    ['a,b:has(c){top:0}', 'a,b:has(c){top:0}', { targets: undefined }],
  ],
  OLD,
);

test('the nearest form gets one warning, where it is first used', () => {
  const { warnings } = transform({ code: ':is(a,b){top:0}\n:is(a,.b){top:0}\n:is(a,.c){top:0}', ...OLD });
  assert.deepEqual(
    warnings.map(({ type, loc }) => [type, loc.line]),
    [['InexactLowering', 2]],
  );
});

test('a selector with no older form gets a warning', () => {
  const { warnings } = transform({ code: 'a b c d e :is(f g h i j){top:0}', ...OLD });
  assert.match(warnings[0].message, /has no form without them/);
});

test('a long list in :not() meets no limit', () => {
  const classes = Array.from({ length: 5000 }, (_, index) => `.a${index}`);
  assert.ok(compile(`:not(${classes}){top:0}`, OLD).includes(classes.map((name) => `:not(${name})`).join('')));
});

test('a product of lists meets a limit', () => {
  assert.throws(() => compile(`${':is(.a,.b)'.repeat(60)}{top:0}`, OLD), /too much CSS/);
});
