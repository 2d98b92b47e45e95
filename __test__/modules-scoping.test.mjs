import { moduleErrors, moduleTable } from './support/modules.mjs';

moduleTable('classes and ids', [
  ['.a,#b>p.c{top:0}', '.m_a,#m_b>p.m_c{top:0}'],
  ['.a:not(.b):has(>.c):nth-child(2 of .d){top:0}', '.m_a:not(.m_b):has(>.m_c):nth-child(2 of .m_d){top:0}'],
  [':host(.a) ::slotted(.b){top:0}', ':host(.m_a) ::slotted(.m_b){top:0}'],
  ['.a{&.b,>.c{top:0}}', '.m_a{&.m_b,>.m_c{top:0}}'],
  ['@scope(.a)to (.b){.c{top:0}}', '@scope(.m_a) to (.m_b){.m_c{top:0}}'],
  ['.\\31 a,.a\\:b,.é{top:0}', '.m_1a,.m_a\\:b,.m_é{top:0}'],
  ['.a .b{top:0}', '.\\31 a .\\31 b{top:0}', { pattern: '1[local]' }],
  [':is(.a,#b:not(.c),:global(.d) .e,..){top:0}', ':is(.m_a,#m_b:not(.m_c),.d .m_e,..){top:0}'],
  [':host-context(.a :local(.b)){top:0}', ':host-context(.a .m_b){top:0}'],
  '[class=a]::part(b){top:0}',
  ':deep(.a){top:0}',
  '@supports selector(.a){p{top:0}}',
]);

moduleTable(':global and :local', [
  [':global(.a .b) .c:local(.d){top:0}', '.a .b .m_c.m_d{top:0}'],
  [':global(.a :local(.b)){top:0}', '.a .m_b{top:0}'],
  ['.a:global(p){top:0}', 'p.m_a{top:0}'],
  ['.a:global(*|p.b){top:0}', '*|p.m_a.b{top:0}'],
  ['.a :global(>.b){top:0}', '.m_a>.b{top:0}'],
  ['.a:not(:global(.b)){top:0}', '.m_a:not(.b){top:0}'],
  [':global .a .b,.c{top:0}', '.a .b,.m_c{top:0}'],
  ['.a :global .b :local .c{top:0}', '.m_a .b .m_c{top:0}'],
  ['.a:global .b{top:0}', '.m_a .b{top:0}'],
  ['.a :global>.b:not(.c){top:0}', '.m_a>.b:not(.c){top:0}'],
  ['.a:not(:global .b) .c{top:0}', '.m_a:not(.b) .m_c{top:0}'],
  [':GLOBAL(.a){top:0}', '.a{top:0}'],
  [':global .a{.b{top:0}}', '.a{.m_b{top:0}}'],
  [':global{.a{.b{top:0}}:local{.c{top:0}}}.d{top:0}', '.a{.b{top:0}}.m_c{top:0}.m_d{top:0}'],
  ['@media print{:global{.a{top:0}}}', '@media print{.a{top:0}}'],
  ['.a :global{.b{top:0}}', '.m_a{.b{top:0}}'],
  ['.a{:global{.b{top:0}}}', '.m_a{&{.b{top:0}}}'],
]);

moduleErrors('selectors that :global leaves broken', [
  ['\n :global(.a,.b){top:0}', 'SelectorError 2:2'],
  ['p:global(q){top:0}', 'SelectorError 1:1'],
  [':global(>.a){top:0}', 'SelectorError 1:1'],
  ['.a>:global{top:0}', 'SelectorError 1:1'],
  ['.a>:global>.b{top:0}', 'SelectorError 1:1'],
  ['.a,:global{top:0}', 'SelectorError 1:1'],
  ['.a:has(:global){top:0}', 'SelectorError 1:1'],
  [':global{top:0}', 'UnexpectedToken 1:9'],
]);

const inRule = (rows) =>
  rows.map((row) => (typeof row === 'string' ? `p{${row}}` : [`p{${row[0]}}`, `p{${row[1]}}`, row[2]]));

