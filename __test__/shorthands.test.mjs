import { browsers, CURRENT, declarationTable } from './support/table.mjs';

const current = { targets: CURRENT };

declarationTable('repeats in sides, pairs and radii', [
  ['margin:1px 1px 1px 1px', 'margin:1px'],
  ['padding:1px 2px 1px 2px', 'padding:1px 2px'],
  ['inset:1px 2px 3px 2px', 'inset:1px 2px 3px'],
  ['border-color:red red', 'border-color:red'],
  ['gap:1px 1px', 'gap:1px'],
  ['place-items:center center', 'place-items:center'],
  ['border-radius:1px 2px 1px 2px/3px 3px', 'border-radius:1px 2px/3px'],
  ['border-radius:1px/1px', 'border-radius:1px'],
  'margin:1px 1px 1px 1px 1px',
  'margin:inherit inherit',
  'margin:random(0px,9px)random(0px,9px)',
  'margin:var(--a) var(--a)',
  'place-content:baseline baseline',
  '-webkit-border-radius:1px 2px 1px 2px',
]);

declarationTable(
  'defaults are left out',
  [
    ['border:medium solid currentcolor', 'border:solid'],
    ['border-top:medium none', 'border-top:none'],
    ['outline:medium dotted red', 'outline:dotted red'],
    ['flex-flow:row wrap', 'flex-flow:wrap'],
    ['list-style:none outside none', 'list-style:none'],
    ['columns:auto 3', 'columns:3'],
    [
      'text-decoration:underline solid currentcolor',
      'text-decoration:underline',
      { targets: browsers({ chrome: 140 }) },
    ],
    ['transition:all 1s ease 0s,top 0s 1s', 'transition:1s,top 0s 1s'],
    ['animation:a 1s ease 0s 1 normal none running', 'animation:a 1s'],
    ['background:none repeat scroll 0 0 red', 'background:red'],
    ['background:url(a) 0 0/auto padding-box border-box', 'background:url(a)'],
    ['background:url(a) content-box content-box', 'background:url(a)content-box'],
    ['mask:url(a) 0 0 repeat add', 'mask:url(a)'],
    ['border-image:url(a) 1/1/0 stretch', 'border-image:url(a)1'],
    ['font:normal normal 400 1px/normal a', 'font:1px a'],
    ['flex:0 0 auto', 'flex:none'],
    ['flex:1 1 auto', 'flex:auto'],
    ['flex:1 1 0%', 'flex:1'],
    ['flex:2 1 3px', 'flex:2 3px'],
    ['grid-area:a/a/a/a', 'grid-area:a'],
    ['grid-area:1/2/auto/auto', 'grid-area:1/2'],
    ['container:a/normal', 'container:a'],
  ],
  current,
);

declarationTable(
  'what looks like a default but is not',
  [
    'border:0',
    'border:medium medium',
    'flex:1 1 0',
    'grid-row:a/auto',
    'animation:ease ease 1s',
    'animation:a 0s 1s',
    'transition:none 1s',
    'background:url(a)0 0/cover',
    'background:red repeat,url(a)',
    'font:normal 1px',
    'outline:medium auto',
  ],
  current,
);

