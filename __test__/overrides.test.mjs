import { browsers, CURRENT, declarationTable, table } from './support/table.mjs';

declarationTable('overridden declarations', [
  ['top:0;top:1px', 'top:1px'],
  ['top:0;left:0;top:0', 'left:0;top:0'],
  ['margin-top:1px;margin:2px', 'margin:2px'],
  ['border-top-color:red;border-top:1px solid', 'border-top:1px solid'],
  ['border-image:url(a) 1;border:0', 'border:0'],
  ['top:0;top:1px!important;top:2px', 'top:1px!important'],
  ['--a:1;--b:2;--a:3', '--b:2;--a:3'],
  ['foo:a;foo:a', 'foo:a'],
  ['top:1;top:0', 'top:0'],
]);

declarationTable('what may still apply stays', [
  'top:0;top:1',
  'top:0;top:1dvh',
  'top:0;top:var(--a)',
  'display:block;display:grid',
  'display:-ms-flexbox;display:flex',
  '-webkit-transform:none;transform:none',
  'word-wrap:normal;overflow-wrap:break-word',
  'margin-top:1px!important;margin:2px',
  'margin-left:1px;margin-inline-start:2px',
  'border:0;border-image:url(a)1',
  'text-decoration-color:red;text-decoration:underline',
  'color:red;color:#00f\\9',
  'foo:a;foo:b',
  '--a:1;--A:2',
  '--a:1;--a:var(b)',
  '--a:1;--a:2 !ie',
]);

declarationTable('a fallback goes when every target understands what follows it', [
  ['top:0;top:1dvh', 'top:1dvh', { targets: CURRENT }],
  ['top:0;top:1dvh', 'top:0;top:1dvh', { targets: browsers({ chrome: 107 }) }],
  ['top:0;top:var(--a)', 'top:var(--a)', { targets: CURRENT }],
  ['top:0;top:foo(1px)', 'top:0;top:foo(1px)', { targets: CURRENT }],
]);

table(
  'a prefix goes when merging brings its standard form beside it',
  [
    ['a{-webkit-flex:1}a{flex:2}', 'a{flex:2}'],
    ['a{-webkit-flex:1;flex-grow:2;flex-shrink:1;flex-basis:0%}', 'a{flex:2}'],
  ],
  { targets: CURRENT },
);

table('where the cascade does not hold', [
  '@keyframes a{to{top:0;top:1px!important}}',
  '@font-face{src:url(a);src:url(b)format("woff")}',
  '@page{width:1px;height:1px;size:a4}',
]);

table('overrides across rules with one selector', [
  ['a{top:0;left:0}b{top:1px;left:1px}a{top:2px}', 'a{left:0}b{top:1px;left:1px}a{top:2px}'],
  'a{top:0!important}b{top:1px!important}a{top:1dvh!important}',
]);
