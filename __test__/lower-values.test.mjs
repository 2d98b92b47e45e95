import { Features } from 'honecss';
import { browsers, CURRENT, declarationTable, table } from './support/table.mjs';

const lowering = (versions, options) => ({
  targets: browsers(versions),
  optimize: false,
  exclude: Features.VendorPrefixes,
  ...options,
});
const OLD = lowering({ chrome: 50 });

declarationTable(
  'hex alpha',
  [
    ['color:#0008', 'color:rgba(0,0,0,.533)'],
    ['color:#ff000080', 'color:rgba(255,0,0,.5)'],
    ['color:#123456ff', 'color:#123456'],
    ['--a:0 0 var(--b,#0003)', '--a:0 0 var(--b,rgba(0,0,0,.2))'],
    ['background:linear-gradient(#0000,red)', 'background:linear-gradient(rgba(0,0,0,0),red)'],
    ['color:#0003', 'color:rgba(0,0,0,.2)', { targets: undefined, optimize: true, include: Features.HexAlphaColors }],
    ['color:#0003', 'color:#0003', { exclude: Features.HexAlphaColors }],
    'background:element(#abcd)',
    'filter:progid:DXImageTransform.Microsoft.gradient(startColorstr=#80000000)',
    'unknown:#0003',
  ],
  OLD,
);

declarationTable(
  'space-separated colours and hwb()',
  [
    ['color:rgb(255 0 0 / 50%)', 'color:rgba(255,0,0,.5)'],
    ['color:hsl(120deg 100% 25%)', 'color:#008000'],
    ['color:rgb(0 0 0 / var(--a))', 'color:rgba(0,0,0,var(--a))'],
    ['color:hsl(0 100% 50% / calc(var(--a)*2))', 'color:rgba(255,0,0,calc(var(--a)*2))'],
    ['color:rgb(0,0,0,var(--a))', 'color:rgba(0,0,0,var(--a))'],
    ['color:hwb(0 20% 20% / .5)', 'color:rgba(204,51,51,.5)'],
    ['color:hwb(0 20% 20%)', 'color:#c33', lowering({ chrome: 100 })],
    'color:rgb(var(--a)/.5)',
    'color:hsl(var(--h) var(--s) var(--l))',
    'color:color-mix(in hsl,hsl(120 0% 50%),currentcolor)',
    'color:rgb(1 2)',
    ['color:rgb(0,0,0,rgb(0 0 0 / 50%))', 'color:rgb(0,0,0,rgba(0,0,0,.5))'],
  ],
  OLD,
);

declarationTable(
  'wide-gamut colours come after a fallback',
  [
    ['color:lab(50% 40 30)', 'color:#bb5846;color:lab(50% 40 30)'],
    ['color:oklch(.7 .4 150/.5)!important', 'color:rgba(0,194,72,.5)!important;color:oklch(.7 .4 150/.5)!important'],
    ['color:color(display-p3 1 1 1)', 'color:#fff;color:color(display-p3 1 1 1)'],
    [
      'background:linear-gradient(to right in oklch,oklab(0 0 0),red)',
      'background:linear-gradient(to right,#000,red);background:linear-gradient(to right in oklch,oklab(0 0 0),red)',
    ],
    ['color:lab(0% 0 0)', 'color:lab(0% 0 0)', lowering({ safari: 15 })],
    ['color:oklab(0% 0 0)', 'color:#000;color:oklab(0% 0 0)', lowering({ safari: 15 })],
    ['color:lab(0 0 0)', 'color:#000;color:lab(0 0 0)', { targets: CURRENT, include: Features.LabColors }],
    'color:red;color:oklch(.7 .1 150)',
    'color:oklch(var(--l) .1 150)',
    'color:color-mix(in oklab,currentcolor,oklch(.7 .1 150))',
    'color:lab(1,2,3)',
  ],
  OLD,
);

const guard = (css) => `@supports(color:oklab(0 0 0)){${css}}`;

table(
  'where a value always parses, the wide colour is guarded',
  [
    ['a{--a:oklab(0 0 0);top:0}', `a{--a:#000;top:0}${guard('a{--a:oklab(0 0 0)}')}`],
    ['a{--a:color(srgb 1 1 1)}', 'a{--a:#fff}@supports(color:color(srgb 0 0 0)){a{--a:color(srgb 1 1 1)}}'],
    ['a{--a:oklab(0 0 0);--a:red}', `a{--a:#000;--a:red}${guard('a{--a:oklab(0 0 0);--a:red}')}`],
    [
      'a{border:var(--a) oklab(0 0 0);top:0;border-top-color:red}',
      `a{border:var(--a) #000;top:0;border-top-color:red}${guard('a{border:var(--a) oklab(0 0 0);border-top-color:red}')}`,
    ],
    ['a{--a:oklab(0 0 0);@apply b}', `a{--a:#000}${guard('a{--a:oklab(0 0 0)}')}a{@apply b}`],
    ['@media print{a{--a:oklab(0 0 0)}b{top:0}}', `@media print{a{--a:#000}${guard('a{--a:oklab(0 0 0)}')}b{top:0}}`],
    [
      '@keyframes a{0%{top:0}to{--a:oklab(0 0 0)}}',
      `@keyframes a{0%{top:0}to{--a:#000}}${guard('@keyframes a{0%{top:0}to{--a:oklab(0 0 0)}}')}`,
    ],
    [
      '@property --a{initial-value:oklab(0 0 0)}',
      `@property --a{initial-value:#000}${guard('@property --a{initial-value:oklab(0 0 0)}')}`,
    ],
    [
      'a{--a:oklab(0 0 0);&:hover{--a:red}}',
      `a{--a:#000;${guard('--a:oklab(0 0 0)')}&:hover{--a:red}}`,
      { targets: CURRENT, include: Features.OklabColors },
    ],
    '@supports(color:color(display-p3 1 1 1)){a{--a:color(display-p3 1 0 0)}}',
  ],
  OLD,
);

