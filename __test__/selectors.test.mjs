import { CURRENT, table } from './support/table.mjs';

const rules = (rows) =>
  rows.map((row) => (typeof row === 'string' ? `${row}{top:0}` : [`${row[0]}{top:0}`, `${row[1]}{top:0}`]));

table(
  'shorter selectors',
  rules([
    ['a,b,a', 'a,b'],
    ['*.a *:hover>*[b] *', '.a :hover>[b] *'],
    ['*::before,a::first-line,a:first-line', ':before,a:first-line'],
    ['a:nth-child(1):nth-last-of-type(0n+1)', 'a:first-child:last-of-type'],
    ['a:nth-child(2n-1):nth-child(3n+3)', 'a:nth-child(odd):nth-child(3n)'],
    [':is(a,b,a)', ':is(a,b)'],
    'a:nth-child(1 of b)',
    'a:nth-child(2n+3)',
    '*:host',
    '*::v-deep a',
    'a::selection',
    'a:is(.b)',
    ':not(a,a)',
  ]),
);

table(
  'redundant :is() goes where every target has it',
  rules([
    ['a:is(.b)', 'a.b'],
    ['.a:is(b.c)', 'b.a.c'],
    [':is(a b) c', 'a b c'],
    [':is(.a,[b]),c', '.a,[b],c'],
    ['a:not(:not(.b))', 'a.b'],
    [':where(.a):where(b)', ':where(b.a)'],
    [':link,a,:visited', ':any-link,a'],
    ['*:is(a)', 'a'],
    'a:is(b)',
    'a :is(b c)',
    ':is(a,.b)',
    ':is(:before)',
    'a:is(:foo)',
    ':before:is(.a)',
  ]),
  { targets: CURRENT },
);

table(
  'nested selectors',
  [
    ['a{top:0;& .b{top:1px}&>c{top:2px}}', 'a{top:0;.b{top:1px}>c{top:2px}}'],
    'a{top:0;& b &{top:1px}}',
    'a{top:0;:is(b c){top:1px}}',
    '@scope(a){& b{top:0}}',
  ],
  { targets: CURRENT },
);

table('a default namespace', ['@namespace"a";*.b:is(.c){top:0}'], { targets: CURRENT });
