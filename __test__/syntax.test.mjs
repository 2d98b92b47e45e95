import { declarationTable, table } from './support/table.mjs';

const asWritten = { optimize: false };

table(
  'at-rules',
  [
    [
      '@import url(a.css) layer(x) supports(display: grid) print;',
      '@import"a.css"layer(x)supports(display:grid) print;',
    ],
    [
      '@namespace svg url(http://www.w3.org/2000/svg); svg|a { top: 0 }',
      '@namespace svg"http://www.w3.org/2000/svg";svg|a{top:0}',
    ],
    [
      '@MEDIA screen and (min-width: 1px) , print { a { top: 0 } }',
      '@media screen and (min-width:1px),print{a{top:0}}',
    ],
    ['@media (1px < width <= 2px) or (aspect-ratio: 16 / 9) {}', '@media(1px<width<=2px) or (aspect-ratio:16/9){}'],
    [
      '@supports not (display: grid) {} @supports selector(a :hover) {}',
      '@supports not (display:grid){}@supports selector(a :hover){}',
    ],
    ['@container card (width > 1px) and style(--a: b  c) {}', '@container card (width>1px) and style(--a:b c){}'],
    ['@layer a , b.c ; @layer { a { top: 0 } }', '@layer a,b.c;@layer{a{top:0}}'],
    ['@scope (.a , .b) to (> .c) { top: 0; > b { top: 1px } }', '@scope(.a,.b) to (>.c){top:0;>b{top:1px}}'],
    ['@starting-style { a { top: 0 } }', '@starting-style{a{top:0}}'],
    [
      "@property --a { syntax: '<length>'; inherits: false; initial-value: 0px }",
      "@property --a{syntax:'<length>';inherits:false;initial-value:0px}",
    ],
    [
      '@font-face { font-family: A; src: url("a.woff") format("woff") }',
      '@font-face{font-family:A;src:url(a.woff)format("woff")}',
    ],
    ['@font-feature-values A B { @styleset { Nice: 1 2 } }', '@font-feature-values A B{@styleset{Nice:1 2}}'],
    ['@font-palette-values --a { base-palette: 1 }', '@font-palette-values --a{base-palette:1}'],
    ['@counter-style a { system: cyclic; symbols: "a" "b" }', '@counter-style a{system:cyclic;symbols:"a""b"}'],
    ['@keyframes a { from , entry 10% { top: 0 } }', '@keyframes a{from,entry 10%{top:0}}'],
    [
      '@page :first { margin: 1in; @top-left { content: "a" } size: A4 }',
      '@page:first{margin:1in;@top-left{content:"a"}size:A4}',
    ],
    ['@view-transition { navigation: auto }', '@view-transition{navigation:auto}'],
    ['@position-try --a { top: anchor(bottom) }', '@position-try --a{top:anchor(bottom)}'],
    [
      '@function --f(--a <length>: 1px) { @media print { result: 1 } result: 2 }',
      '@function --f(--a <length>: 1px){@media print{result:1}result:2}',
    ],
    ['@-moz-document url-prefix() { a { top: 0 } }', '@-moz-document url-prefix(){a{top:0}}'],
    ['@charset "utf-8"; a { top: 0 }', 'a{top:0}'],
  ],
  asWritten,
);

table(
  'unknown syntax passes through',
  [
    ['@tailwind base; @Foo (a: b) { x :y { z: 1 } }', '@tailwind base;@Foo (a: b){x :y{z: 1}}'],
    ['a { @apply x y; top: 0 }', 'a{@apply x y;top:0}'],
    ['a { @font-face { font-family: A } }', 'a{@font-face{font-family: A}}'],
    ['a:Foo(1 , b)::bar { myProp: 1.0Em / x }', 'a:Foo(1,b)::bar{myProp:1.0Em / x}'],
    'a:is(b,..c){top:0}',
    'a{foo:{b};color:}',
    '@media(foo) and (bar baz){a{top:0}}',
  ],
  asWritten,
);

