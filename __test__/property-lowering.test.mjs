import { Features } from 'honecss';
import { browsers, CURRENT, declarationTable, table } from './support/table.mjs';

const to = (versions) => ({ targets: browsers(versions), optimize: false, exclude: Features.VendorPrefixes });
const OLD = to({ chrome: 80, safari: 13 });
const FORCED = { targets: CURRENT, include: Features.LogicalProperties, optimize: false };

declarationTable(
  'shorthands become the longhands that the targets have',
  [
    ['inset:0', 'top:0;right:0;bottom:0;left:0'],
    ['inset:1px 2px 3px!important', 'top:1px!important;right:2px!important;bottom:3px!important;left:2px!important'],
    ['margin-inline:1px auto', 'margin-inline-start:1px;margin-inline-end:auto'],
    ['padding-block:inherit', 'padding-block-start:inherit;padding-block-end:inherit'],
    ['border-inline:1px solid var(--a)', 'border-inline-start:1px solid var(--a);border-inline-end:1px solid var(--a)'],
    ['border-block-color:red tan', 'border-block-start-color:red;border-block-end-color:tan'],
    ['margin-block:calc(var(--a)*2)', 'margin-block-start:calc(var(--a)*2);margin-block-end:calc(var(--a)*2)'],
    ['margin-block:var(--a)', 'margin-block-start:var(--a);margin-block-end:var(--a);margin-block:var(--a)'],
    ['overflow:hidden auto', 'overflow-x:hidden;overflow-y:auto'],
    'overflow:hidden',
    'overflow:hidden var(--a)',
    'inset:1px red',
    'margin-inline:1px 2px 3px',
    ['inset:0', 'inset:0', { exclude: Features.LogicalProperties }],
    ['inset:0', 'inset:0', { targets: undefined }],
  ],
  OLD,
);

declarationTable(
  'place-*',
  [
    ['place-items:center', 'align-items:center;justify-items:center'],
    ['place-self:safe end last baseline', 'align-self:safe end;justify-self:last baseline'],
    ['place-content:first baseline', 'align-content:first baseline;justify-content:start'],
    ['place-items:end legacy left', 'align-items:end;justify-items:legacy left'],
    'place-items:left',
  ],
  to({ chrome: 58 }),
);

declarationTable(
  'display and text-decoration',
  [
    ['display:flex inline', 'display:inline-flex'],
    ['display:inline flow-root', 'display:inline-block'],
    ['display:list-item block flow', 'display:list-item'],
    'display:inline list-item',
    'display:block block',
    ['text-decoration:underline 2px red', 'text-decoration:underline red;text-decoration-thickness:2px'],
    'text-decoration:underline dotted',
    'text-decoration:underline var(--a)',
    ['text-decoration:underline dotted', 'text-decoration:underline;text-decoration:underline dotted', to({ ie: 11 })],
    [
      'text-decoration:none;text-decoration:underline red',
      'text-decoration:none;text-decoration:underline red',
      to({ ie: 11 }),
    ],
  ],
  OLD,
);

const inset = (css) => `@supports not (inset-inline-start:0){${css}}`;
const RTL = ':where([dir=rtl],[dir=rtl] :not(:where([dir=ltr],[dir=rtl] [dir=ltr] *)))';
/** Rows of `[input, what follows it, options?]`. */
const followed = (rows) => rows.map(([input, added, options]) => [input, input + added, options]);

table(
  'a logical property stays, and browsers without it get a physical one',
  followed([
    ['a{inset-block:0 1px;color:red}', inset('a{top:0;bottom:1px}')],
    ['a{inset-inline:0}', inset('a{left:0;right:0}')],
    ['a b{inset-inline-start:0}', inset('a b{left:0}[dir=rtl] a b,a[dir=rtl] b{left:auto;right:0}')],
    [
      'a{left:1px;inset-inline-start:0;top:0}',
      inset('a{left:0;top:0}[dir=rtl] a,a[dir=rtl]{left:auto;left:1px;right:0;top:0}'),
    ],
    ['a{inset-inline-end:0}', inset(`a:not(${RTL}){right:0}a${RTL}{left:0}`), to({ safari: 14 })],
    ['a{inline-size:0}', '_:-ms-lang(x),a{width:0}@supports not (inline-size:0){a{width:0}}', to({ ie: 11 })],
    ['a{margin-inline-start:0}', ''],
    ['@keyframes a{to{inset-inline-start:0}}', ''],
  ]),
  OLD,
);

declarationTable('a prefixed name is enough', [['margin-inline-end:0', '-webkit-margin-end:0;margin-inline-end:0']], {
  targets: browsers({ chrome: 60 }),
});

const directed = (ltr, rtl, after = '') => `a:where(:dir(ltr))${after}{${ltr}}a:where(:dir(rtl))${after}{${rtl}}`;

table(
  'on request it is replaced, with specificity and order kept',
  [
    [
      'a{max-block-size:0;padding-inline:1px;border-block-end:0}',
      'a{max-height:0;padding-left:1px;padding-right:1px;border-bottom:0}',
    ],
    [
      'a{top:0;margin-inline:0 1px}',
      `a{top:0}${directed('margin-left:0;margin-right:1px', 'margin-right:0;margin-left:1px')}`,
    ],
    [
      'a{margin-inline-start:0;margin-left:1px}',
      `a{margin-left:1px}${directed('margin-left:0;margin-left:1px', 'margin-right:0;margin-left:1px')}`,
    ],
    [
      'a::after{top:0;border-start-end-radius:0}',
      `a::after{top:0}${directed('border-top-right-radius:0', 'border-top-left-radius:0', '::after')}`,
    ],
    ['@keyframes a{to{inline-size:0}}', '@keyframes a{to{width:0}}'],
    'a{margin-inline:var(--a)}',
  ],
  FORCED,
);
