import assert from 'node:assert/strict';
import { test } from 'node:test';
import Original from 'clean-css';
import CleanCSS from 'honecss/clean-css';
import { cleanTable } from './support/clean-css.mjs';

const same = (options, css, messages) => [options, css, css, messages];
const warns = (options, pattern) => same(options, 'a{top:0}', { warnings: [pattern] });

const loose = 'a { color: red; color: white } b {} a { top: 0px }';
const [ZERO, ONE, TWO] = [
  'a{color:red;color:white}b{}a{top:0px}',
  'a{color:red;color:#fff}a{top:0}',
  'a{color:#fff;top:0}',
];
const sides = 'a{margin-top:0;margin-right:0;margin-bottom:0;margin-left:0}';
const media = '@media print{a{top:0}}@media print{b{left:0}}';

cleanTable('levels', [
  [undefined, loose, ONE],
  [null, Buffer.from(loose), ONE],
  [{ level: 0 }, loose, ZERO],
  [{ level: '2' }, loose, TWO],
  [{ level: { 2: {} } }, loose, TWO],
  [{ level: { 1: { all: false } } }, loose, ZERO],
  [{ level: { 1: 'all:off;removeEmpty:on' } }, loose, 'a{color:red;color:white}a{top:0px}'],
  [{ level: { 2: { all: false } } }, loose, ONE],
  [{ level: { 2: { overrideProperties: false } } }, loose, 'a{color:red;color:#fff;top:0}'],
  [{ level: 2 }, sides, 'a{margin:0}'],
  same({ level: { 2: { mergeIntoShorthands: false } } }, sides),
  same({ level: { 2: { mergeMedia: false } } }, media),
  same({ level: 2 }, '@media all{a{--a:0.50}}'),
  [{ level: { 1: { variableValueOptimizers: ['fraction'] } } }, 'a{--a:0.50}', 'a{--a:.5}'],
]);

cleanTable("version 3's switches", [
  [{ advanced: true }, loose, TWO],
  [{ advanced: false, mediaMerging: false }, loose, ONE],
  [{ restructuring: false }, loose, TWO],
  [{ aggressiveMerging: false }, loose, 'a{color:red;color:#fff;top:0}'],
  same({ shorthandCompacting: false }, sides),
  same({ mediaMerging: false }, media),
  [{ mediaMerging: true }, media, '@media print{a{top:0}b{left:0}}'],
  [{ keepBreaks: true, debug: true }, 'a{top:0}b{left:0}', 'a{top:0}\nb{left:0}'],
]);

cleanTable('an option that does nothing warns', [
  warns({ semanticMerging: true }, /semanticMerging.* can change meaning/),
  warns({ advanced: false, semanticMerging: true }, /semanticMerging has no effect/),
  warns({ level: { 2: { removeUnusedAtRules: true } } }, /removeUnusedAtRules .* can change meaning/),
  warns({ level: { 2: { all: false, removeDuplicateRules: true } } }, /removeDuplicateRules has no effect while/),
  warns({ level: { 2: { skipProperties: ['top'] } } }, /skipProperties/),
  warns({ level: { 1: { selectorsSortingMethod: 'natural' } } }, /selectorsSortingMethod/),
  warns({ level: 3 }, /level 3/),
  warns({ plugins: [{}] }, /plugins/),
  warns({ format: 'pretty' }, /format pretty/),
  warns({ format: { breaks: { never: true } } }, /format never/),
  warns({ compatibility: 'ie5' }, /compatibility ie5/),
  warns({ compatibility: '+properties.shorterLengthUnits' }, /shorterLengthUnits/),
  same({ plugins: [], semanticMerging: false, level: { 1: { selectorsSortingMethod: 'none' } } }, 'a{top:0}'),
]);

const digits = 'a{top:1.2345px;left:calc(1.2345em + 33.3333%);opacity:.12345;--a:1.2345px}';
const rounding = (roundingPrecision) => ({ level: { 1: { roundingPrecision } } });