declarationTable(
  'constant color-mix() and relative colours',
  [
    ['color:color-mix(in srgb,red,blue)', 'color:#800080;color:color(srgb .5 0 .5)'],
    ['color:rgb(from red r g b/.5)', 'color:rgba(255,0,0,.5);color:color(srgb 1 0 0/.5)'],
    ['color:lch(from lch(50 20 10)l c calc(h + 90))', 'color:lch(50% 20 100)', lowering({ safari: 16 })],
    ['color:color-mix(in srgb,red,blue)', 'color:color-mix(in srgb,red,blue)', { exclude: Features.Colors }],
    ['color:color-mix(in oklch,#78716c,#78716c)', 'color:#78716c;color:color-mix(in oklch,#78716c,#78716c)'],
    'color:rgb(from var(--a) r g b)',
  ],
  OLD,
);

const dark = '--honecss-a9ijwW';
const helper = `${dark}:var(--honecss-dark) gold`;

table(
  'light-dark()',
  [
    ['a{color:light-dark(navy,gold)}', `a{${helper};color:var(${dark},navy);color:light-dark(navy,gold)}`],
    ['a{color:light-dark(navy,gold)}', `a{${helper};color:var(${dark},navy)}`, { include: Features.LightDark }],
    [
      'a{--a:light-dark(navy,gold)}',
      `a{${helper};--a:var(${dark},navy)}@supports(color:light-dark(red,tan)){a{--a:light-dark(navy,gold)}}`,
    ],
    'a{color:red;color:light-dark(navy,gold)}',
    'a{background:light-dark(url(a),url(b))}',
    ['a{color-scheme:only dark!important}', 'a{color-scheme:only dark!important;--honecss-dark: !important}'],
    ['a{color-scheme:normal}', 'a{color-scheme:normal;--honecss-dark:initial}'],
    ['a{color-scheme:inherit}', 'a{color-scheme:inherit;--honecss-dark:inherit}'],
    [
      'a{color-scheme:light dark}',
      'a{color-scheme:light dark;--honecss-dark:initial}@media(prefers-color-scheme:dark){a{--honecss-dark: }}',
    ],
    ['a{color-scheme:dark}', 'a{color-scheme:dark}', { exclude: Features.LightDark }],
    'a{color-scheme:var(--a)}',
  ],
  lowering({ chrome: 120 }),
);

declarationTable(
  'math functions',
  [
    ['width:clamp(1em,2vw + 1px,3em)', 'width:max(1em,min(2vw + 1px,3em))'],
    ['width:clamp(1vw,5em,3em)', 'width:max(1vw,3em)', lowering({ safari: 10 })],
    ['width:clamp(none,2vw,3em)', 'width:min(2vw,3em)'],
    ['--a:calc(clamp(var(--a),2vw,3em)*2)', '--a:calc(max(var(--a),min(2vw,3em))*2)'],
    ['width:clamp(1px,5px,3px)', 'width:calc(3px)'],
    ['padding-top:round(-7px,5px)', 'padding-top:calc(-5px)'],
    ['width:calc(1em*sqrt(2))', 'width:calc(1em*1.41421356)'],
    ['width:calc(pi*var(--a))', 'width:calc(3.14159265*var(--a))'],
    'width:round(1em,5px)',
    'width:clamp(var(--a))',
    'animation-name:pi',
  ],
  lowering({ safari: 12 }),
);

declarationTable(
  'double positions',
  [
    ['background:linear-gradient(red 0 50%,tan 0)', 'background:linear-gradient(red 0,red 50%,tan 0)'],
    ['--a:conic-gradient(var(--b) 0 5%,tan)', '--a:conic-gradient(var(--b) 0,var(--b) 5%,tan)'],
    'background:radial-gradient(var(--shape) 1px 2px,red,tan)',
    'background:radial-gradient(at 1px 2px,red,tan)',
  ],
  OLD,
);

const SYSTEM = 'system-ui,-apple-system,BlinkMacSystemFont,Segoe UI,Roboto,Ubuntu,Cantarell,Noto Sans';

declarationTable(
  'system-ui and text-decoration-thickness',
  [
    ['font-family:system-ui,serif', `font-family:${SYSTEM},serif`],
    ['font:1em/normal system-ui', `font:1em/normal ${SYSTEM}`],
    'font-family:system-ui,-apple-system,serif',
    'font-family:"system-ui",my system-ui',
    ['text-decoration-thickness:12.5%', 'text-decoration-thickness:.125em'],
    ['text-decoration-thickness:calc(10% + 1px)', 'text-decoration-thickness:calc(.1em + 1px)'],
  ],
  lowering({ firefox: 72 }),
);
