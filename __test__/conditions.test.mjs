import { CURRENT, table } from './support/table.mjs';

const wrap = (head) => `${head}{a{top:0}}`;
const rules = (rows) => rows.map((row) => (typeof row === 'string' ? wrap(row) : row.map(wrap)));

table(
  'queries, with no targets',
  rules([
    ['@media all and (min-width:0.50em),print,print', '@media(min-width:.5em),print'],
    '@media(aspect-ratio:5e1e3)',
    ['@media (color) and (color)', '@media(color)'],
    ['@supports ((top:0) and ((left:0) and (top:0)))', '@supports(top:0) and (left:0)'],
    ['@supports not (not (top:0))', '@supports(top:0)'],
    ['@container a (min-width:1px)', '@container a (width>=1px)'],
    '@media only screen',
    '@media((color))',
    '@media not all and (color)',
    '@media(color:1.0)',
    '@supports(margin:0px)',
  ]),
);

table(
  'queries, with current targets',
  rules([
    ['@media only screen and (min-width:1px)', '@media screen and (width>=1px)'],
    ['@media (min-width:1px) and (max-width:2px)', '@media(1px<=width<=2px)'],
    ['@supports (display:grid) and (foo:bar)', '@supports(foo:bar)'],
    '@media(width>=1px) and (height<=2px)',
    '@media(min-width:0\\0)',
    '@supports(display:foo)',
    '@supports not (display:foo)',
  ]),
  { targets: CURRENT },
);

table(
  'conditions that always or never hold',
  [
    [wrap('@media all'), 'a{top:0}'],
    [wrap('@media not all'), ''],
    [wrap('@supports (display:grid)'), 'a{top:0}'],
    [wrap('@supports (display:grid) or (foo:bar)'), 'a{top:0}'],
    [wrap('@supports not (display:grid)'), ''],
    ['a{top:0;@supports (color:red){left:0}b{top:1px}}', 'a{top:0;left:0;b{top:1px}}'],
  ],
  { targets: CURRENT },
);