cleanTable('numbers are rounded only when asked', [
  same({}, digits),
  same({ advanced: true }, digits),
  same({ roundingPrecision: -1 }, digits),
  same(rounding(false), digits),
  [rounding(2), digits, 'a{top:1.23px;left:calc(1.23em + 33.33%);opacity:.12345;--a:1.2345px}'],
  [rounding('all=0,px=3,%=off'), digits, 'a{top:1.235px;left:calc(1em + 33.3333%);opacity:.12345;--a:1.2345px}'],
  [{ roundingPrecision: 1 }, digits, digits.replace('1.2345px', '1.2px')],
  [rounding(1), 'a{top:-.01px;left:9.99PX}', 'a{top:0;left:10px}'],
]);

const comments = '/*! 1 */@media print{/*! 2 */a{top:0}}/*! 3 */';
const [START, END] = ['/* clean-css ignore:start */', '/* clean-css ignore:end */'];

cleanTable('comments and protected fragments', [
  [{}, `/* 0 */${comments}`, comments],
  [{ level: { 1: { specialComments: 2 } } }, comments, '/*! 1 */@media print{/*! 2 */a{top:0}}'],
  [{ keepSpecialComments: 0 }, comments, '@media print{a{top:0}}'],
  same({ keepSpecialComments: '*' }, comments),
  [{ level: 2 }, `a{top:0}${START} a { top : 1px } ${END}a{left:0}`, 'a{top:0} a { top : 1px } a{left:0}'],
  [{ keepSpecialComments: 0 }, `a{top:0px;${START}<%= b %>${END};left:0px}`, 'a{top:0;<%= b %>;left:0}'],
  [{ level: 2 }, `a{${START}top : 0${END}}`, 'a{top : 0}'],
  [{}, `a{top:0px}${START} b { }`, 'a{top:0} b { }'],
]);

cleanTable(
  'the encoding survives',
  [
    ['@charset "utf-8";a{content:"é"}', '@charset "UTF-8";a{content:"é"}'],
    ['a{content:"é"}', 'a{content:"é"}'],
    ['a{content:"\\f101"}', 'a{content:"\\f101"}'],
    [Buffer.from('@charset "iso-8859-1";a{content:"\xe9"}', 'latin1'), '@charset "UTF-8";a{content:"é"}'],
  ].map((row) => [{}, ...row]),
);

const hacks = 'a{*zoom:1;_height:1px;color:red;color:blue\\9;top:0!ie;left:0\\0}*+html b{top:0}* html c{top:0}';
const filter = 'a{filter:progid:DXImageTransform.Microsoft.Alpha(Opacity=80);width:expression(a > 1 ? "1px" : "auto")}';
const fallbacks = 'a{color:red;color:rgba(0,0,0,.5);font-size:16px;font-size:1rem}';
const spaced = '@media (min-width:1px){a{background:url("a.png") no-repeat;border:1px solid #000;font:1px/2 a,b}}';
const level2 = (compatibility) => ({ level: 2, compatibility });

