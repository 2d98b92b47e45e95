import { moduleTable } from './support/modules.mjs';
import { table } from './support/table.mjs';

const pseudoClasses = { hover: 'h', active: '1 a', focus: 'f', focusVisible: 'fv', focusWithin: 'fw' };

table(
  'classes replace pseudo-classes',
  [
    ['a:HOVER,b:focus>:focus-within{top:0}', 'a.h,b.f>.fw{top:0}'],
    ['a:not(:active):has(:focus-visible){top:0}', 'a:not(.\\31\\ a):has(.fv){top:0}'],
    ['a{&:hover:before{top:0}}', 'a{&.h:before{top:0}}'],
    ['@scope(a:hover){b{top:0}}', '@scope(a.h){b{top:0}}'],
    ['a:hover:focus{top:0}', 'a.h:focus{top:0}', { pseudoClasses: { hover: 'h', focus: '' } }],
    '::part(a):hover,::part(a):not(:focus){top:0}',
  ],
  { pseudoClasses },
);

moduleTable('a module scopes them', [['a:hover,:global(a:focus){top:0}', 'a.m_h,a.f{top:0}']], {}, { pseudoClasses });
