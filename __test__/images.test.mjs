import { browsers } from './support/table.mjs';
import { valueTable } from './support/values.mjs';

/** Rows of one property, given as values alone. */
const of = (property, rows) =>
  rows.map((row) =>
    typeof row === 'string' ? `${property}:${row}` : [`${property}:${row[0]}`, `${property}:${row[1]}`, row[2]],
  );

valueTable(
  'the geometry of gradients',
  of('background-image', [
    ['linear-gradient(to bottom, red, blue)', 'linear-gradient(red,#00f)'],
    ['linear-gradient(0.5turn, red, blue)', 'linear-gradient(red,#00f)'],
    ['linear-gradient(to right, red, blue)', 'linear-gradient(90deg,red,#00f)'],
    ['linear-gradient(to top, red, blue)', 'linear-gradient(0,red,#00f)'],
    ['linear-gradient(to top, red, blue)', 'linear-gradient(0deg,red,#00f)', { targets: browsers({ ie: 11 }) }],
    ['linear-gradient(to bottom in oklch, red, blue)', 'linear-gradient(in oklch,red,#00f)'],
    ['linear-gradient(to bottom, var(--a))', 'linear-gradient(180deg,var(--a))'],
    ['radial-gradient(ellipse farthest-corner at center, red, tan)', 'radial-gradient(red,tan)'],
    ['radial-gradient(circle 10px at left top, red, tan)', 'radial-gradient(10px at 0 0,red,tan)'],
    ['conic-gradient(from 0deg at 50% 50%, red 0deg, tan)', 'conic-gradient(red,tan)'],
    'linear-gradient(to top right,red,tan)',
    '-webkit-linear-gradient(right,teal,navy)',
    '-webkit-linear-gradient(180deg,teal,navy)',
    'radial-gradient(ellipse 10px,red,tan)',
    'radial-gradient(at center,circle,red,tan)',
    'linear-gradient(180deg,to right,red,tan)',
    'linear-gradient(,red,tan)',
    [
      '-webkit-gradient(linear, left top, left bottom, from(white), color-stop(50%, black))',
      '-webkit-gradient(linear,0 0,0 100%,from(#fff),color-stop(.5,#000))',
    ],
  ]),
);

valueTable(
  'the stops of gradients',
  of('background-image', [
    ['linear-gradient(red 0%, tan 100%)', 'linear-gradient(red,tan)'],
    ['linear-gradient(red 40%, tan 40% 70%, blue 70%)', 'linear-gradient(red 40%,tan 0 70%,#00f 0)'],
    [
      'linear-gradient(#fff, red 25%, red 35%, red 50%, tan 50%, tan 75%, tan 85%, #fff)',
      'linear-gradient(#fff,red 25% 50%,tan 0 85%,#fff)',
    ],
    ['linear-gradient(red 0, red 50%, tan 50%, tan 100%)', 'linear-gradient(red 50%,tan 0)'],
    ['repeating-linear-gradient(red 0, red 5px, tan 5px, tan 9px)', 'repeating-linear-gradient(red 0 5px,tan 0 9px)'],
    [
      'linear-gradient(tan, red 25%, red 50%, tan 50%)',
      'linear-gradient(tan,red 25%,red 50%,tan 0)',
      { targets: browsers({ chrome: 60 }) },
    ],
    'linear-gradient(red 50%,tan 20px)',
    'linear-gradient(red -10%,tan -20%,#00f)',
    'linear-gradient(red,30%,tan)',
    'linear-gradient(in hsl longer hue,red 10% 50%,red 90%)',
    'linear-gradient(var(--a) 0%,tan 100%)',
    'linear-gradient(red 0deg,tan)',
    ['linear-gradient(#12345678, #12345678)', 'linear-gradient(#12345678 0 100%)'],
    ['linear-gradient(red 0 100%)', 'linear-gradient(red,red)'],
  ]),
);

valueTable('positions', [
  ...of('background-position', [
    ['left top', '0 0'],
    ['top right', '100% 0'],
    ['center center', '50%'],
    ['center top, bottom', 'top,bottom'],
    ['right center', '100%'],
    ['10px 50%', '10px'],
    ['left 10px top 5px', '10px 5px'],
    ['bottom left 10px', '10px 100%'],
    ['right 0 bottom 0', '100% 100%'],
    'right 10px center',
    'top 10px',
    'left left',
    'center 10px top',
    'var(--a) center',
  ]),
  ['background-position-y:bottom', 'background-position-y:100%'],
  ['transform-origin:center bottom 0', 'transform-origin:bottom'],
  ['transform-origin:left top 5px', 'transform-origin:0 0 5px'],
  ['clip-path:circle(5px at left top)', 'clip-path:circle(5px at 0 0)'],
  ['background:url(a) no-repeat no-repeat center center / 50% 50%', 'background:url(a)no-repeat 50%/50% 50%'],
  ['background-repeat:repeat no-repeat, space space', 'background-repeat:repeat-x,space'],
  ['background-size:10px auto', 'background-size:10px'],
  '-webkit-background-size:10px auto',
  'background-position-x:top',
  'object-position:left 10px top',
  'transform-origin:left 1px top 2px',
  'background:0 0/auto center',
]);

valueTable('shadows', [
  ['box-shadow:0px 1px 0px 0px black', 'box-shadow:0 1px#000'],
  ['box-shadow:inset 0 0 1px 0 currentColor, red 0 0 0 1px', 'box-shadow:inset 0 0 1px,red 0 0 0 1px'],
  ['box-shadow:var(--a), 0 0 0 0 rgb(var(--b))', 'box-shadow:var(--a),0 0 rgb(var(--b))'],
  ['text-shadow:0 1px 0 red', 'text-shadow:0 1px red'],
  ['filter:drop-shadow(1px 1px 0 red)', 'filter:drop-shadow(1px 1px red)'],
  'box-shadow:0 0 0 var(--a)',
  'box-shadow:0 0 0 0 0 red',
  'box-shadow:0 0 red currentcolor',
  'text-shadow:0 0 0 0 red',
]);