cleanTable('compatibility', [
  same(level2('ie7'), hacks),
  same(level2('ie8'), hacks.replace('* html c{top:0}', '')),
  same(level2('ie9'), filter),
  same(level2('ie8'), '@media \\0screen{a{top:0}}@media \\0screen\\,screen\\9{a{top:1px}}@media screen\\9{a{top:2px}}'),
  [level2('ie9'), 'a{*zoom:1;top:0}', 'a{top:0}', { warnings: [/^\$stdin:1:3: .*compatibility: 'ie8' keeps it/] }],
  same({ compatibility: '*,+properties.iePrefixHack' }, 'a{*zoom:1}'),
  [level2('ie8,-properties.iePrefixHack'), 'a{*zoom:1}', '', { warnings: [/\*zoom/] }],
  same(level2('ie8'), fallbacks),
  same(level2('-colors.opacity'), fallbacks),
  same(level2({ units: { rem: false } }), fallbacks),
  same(level2('ie9,-properties.merging'), fallbacks),
  [level2('ie9'), fallbacks, 'a{color:rgba(0,0,0,.5);font-size:1rem}'],
  [level2('*'), 'a{color:rgba(0,0,0,.5)}', 'a{color:#00000080}'],
  same(level2('-colors.hexAlpha'), 'a{color:rgba(0,0,0,.5)}'),
  same(level2('-properties.colors'), 'a{color:white}'),
  same(level2('ie8'), 'a{top:0}b:nth-child(2){top:0}'),
  same(level2('ie8'), 'a{background:url(a);background-size:cover}'),
  same(level2('ie8'), 'a{-webkit-transform:none;-ms-transform:none;transform:none;display:flex;inset:0}'),
  same(level2('ie8'), spaced),
  [{ compatibility: '-properties.urlQuotes' }, spaced, spaced.replaceAll('"', '')],
  [
    { compatibility: '-properties.spaceAfterClosingBrace' },
    spaced,
    '@media(min-width:1px){a{background:url(a.png)no-repeat;border:1px solid#000;font:1px/2 a,b}}',
  ],
]);

const sample =
  '@charset "UTF-8";/*! c */a>b,c+d{color:red;margin:0 1px}@media print{f{top:0;left:0}g{top:1px}}' +
  '@font-face{font-family:a;src:url(a)}@keyframes k{50%{top:0}to{top:1px}}h{top:0}';

test('formats are laid out as clean-css does it', () => {
  const places = 'AtRule BlockBegins BlockEnds Comment Property RuleBegins RuleEnds'
    .split(' ')
    .map((end) => `after${end}`);
  for (const format of [
    false,
    'beautify',
    'keep-breaks',
    'breaks:afterRuleEnds=on,afterComment=on;spaces:beforeValue=on',
    { semicolonAfterLastProperty: true },
    { breaks: { afterAtRule: 2, afterBlockEnds: 3 }, breakWith: 'crlf' },
    { breaks: { afterRuleEnds: true }, spaces: { aroundSelectorRelation: true, beforeBlockBegins: true } },
    ...[...places, 'beforeBlockEnds', 'betweenSelectors'].map((place) => ({ breaks: { [place]: true } })),
  ]) {
    const [ours, theirs] = [CleanCSS, Original].map((Minifier) => new Minifier({ format }).minify(sample).styles);
    assert.equal(ours, theirs, `${JSON.stringify(format)}\n${ours}\n${theirs}`);
  }
});

cleanTable('indentation and wrapping', [
  [{ format: 'breaks:afterRuleBegins=on;indentBy:2;indentWith:tab' }, 'a{top:0;left:0}', 'a{\n\t\ttop:0;left:0}'],
  [
    { format: { wrapAt: 14 } },
    'a{top:0;left:0}b,c{content:"a long text"}',
    'a{top:0;\nleft:0}b,c{\ncontent:"a long text"\n}',
  ],
  [{ format: 'beautify' }, '.\\31{--a: ;b{top:0}}', '.\\31  {\n  --a: ;\n  b {\n    top: 0\n  }\n}'],
]);

cleanTable('broken CSS', [
  [{}, 'a{top:0;\n left 0}', 'a{top:0}', { warnings: [/^\$stdin:2:7: Expected ':' .* \(at "left 0"\)$/] }],
  [
    {},
    Buffer.from('.\xe9{top:0}', 'latin1'),
    '.\uFFFD{top:0}',
    { errors: [/^\$stdin:1:2: .*invalid in its encoding/] },
  ],
  same({}, 'a:unheard-of{top:0}'),
  [{}, 'a{'.repeat(1000), '', { errors: [/^\$stdin:1:\d+: Rules are nested more than/] }],
]);