table(
  'nesting',
  [
    ['a { top: 0; & b { top: 1px } left: 0; > c { top: 2px } }', 'a{top:0;& b{top:1px}left:0;>c{top:2px}}'],
    ['a { b:hover { top: 0 } color:hover { top: 0 } }', 'a{b:hover{top:0}color:hover{top:0}}'],
    ['a { @media print { top: 0; b & { top: 1px } } }', 'a{@media print{top:0;b &{top:1px}}}'],
    ['a { --b:hover { top: 0 } c { top: 0 } }', 'a{--b:hover{top: 0}c{top: 0}}'],
  ],
  asWritten,
);

table(
  'selectors',
  [
    ['a  >  b + c ~ d   e , *|* {}', 'a>b+c~d e,*|*{}'],
    ['A:HOVER::BEFORE {}', 'A:hover::before{}'],
    [
      '[ a ], [a = "b"], [a="1"], [a="b c d e" I], [a=""], [a="--b"], [*|a~=b s] {}',
      '[a],[a=b],[a="1"],[a="b c d e"i],[a=""],[a="--b"],[*|a~=b s]{}',
    ],
    [
      ':nth-child( 2n + 1 of a , b ):nth-of-type(even):nth-child(-n+ 3) {}',
      ':nth-child(odd of a,b):nth-of-type(2n):nth-child(-n+3){}',
    ],
    [':not( a , b ):has( > c ) {}', ':not(a,b):has(>c){}'],
    ['.a/**/.b /**/ .c {}', '.a.b .c{}'],
    ['.\\61 b, .\\000031 0, .a\\3a b, .\\2d 1 {}', '.ab,.\\31 0,.a\\:b,.\\-1{}'],
    ['.\\31  a, .\\31 > a {}', '.\\31  a,.\\31>a{}'],
    ['a >>> b, a /deep/ b {}', 'a>>>b,a/deep/ b{}', { nonStandard: { deepSelectorCombinator: true } }],
  ],
  asWritten,
);

declarationTable(
  'whitespace in values',
  [
    ['COLOR : red ! IMPORTANT', 'color:red!important'],
    ['font: 1px / 2 "A" , b', 'font:1px/2"A",b'],
    ['width: calc( (1px + 2%) * 3 - 4em / 5 )', 'width:calc((1px + 2%)*3 - 4em/5)'],
    ['width: calc(1px+ 2px)', 'width:calc(1px+ 2px)'],
    ['margin: 1px/**/2px', 'margin:1px 2px'],
    ['margin: var(--a) var(--b)', 'margin:var(--a) var(--b)'],
    ['top: é\\0', 'top:\\e9\\0', { asciiOnly: true }],
    ['top: \\61\\0 , a\\\\0', 'top:a\\0,a\\\\0'],
    ['color: red\\9 ; top: 0\\0', 'color:red\\9;top:0\\0'],
    ["filter: progid:A.b(c='#80000000', d=1)", "filter:progid:A.b(c='#80000000',d=1)"],
  ],
  asWritten,
);

declarationTable(
  'custom properties are text',
  [
    ['--A: 1px  +  2px ; --b: a , b', '--A:1px + 2px;--b:a,b'],
    ['--a: ; --b:; --c: !important', '--a: ;--b:;--c: !important'],
    ['--a: var(--b, ) var(--c,)', '--a:var(--b, ) var(--c,)'],
    ['--a: 1/**/2', '--a:1/**/2'],
    [`--a: '{"b":1}' url("c") url(d)`, `--a:'{"b":1}' url("c") url(d)`],
    ['--a: { b: c; d }', '--a:{b: c;d}'],
  ],
  asWritten,
);

declarationTable(
  'strings and URLs',
  [
    [`content: 'a' "\\"b\\"" '\\41 \\a b' "c\\\nd"`, `content:"a"'"b"'"A\\a b""cd"`],
    ['content: "\\3c/style>"', 'content:"<\\/style>"'],
    [`background: url( "a" ), url('b c'), url("(d)"), url("")`, 'background:url(a),url(b\\ c),url("(d)"),url()'],
  ],
  asWritten,
);

table(
  'files as people save them',
  [
    ['a{;top:0;;left:0;};', 'a{top:0;left:0}'],
    ['@media print{a{top:calc(1px', '@media print{a{top:calc(1px)}}'],
    ['a{content:"b', 'a{content:"b"}'],
    ['<!-- a{top:0} --> /* open', 'a{top:0}'],
    ['\uFEFFa{top:0}', 'a{top:0}'],
  ],
  asWritten,
);
