import { browsers, CURRENT } from './support/table.mjs';
import { valueTable } from './support/values.mjs';

valueTable('sRGB colours', [
  ['color:#FFFFFF', 'color:#fff'],
  ['color:#f00', 'color:red'],
  ['color:#ff0000ff', 'color:red'],
  ['color:#11223344', 'color:#1234'],
  ['color:WHITE', 'color:#fff'],
  ['color:rebeccapurple', 'color:#639'],
  ['color:grey', 'color:gray'],
  ['color:transparent', 'color:#0000'],
  ['color:rgb(210, 180, 140)', 'color:tan'],
  ['color:RGB(50%, 10%, 30%)', 'color:#801a4d'],
  ['color:rgb(300, -1, 0, 2)', 'color:red'],
  ['color:rgba(255, 0, 0, 0.5)', 'color:#ff000080'],
  ['color:rgb(143 101 98 / 43%)', 'color:#8f65626e'],
  ['color:rgb(127.6 64.4 191.5)', 'color:#8040c0'],
  ['color:rgb(calc(255 / 3) 0 0)', 'color:#500'],
  ['color:hsl(120, 100%, 25%)', 'color:green'],
  ['color:hsl(-0.5turn 100 50)', 'color:#0ff'],
  ['color:hsl(0, 0%, 30%)', 'color:#4d4d4d'],
  ['color:hwb(0 20% 20%)', 'color:#c33'],
  ['color:var(--a, white)', 'color:var(--a,#fff)'],
  ['filter:drop-shadow(0 0 1px black)', 'filter:drop-shadow(0 0 1px#000)'],
  ['color:light-dark(#F00, rgb(255, 0, 0))', 'color:red'],
  ['color:light-dark(white, black)', 'color:light-dark(#fff,#000)'],
  ['color:rgba(0, 0, 0, var(--a))', 'color:rgb(0,0,0,var(--a))'],
  ['color:rgb(var(--a) / 50%)', 'color:rgb(var(--a)/.5)'],
  'color:currentColor',
  'color:rgb(none 128 0)',
  'color:hsl(0 150 40)',
]);

valueTable(
  'without hex alpha',
  [
    ['color:rgba(0, 0, 0, 0.50)', 'color:rgba(0,0,0,.5)'],
    ['color:rgba(0, 0, 0, 0)', 'color:transparent'],
    ['color:rgba(255, 0, 0, 1)', 'color:red'],
    ['color:hsla(0, 0%, 0%, .2)', 'color:rgba(0,0,0,.2)'],
    'color:hsla(0,0%,100%,.2)',
    'color:transparent',
    'color:rgba(0,0,0,var(--a))',
  ],
  { targets: browsers({ ie: 11 }) },
);

valueTable('what only looks like a colour', [
  'animation-name:white',
  'font-family:black',
  'grid-area:white',
  'background-image:element(#ffffff)',
  'filter:progid:DXImageTransform.Microsoft.gradient(startColorstr=#FF000000,endColorstr=#ffffff)',
  ['animation-name:rgb(255,0,0)', 'animation-name:#f00'],
  'color:#fffff',
  'color:rgb(1,2%,3)',
  'color:rgb(1,2 3)',
  'color:rgb(1,2,3,)',
  'color:rgb(none,2,3)',
  'color:rgb(1px 2 3)',
  'color:hsl(0,100,50)',
  'color:hsl(10% 100% 50%)',
  'color:hwb(0,0%,0%)',
  'color:lab(50,0,0)',
  'color:srgb(1 0 0)',
  'color:color(lab 50 0 0)',
]);

valueTable(
  'other spaces stay what they are, since they interpolate differently',
  [
    ['color:oklab(0.50000 0.28456 -0.14876)', 'color:oklab(.5 .285 -.149)'],
    ['color:oklch(63.7% 0.237 25.331deg / 100%)', 'color:oklch(.637 .237 25.3)'],
    ['color:lab(54.321 -60.456 70.789 / .74567)', 'color:lab(54.3 -60.5 70.8/.746)'],
    ['color:color(display-p3 0.97654 0.12345 0.01789)', 'color:color(display-p3 .977 .123 .018)'],
    ['color:color(xyz-d65 50% none 0)', 'color:color(xyz .5 none 0)'],
    ['color:oklch(63.7% .237 25.3)', 'color:oklch(63.7% .237 25.3)', { targets: undefined }],
    'color:color(srgb 1 0 0)',
    'color:oklab(.5 -.1 .1)',
  ],
  { targets: CURRENT },
);

valueTable('color-mix()', [
  ['color:color-mix(in srgb, red, blue)', 'color:color(srgb .5 0 .5)'],
  ['color:color-mix(in srgb, red 80%, 40% blue)', 'color:color(srgb .667 0 .333)'],
  ['color:color-mix(in srgb, red 20%, blue 20%)', 'color:color(srgb .5 0 .5/.4)'],
  ['color:color-mix(in srgb, red 25%, transparent)', 'color:color(srgb 1 0 0/.25)'],
  ['color:color-mix(in srgb, rgb(none 255 0), red)', 'color:color(srgb 1 .5 0)'],
  ['color:color-mix(in oklch, red, blue)', 'color:oklch(.54 .285 326.6)'],
  ['color:color-mix(in hsl, white, hsl(0, 100%, 50%) 20%)', 'color:color(srgb .92 .88 .88)'],
  ['color:color-mix(in hsl longer hue, red, blue)', 'color:color(srgb 0 1 0)'],
  ['color:color-mix(in lch increasing hue, lch(50 20 350), lch(50 20 30))', 'color:lch(50 20 10)'],
  ['color:color-mix(in oklch, rgba(255, 255, 255, 1.0), var(--a))', 'color:color-mix(in oklch,#fff,var(--a))'],
  ['color:color-mix(in oklch shorter hue, currentcolor 50%, red)', 'color:color-mix(in oklch,currentcolor,red)'],
  'color:color-mix(in hsl,hsl(120 0% 50%),currentcolor)',
  'color:color-mix(in srgb,var(--a) 50%,red)',
  'color:color-mix(in srgb,red 0%,#00f 0%)',
  'color:color-mix(in srgb,red 101%,#00f)',
  'color:color-mix(in srgb longer hue,red,#00f)',
]);

valueTable('relative colours', [
  ['color:rgb(from red r g b / 50%)', 'color:color(srgb 1 0 0/.5)'],
  ['color:rgb(from #ff000033 b g calc(r / 2))', 'color:color(srgb 0 0 .5/.2)'],
  ['color:hsl(from hsl(120 0% 50%) h 50% l)', 'color:color(srgb .25 .75 .25)'],
  ['color:oklch(from oklch(.5 .1 20) l c calc(h + 180))', 'color:oklch(.5 .1 200)'],
  ['color:rgb(from white var(--r) g b)', 'color:rgb(from#fff var(--r) g b)'],
  'color:rgb(from rgb(10.4 0 0)calc(r*var(--a))g b)',
  'color:oklch(from gray l .1 h)',
  'color:rgb(from red x y z)',
  'color:hsl(from red calc(h + 10deg)s l)',
]);
