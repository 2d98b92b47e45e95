import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as honecss from 'honecss';
import * as lightningcss from 'lightningcss';
import { compile } from '../support/table.mjs';
import { COMMON } from './samples.mjs';

function sheetOf({ transform }, css, options) {
  const sheets = [];
  const visitor = { StyleSheet: (sheet) => void sheets.push(sheet) };
  transform({ filename: 'a.css', code: Buffer.from(css), visitor, ...options });
  return sheets[0];
}

/** Lightning CSS has 32-bit numbers, and only we give keyframes a `loc`. */
function comparable(sheet) {
  const round = (key, value) =>
    key === 'loc' ? undefined : typeof value === 'number' ? Number(value.toPrecision(5)) : value;
  return JSON.parse(JSON.stringify(sheet, round));
}

function assertSameNodes(css, options) {
  const [ours, theirs] = [honecss, lightningcss].map((tool) => comparable(sheetOf(tool, css, options)));
  assert.deepEqual(ours, theirs);
}

for (const css of COMMON) test(`the nodes of ${css.slice(0, 70)}`, () => assertSameNodes(css));

test('the nodes of @custom-media and of deep combinators', () => {
  assertSameNodes('@custom-media --a (color),print;', { drafts: { customMedia: true } });
  assertSameNodes('a>>>b /deep/ c{}', { nonStandard: { deepSelectorCombinator: true } });
});

test('the nodes of custom at-rules', () => {
  const rows = [
    [{ prelude: '<custom-ident>', body: 'style-block' }, '@m a{color:red;&:hover{top:0}b{top:0}}'],
    [{ body: 'rule-list' }, '@m{a{top:0}}'],
    [{ body: 'declaration-list' }, '@m{color:red}'],
    [{}, 'a{@m;}'],
    [{ prelude: '*' }, '@m a 1px;'],
    [{ prelude: '<custom-ident>#' }, '@m a,b;'],
    [{ prelude: '<length>+ | auto' }, '@m 1px 2px;@m auto;'],
    [
      { prelude: '<string> | <url> | <integer> | <number> | <angle> | <time>' },
      '@m "a";@m url(a);@m 1;@m 1.5;@m 1deg;@m 1s;',
    ],
    [{ prelude: '<color> | <percentage> | <length-percentage> | <resolution>' }, '@m red;@m 1%;@m 1px;@m 1x;'],
  ];
  for (const [m, css] of rows) assertSameNodes(css, { customAtRules: { m } });
});

test('rules and URLs say where they are', () => {
  const [rule] = sheetOf(honecss, '\n /*😀*/a{\n  background-image:url(a)}').rules;
  assert.deepEqual(rule.value.loc, { source_index: 0, line: 1, column: 8 });
  assert.deepEqual(rule.value.declarations.declarations[0].value[0].value.loc, { line: 3, column: 20 });
});

test('which hook each part of a value goes to', () => {
  const rows = [
    ['a{border:0 solid red}', 'Length 0px, Color rgb'],
    ['a{line-height:0;opacity:0;z-index:0}', ''],
    ['a{animation:red 1s ease}', 'CustomIdent red, Time 1'],
    ['a{transition:color 1s;font:1px red}', 'Time 1, Length 1px'],
    ['a{transform:rotate(0) translate(0,1em) scale(0)}', 'Angle 0, Length 0px, Length 1em'],
    ['a{width:calc(0*1px)}', 'Length 1px'],
    ['a{background:url(a) Canvas}', 'Image url, Url a, ImageExit url, Color canvas'],
    [
      'a{mask-image:image-set("a" 1x)}',
      'Image image-set, Image url, Url a, ImageExit url, Resolution 1, ImageExit image-set',
    ],
    ['a{color:color-mix(in srgb,currentcolor,red)}', 'Color currentcolor, Color rgb'],
    ['a{grid-template-columns:[a] 1fr;grid-area:b/auto}', 'CustomIdent a, CustomIdent b'],
    ['a{--a:red 0 #f00}', 'DashedIdent --a, Token red, Token 0, Color rgb'],
    ['a{top:var(--a,b)}', 'Variable --a, DashedIdent --a, Token b, VariableExit --a'],
    ['a{top:f(g(1s))}', 'Function f, Function g, Time 1, FunctionExit g, FunctionExit f'],
    ['a{content:"a" counter(b)}', 'Token a, Function counter, Token b, FunctionExit counter'],
    [
      'a{aspect-ratio:1/2}@media (min-aspect-ratio:2) and (width>0) and (color:0){}',
      'Ratio 1,2, Ratio 2,1, Length 0px',
    ],
    [
      '@keyframes a{}@container b (width:1px){}@position-try --c{}',
      'CustomIdent a, CustomIdent b, Length 1px, DashedIdent --c',
    ],
    ['@font-face{src:url(a) format("b");font-display:swap}', 'Url a'],
    ['@property --a{syntax:"<length>";inherits:true;initial-value:1px}@supports (top:1px){}', 'DashedIdent --a'],
  ];
  const hooks = 'Length Color CustomIdent DashedIdent Time Angle Resolution Ratio Url Token'.split(' ');
  hooks.push(...['Image', 'Function', 'Variable'].flatMap((hook) => [hook, `${hook}Exit`]));
  const brief = (hook, node) =>
    hook.startsWith('Image')
      ? node.type
      : (node.url ??
        node.name?.ident ??
        node.name ??
        (node.unit ? node.value + node.unit : (node.value ?? node.type ?? node)));
  for (const [css, expected] of rows) {
    const calls = [];
    compile(css, {
      visitor: Object.fromEntries(
        hooks.map((hook) => [hook, (node) => void calls.push(`${hook} ${brief(hook, node)}`)]),
      ),
    });
    assert.equal(calls.join(', '), expected, css);
  }
});