moduleTable('animations', [
  ['@keyframes a{}@-webkit-keyframes "b c"{}', '@keyframes m_a{}@-webkit-keyframes"m_b c"{}'],
  [
    '@keyframes :global(a){}@keyframes :global b{}@keyframes :local(c){}',
    '@keyframes a{}@keyframes b{}@keyframes m_c{}',
  ],
  [':global{@keyframes a{}}', '@keyframes a{}'],
  [':global(.a){animation:k}', '.a{animation:m_k}'],
  ['.a{animation:k}:global .b{animation:k}.c{animation:k}', '.m_a{animation:m_k}.b{animation:k}.m_c{animation:m_k}'],
  [':global .a{animation:local(k)}', '.a{animation:m_k}'],
  ['@keyframes a{}p{animation:a,global(b)}', '@keyframes a{}p{animation:a,b}', { animation: false }],
  ['@keyframes a{}p{animation:a}', '@keyframes m_a{}p{animation:m_a}', { customIdents: false }],
  ...inRule([
    ['animation:a 1s ease-in infinite both,2s b', 'animation:m_a 1s ease-in infinite both,2s m_b'],
    ['-webkit-animation-name:a,none,"none"', '-webkit-animation-name:m_a,none,"m_none"'],
    ['animation:ease ease,ease 1s', 'animation:ease m_ease,ease 1s'],
    ['animation:steps(2)linear', 'animation:steps(2)m_linear'],
    ['animation:3 infinite', 'animation:3 m_infinite'],
    ['animation:auto a,1s auto,1s b auto,1s c --t', 'animation:auto m_a,1s m_auto,1s m_b auto,1s m_c --t'],
    ['animation:a var(--time) var(--ease,linear)', 'animation:m_a var(--time) var(--ease,linear)'],
    ['animation:var(--name,var(--other,a)) 1s', 'animation:var(--name,var(--other,m_a)) 1s'],
    ['animation-name:if(media(print):a;else:b)', 'animation-name:if(media(print):m_a;else:m_b)'],
    ['animation:1s global(ease-a),:global(b) 1s', 'animation:1s ease-a,b 1s'],
    'animation:1s LINEAR none',
    'animation-name:inherit',
    '--name:a',
    'transition:a 1s',
  ]),
]);

moduleTable(
  'grids',
  inRule([
    ['grid-template-areas:"a a.b""... 1c é"', 'grid-template-areas:"m_a m_a.m_b""... m_1c m_é"'],
    ['grid-template:[a]"b" var(--h)/repeat(2,[c d]auto)', 'grid-template:[m_a]"m_b" var(--h)/repeat(2,[m_c m_d]auto)'],
    ['grid:auto-flow dense/[a]minmax(auto,1fr)', 'grid:auto-flow dense/[m_a]minmax(auto,1fr)'],
    ['grid-template-columns:var(--c,[a]1fr)', 'grid-template-columns:var(--c,[m_a]1fr)'],
    ['grid-area:a-start/span b 2/auto', 'grid-area:m_a-start/span m_b 2/auto'],
    ['grid-column:var(--c,a)', 'grid-column:var(--c,m_a)'],
    ['grid-area:a;grid-template-areas:"a"', 'grid-area:a;grid-template-areas:"a"', { grid: false }],
    ['grid-area:1/2', 'grid-area:1/2', { pattern: '[local]_m' }],
    'grid-area:unset',
    'grid-template-rows:subgrid',
  ]),
);

moduleErrors('patterns that cannot name grid lines', [
  ['p{grid-area:a}', 'InvalidCssModulesPatternInGrid 1:13', { pattern: '[local]_m' }],
  ['p{grid:"a"}', 'InvalidCssModulesPatternInGrid 1:8', { pattern: '[local]_[local]' }],
  ['p{grid:"a"}', 'InvalidCssModulesPatternInGrid 1:8', { pattern: 'm+[local]' }],
]);

moduleTable('counter styles', [
  [
    'p{list-style:inside a;content:counter(a,a)counters(n,"",a)}@counter-style a{fallback:a}',
    'p{list-style:inside m_a;content:counter(a,m_a)counters(n,"",m_a)}@counter-style m_a{fallback:m_a}',
  ],
  [
    '@layer{@counter-style a{}}@counter-style b{system:extends a;speak-as:a}',
    '@layer{@counter-style m_a{}}@counter-style m_b{system:extends m_a;speak-as:m_a}',
  ],
  ['@counter-style thai{}p{list-style:thai}', '@counter-style m_thai{}p{list-style:m_thai}'],
  ['@counter-style a{}p{list-style:a}', '@counter-style a{}p{list-style:a}', { customIdents: false }],
  '@counter-style disc{}p{list-style:disc}',
  'p{list-style-type:lower-greek;list-style:from-another-file;counter-reset:a}',
]);