declarationTable(
  'longhands merge',
  [
    ['margin-top:1px;margin-right:2px;color:red;margin-bottom:1px;margin-left:2px', 'margin:1px 2px;color:red'],
    ['top:0;right:0;bottom:0;left:0', 'inset:0'],
    ['top:0!important;right:0!important;bottom:0!important;left:0!important', 'inset:0!important'],
    ['margin-top:inherit;margin-right:inherit;margin-bottom:inherit;margin-left:inherit', 'margin:inherit'],
    ['padding-inline-start:1px;padding-inline-end:2px', 'padding-inline:1px 2px'],
    ['border-top-width:1px;border-top-style:solid;border-top-color:red', 'border-top:1px solid red'],
    ['border-radius:1px;border-top-left-radius:2px 3px', 'border-radius:2px 1px 1px/3px 1px 1px'],
    ['overflow-x:hidden;overflow-y:auto', 'overflow:hidden auto'],
    ['align-self:end;justify-self:auto', 'place-self:end auto'],
    ['flex-grow:1;flex-shrink:0;flex-basis:auto', 'flex:1 0 auto'],
    ['flex-direction:column;flex-wrap:nowrap', 'flex-flow:column'],
    ['background-position-x:1px;background-position-y:2px', 'background-position:1px 2px'],
    ['grid-row-start:1;grid-row-end:2;grid-column:3', 'grid-area:1/3/2'],
    ['grid-template-areas:"a""b";grid-template-rows:auto 1px;grid-template-columns:1fr', 'grid-template:"a""b"1px/1fr'],
    ['container-name:a;container-type:size', 'container:a/size'],
    ['text-emphasis-style:dot;text-emphasis-color:red', 'text-emphasis:dot red'],
  ],
  current,
);

declarationTable(
  'later longhands fold into a shorthand',
  [
    ['margin:0;margin-top:1px', 'margin:1px 0 0'],
    ['border:1px solid;border-color:red', 'border:1px solid red'],
    ['background:red;background-image:url(a);background-size:cover', 'background:red url(a)0 0/cover'],
    ['background:url(a),url(b);background-color:red', 'background:url(a),red url(b)'],
    ['font:1px a;line-height:2;font-weight:700', 'font:700 1px/2 a'],
    ['transition:top 1s,left 2s;transition-delay:3s,4s', 'transition:top 1s 3s,left 2s 4s'],
    ['animation:1s;animation-name:a', 'animation:a 1s'],
    ['grid:none;grid-auto-flow:column', 'grid:none/auto-flow'],
  ],
  current,
);

declarationTable(
  'longhands that must stay apart',
  [
    // The shorthand would reset more than they set.
    'border-width:1px;border-style:solid;border-color:red',
    'transition-property:top;transition-duration:1s;transition-timing-function:linear;transition-delay:1s',
    'font-style:italic;font-variant-caps:normal;font-weight:700;font-stretch:75%;font-size:1px;line-height:1;font-family:a',
    // One bad or unknown value would take the others with it.
    'top:0;right:0;bottom:0;left:1',
    'top:0;right:0;bottom:0;left:var(--a)',
    'top:0;right:0;bottom:0;left:inherit',
    'top:0;right:0;bottom:0;left:0!important',
    // Something between them competes.
    'margin-top:0;margin-right:0;margin-inline-end:1px;margin-bottom:0;margin-left:0',
    'top:0;right:0;all:unset;bottom:0;left:0',
    'top:0;right:0;foo:0;bottom:0;left:0',
    // The shorthand cannot say it.
    'border:1px solid;border-top-color:red',
    'font:1px a;font-stretch:90%',
    'animation:1s;animation-name:ease',
    'transition:top 1s,left 2s;transition-delay:3s',
    'grid-template-areas:"a";grid-template-rows:1px 2px;grid-template-columns:1fr',
    'grid-template-areas:"a b";grid-template-rows:1px;grid-template-columns:repeat(2,1fr)',
  ],
  current,
);

declarationTable('a shorthand needs every target to have it', [
  'top:0;right:0;bottom:0;left:0',
  'overflow-x:hidden;overflow-y:auto',
  ['overflow-x:hidden;overflow-y:hidden', 'overflow:hidden'],
  ['top:0;right:0;bottom:0;left:0', 'top:0;right:0;bottom:0;left:0', { targets: browsers({ safari: 14 }) }],
  ['margin:0;margin-top:1dvh', 'margin:0;margin-top:1dvh', { targets: browsers({ chrome: 100 }) }],
  'flex-grow:1;flex-shrink:1;flex-basis:0',
]);
