import assert from 'node:assert/strict';
import { test } from 'node:test';
import css from '@webref/css';
import { compile, table } from './support/table.mjs';
import { differences, valueTable } from './support/values.mjs';

valueTable('fonts', [
  ['font-weight:bold', 'font-weight:700'],
  ['font-weight:NORMAL', 'font-weight:400'],
  ['font-stretch:condensed', 'font-stretch:75%'],
  ['font-family:"Helvetica Neue", \'Arial\', var(--a)', 'font-family:Helvetica Neue,Arial,var(--a)'],
  ['font:italic bold 12px/normal "Foo Bar", "Baz"', 'font:italic 700 12px/normal Foo Bar,Baz'],
  'font:12px bold',
  'font-weight:bolder',
  'font-family:"cursive","revert-rule","serif Pro","a default"',
  'font-family:"Font Awesome 5","a  b"," a","","a.b","-apple-system"',
  'font-family:"a"b',
]);

valueTable('synonyms', [
  ['display:inline flow-root', 'display:inline-block'],
  ['display:flex block', 'display:flex'],
  ['grid-auto-flow:row dense', 'grid-auto-flow:dense'],
  ['align-items:first baseline', 'align-items:baseline'],
  ['position-area:center center', 'position-area:center'],
  ['border-spacing:2px 2px', 'border-spacing:2px'],
  ['aspect-ratio:1 / 1', 'aspect-ratio:1'],
  ['quotes:"" "" "" ""', 'quotes:none'],
  'display:block block',
  'display:inline list-item',
  'border-spacing:inherit inherit',
  'quotes:""',
]);

valueTable('initial', [
  ['margin:initial', 'margin:0'],
  ['opacity:INITIAL', 'opacity:1'],
  ['width:initial', 'width:auto'],
  ['transform:initial', 'transform:none'],
  'display:initial',
  'color:initial',
  'outline-color:initial',
  'border:initial',
  'all:initial',
  '--a:initial',
]);

test('what replaces initial is the initial value in the browser', async () => {
  const inputs = (await css.listAll()).properties.map(({ name }) => `${name}:initial`);
  const pairs = inputs.map((input) => [input, compile(`a{${input}}`).slice(2, -1)]).filter(([a, b]) => a !== b);
  assert.ok(pairs.length > 100);
  assert.deepEqual(await differences(pairs), []);
});

valueTable('letter case', [
  ['display:BLOCK', 'display:block'],
  ['animation-name:INHERIT', 'animation-name:inherit'],
  ['color:VAR(--A)', 'color:var(--A)'],
  'animation-name:Spin',
  'anchor-name:--A',
  'grid-area:Main',
  'content:counter(Item)',
  'unknown:BLOCK',
]);

valueTable('grid templates', [
  ['grid-template-areas:" a  a " "b ...."', 'grid-template-areas:"a a""b ."'],
  ['grid-template-columns:repeat(1, minmax(0px, 1fr))', 'grid-template-columns:repeat(1,minmax(0,1fr))'],
  'grid-template-columns:repeat(2,[A]1fr)',
]);

const face = (descriptors) => `@font-face{${descriptors}}`;
const ranges = (input, expected = input) => [face(`unicode-range:${input}`), face(`unicode-range:${expected}`)];

table('descriptors', [
  [face('font-family:"My Font";src:local("My Font")'), face('font-family:My Font;src:local(My Font)')],
  [face('font-weight:normal bold;size-adjust:90.0%'), face('font-weight:400 700;size-adjust:90%')],
  face('font-family:"serif"'),
  ranges('U+0025-00FF', 'U+25-FF'),
  ranges('u+1f172, U+1F170, U+1F173', 'U+1F170,U+1F172-1F173'),
  ranges('U+4??, U+399-500', 'U+399-500'),
  ranges('U+500-503, U+504-5FF', 'U+5??'),
  ranges('U+0000-00FF, U+01E3-01E9, U+AB00', 'U+??,U+1E3-1E9,U+AB00'),
  ranges('U+10-2F'),
  ranges('U+0002-0001'),
  ranges('U+0?1'),
  ranges('U+110000,U+01'),
  [
    '@property --a{syntax:"<length> | <color>";inherits:false;initial-value:0.0px}',
    '@property --a{syntax:"<length>|<color>";inherits:false;initial-value:0px}',
  ],
]);