moduleTable('containers, view transitions, highlights and states', [
  ['p{container:a b/size;container-name:none}', 'p{container:m_a m_b/size;container-name:none}'],
  ['@container a (width>0),not (width>0){}', '@container m_a (width>0),not (width>0){}'],
  ['@container a{p{container:a}}', '@container a{p{container:a}}', { container: false }],
  ['p{view-transition-name:a;view-transition-class:b c}', 'p{view-transition-name:m_a;view-transition-class:m_b m_c}'],
  [
    '::view-transition-old(a.b),::view-transition-new(*.c){}',
    '::view-transition-old(m_a.m_b),::view-transition-new(*.m_c){}',
  ],
  [
    '@view-transition{types:a}:active-view-transition-type(a,b){}',
    '@view-transition{types:m_a}:active-view-transition-type(m_a,m_b){}',
  ],
  [':state(a)::highlight(b),:global(:state(c)){}', ':state(m_a)::highlight(m_b),:state(c){}'],
  [
    ':state(a){view-transition-name:a;container:a}',
    ':state(a){view-transition-name:a;container:a}',
    { customIdents: false },
  ],
  '::view-transition-old(root){view-transition-name:match-element;view-transition-group:nearest}',
]);

moduleTable(
  'dashed names',
  [
    ['p{--a:var(--b,var(--c))}', 'p{--m_a:var(--m_b,var(--m_c))}'],
    ['p{top:var(--a from global,1px)}', 'p{top:var(--a,1px)}'],
    ['p{anchor-name:--a;top:anchor(--a top)}', 'p{anchor-name:--m_a;top:anchor(--m_a top)}'],
    ['p{transition:--a 1s}', 'p{transition:--m_a 1s}'],
    [
      '@property --a{}@font-palette-values --b{}p{font-palette:--b}',
      '@property --m_a{}@font-palette-values --m_b{}p{font-palette:--m_b}',
    ],
    ['@container style(--a:1){}', '@container style(--m_a:1){}'],
    ['@keyframes --a{}.--a{animation:--a;--a:1}', '@keyframes m_--a{}.m_--a{animation:m_--a;--m_a:1}'],
    [':global .a{--b:1}', '.a{--m_b:1}'],
    ['p{--a:1}', 'p{--a:1}', { dashedIdents: false }],
    '@custom-media --a (width>0);@media(--a){}',
  ],
  { dashedIdents: true },
);

moduleErrors('from needs dashedIdents', [['p{top:calc(var(--a from global))}', 'UnexpectedToken 1:20']]);

moduleErrors(
  'pure',
  [
    ['.a p,:not(#b){top:0}', '.m_a p,:not(#m_b){top:0}'],
    ['.a{p{top:0}}', '.m_a{p{top:0}}'],
    [':global(.a){.b{top:0}}', '.a{.m_b{top:0}}'],
    ['@scope(.a){p{top:0}}', '@scope(.m_a){p{top:0}}'],
    ['@keyframes a{to{top:0}}:export{a-b:c}', '@keyframes m_a{to{top:0}}'],
    ['/* a */ /* cssmodules-pure-no-check */ p{top:0}', 'p{top:0}'],
    ['/* cssmodules-pure-ignore */\np{top:0}', 'p{top:0}'],
    ['/* cssmodules-pure-ignore */\np{top:0}q{top:0}', 'ImpureCSSModuleSelector 2:9'],
    ['.a,p{top:0}', 'ImpureCSSModuleSelector 1:1'],
    [':global(.a){top:0}', 'ImpureCSSModuleSelector 1:1'],
    ['@media print{:root{top:0}}', 'ImpureCSSModuleSelector 1:14'],
    ['p{.a{top:0}@media print{top:0}}', 'ImpureCSSModuleSelector 1:1'],
  ],
  { pure: true },
);
