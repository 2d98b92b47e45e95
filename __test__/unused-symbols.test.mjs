import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileModule, moduleTable } from './support/modules.mjs';
import { table } from './support/table.mjs';

const unusedSymbols = ['u', 'v', 'a:b', '--u', ''];

table(
  'rules that need an unused class or id go',
  [
    ['.u,p #v,.a\\:b{top:0}', ''],
    ['.u,.a{top:0}.u:hover,.a:hover{left:0}', '.a{top:0}.a:hover{left:0}'],
    [':is(.u,.v) p,p:has(.u),:nth-child(2 of .u){top:0}', ''],
    ['@media print{.u{top:0}}', ''],
    ['.u{top:0;p,&:hover,>:not(&){top:0}@media print{top:0}}', ''],
    ['.u{top:0;p:not(&){top:0}}', '.u{p:not(&){top:0}}'],
    ['.a{top:0;.u{top:0}}', '.a{top:0}'],
    'p:not(.u){top:0}',
    ':is(.u,.a) p{top:0}',
    '#u,.a{p{top:0}}',
    '.u::-moz-selection,.a{top:0}',
  ],
  { unusedSymbols },
);

table(
  'unused definitions go',
  [
    ['@keyframes u{to{top:0}}@-webkit-keyframes "a:b"{to{top:0}}@counter-style v{system:cyclic}', ''],
    ['@property --u{syntax:"*";inherits:false}@font-palette-values --u{font-family:a}', ''],
    ['p{--u:1;--a:var(--u)}', 'p{--a:var(--u)}'],
    '@keyframes a{to{top:0}}',
  ],
  { unusedSymbols },
);

moduleTable(
  'a module gives the names of its source',
  [
    ['.u{top:0}:global(.u){top:0}:global .v{top:0}', '.u{top:0}.v{top:0}'],
    ['@keyframes u{}p{--u:1;top:0}', 'p{top:0}'],
    ['p{--u:1;top:0}', 'p{top:0}', { dashedIdents: true }],
  ],
  {},
  { unusedSymbols },
);

test('unused names are not exported', () => {
  assert.deepEqual(Object.keys(compileModule('.u,.a{top:0}', {}, { unusedSymbols }).exports), ['a']);
});
