import { table } from './support/table.mjs';

table(
  'pretty output',
  [
    ['', '\n'],
    ['a,b>c{top:0;left:1px!important}d{}', 'a, b > c {\n  top: 0;\n  left: 1px !important;\n}\n\nd {\n}\n'],
    [
      '@import url(a);@media(min-width:1px){a{top:0}}',
      '@import "a";\n\n@media (min-width: 1px) {\n  a {\n    top: 0;\n  }\n}\n',
    ],
    ['a{top:0;b{top:1px}left:0}', 'a {\n  top: 0;\n\n  b {\n    top: 1px;\n  }\n\n  left: 0;\n}\n'],
    [
      '[a=b]{background:url(c),rgb(1,2,3);--d: ;--e:(f)}',
      '[a="b"] {\n  background: url("c"), rgb(1, 2, 3);\n  --d: ;\n  --e: (f);\n}\n',
    ],
    ['/*! a */@foo{b;c}', '/*! a */\n@foo { b; c }\n'],
    ['.\\31{color:red\\9!important}', '.\\31  {\n  color: red\\9  !important;\n}\n'],
  ],
  { minify: false, optimize: false },
);

const commented = '/* a */@charset "utf-8";/*! b */a{/*! c */top:0}@media print{/*! d */b{top:0}}';
table('comments', [
  [commented, '/*! b */a{top:0}@media print{/*! d */b{top:0}}'],
  [commented, '/*! b */a{top:0}@media print{b{top:0}}', { licenseComments: 'first' }],
  [commented, 'a{top:0}@media print{b{top:0}}', { licenseComments: 'none' }],
  ['/*! a\r\n b\r c', '/*! a\n b\n c*/'],
]);

table('non-ASCII text', [
  ['.\\e9{content:"\\2192\\feff"}', '.é{content:"→\\feff"}'],
  [
    '.éa,.é b,.éx{content:"é 😀";--é:é}',
    '.\\e9 a,.\\e9  b,.\\e9x{content:"\\e9  \\1f600";--\\e9:\\e9}',
    { asciiOnly: true },
  ],
]);
