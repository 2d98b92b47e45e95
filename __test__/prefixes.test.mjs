import { browsers, CURRENT, declarationTable, table } from './support/table.mjs';

const VENDOR_PREFIXES = 1 << 18;
const OTHER_FEATURES = ((1 << 21) - 1) ^ VENDOR_PREFIXES;

/** Nothing but the prefixer runs. */
const only = (versions) => ({ targets: browsers(versions), exclude: OTHER_FEATURES, optimize: false });
const current = { ...only({}), targets: CURRENT };

declarationTable('properties get the prefixes that the targets need', [
  ['user-select:none', '-webkit-user-select:none;user-select:none', only({ safari: 17 })],
  ['user-select:none', 'user-select:none', only({ chrome: 54 })],
  [
    'user-select:none!important',
    '-moz-user-select:none!important;-ms-user-select:none!important;user-select:none!important',
    only({ firefox: 68, ie: 11 }),
  ],
  ['backdrop-filter:var(--a)', '-webkit-backdrop-filter:var(--a);backdrop-filter:var(--a)', only({ safari: 17 })],
  ['margin-inline-start:0', '-webkit-margin-start:0;margin-inline-start:0', only({ safari: 12 })],
  ['background-clip:text', '-webkit-background-clip:text;background-clip:text', only({ chrome: 119 })],
  ['background-clip:padding-box', 'background-clip:padding-box', only({ chrome: 119 })],
  ['text-decoration:underline', 'text-decoration:underline', only({ safari: 17 })],
  [
    'text-decoration:underline red',
    '-webkit-text-decoration:underline red;text-decoration:underline red',
    only({ safari: 17 }),
  ],
  [
    'mask-composite:exclude,add',
    '-webkit-mask-composite:xor,source-over;mask-composite:exclude,add',
    only({ chrome: 119 }),
  ],
  ['break-before:column', '-webkit-column-break-before:always;break-before:column', only({ chrome: 49 })],
  ['break-before:page', 'break-before:page', only({ chrome: 49 })],
  ['writing-mode:vertical-rl', '-ms-writing-mode:tb-rl;writing-mode:vertical-rl', only({ ie: 11 })],
  [
    'hyphens:auto',
    '-webkit-hyphens:auto;-moz-hyphens:auto;-ms-hyphens:auto;hyphens:auto',
    { include: VENDOR_PREFIXES },
  ],
]);

declarationTable(
  'nothing is added beside the prefix of the author, to a dead declaration, or to a descriptor',
  ['-webkit-appearance:button;appearance:auto', 'perspective:500', '--a:linear-gradient(red,blue)'],
  only({ chrome: 20 }),
);

declarationTable('without targets, or when excluded, prefixes are left as they are', [
  'user-select:none',
  '-webkit-transform:none;transform:none',
  ['user-select:none', 'user-select:none', { targets: browsers({ safari: 17 }), exclude: VENDOR_PREFIXES }],
]);

declarationTable(
  'old flexbox',
  [
    [
      'display:inline-flex',
      'display:-webkit-inline-box;display:-webkit-inline-flex;display:-ms-inline-flexbox;display:inline-flex',
    ],
    ['flex:2 1 0', '-webkit-box-flex:2;-webkit-flex:2 1 0;-ms-flex:2 1 0px;flex:2 1 0'],
    ['order:1', '-webkit-box-ordinal-group:2;-webkit-order:1;-ms-flex-order:1;order:1'],
    [
      'flex-direction:column-reverse',
      '-webkit-box-orient:vertical;-webkit-box-direction:reverse;-webkit-flex-direction:column-reverse;-ms-flex-direction:column-reverse;flex-direction:column-reverse',
    ],
    [
      'justify-content:space-around',
      '-webkit-justify-content:space-around;-ms-flex-pack:distribute;justify-content:space-around',
    ],
    ['align-self:flex-end', '-webkit-align-self:flex-end;-ms-flex-item-align:end;align-self:flex-end'],
  ],
  only({ safari: 6, ie: 10 }),
);

declarationTable('keywords', [
  ['position:sticky', 'position:-webkit-sticky;position:sticky', only({ safari: 12 })],
  ['width:fit-content', 'width:-moz-fit-content;width:fit-content', only({ firefox: 93 })],
  ['height:stretch', 'height:-webkit-fill-available;height:stretch', only({ chrome: 120 })],
  ['max-width:stretch', 'max-width:-moz-available;max-width:stretch', only({ firefox: 120 })],
  ['height:stretch', 'height:stretch', only({ firefox: 120 })],
  ['max-block-size:stretch', 'max-block-size:stretch', only({ firefox: 120 })],
  ['cursor:GRAB', 'cursor:-webkit-grab;cursor:GRAB', only({ chrome: 60 })],
]);

declarationTable(
  'functions, in their old syntax',
  [
    ['linear-gradient(red,blue)', '-webkit-linear-gradient(red,blue)'],
    ['linear-gradient(to top right,red,blue)', '-webkit-linear-gradient(bottom left,red,blue)'],
    ['linear-gradient(30deg,red,blue)', '-webkit-linear-gradient(60deg,red,blue)'],
    ['repeating-linear-gradient(.5turn,red,blue)', '-webkit-repeating-linear-gradient(top,red,blue)'],
    ['radial-gradient(circle at top,red,blue)', '-webkit-radial-gradient(top,circle,red,blue)'],
    ['radial-gradient(circle 2px,red,blue)', '-webkit-radial-gradient(center,2px 2px,red,blue)'],
    ['linear-gradient(red calc(1px + 1%),blue)', '-webkit-linear-gradient(red -webkit-calc(1px + 1%),blue)'],
    ['image-set("a"1x,url(b)192dpi)', '-webkit-image-set(url(a)1x,url(b)2x)'],
  ].map(([value, old]) => [`background:${value}`, `background:${old};background:${value}`]),
  only({ safari: 6 }),
);

declarationTable(
  'a function that the old syntax cannot say, or that has var(), gets no copy',
  [
    'background:linear-gradient(in oklab,red,blue)',
    'background:linear-gradient(red,10%,blue)',
    'background:linear-gradient(var(--a),blue)',
    'background:image-set("a"type("image/avif"))',
  ],
  only({ safari: 6 }),
);

declarationTable(
  'names in lists',
  [
    ['transition:-webkit-mask 1s,mask 1s,2s', 'transition:-webkit-mask 1s,mask 1s,2s', current],
    ['transition:mask 1s,all 2s', 'transition:-webkit-mask 1s,mask 1s,all 2s'],
    ['will-change:top,mask', 'will-change:top,-webkit-mask,mask'],
    ['transition-property:mask,top', 'transition-property:mask,top,-webkit-mask'],
    [
      'transition-property:top,mask;transition-duration:1s,2s',
      'transition-property:top,mask,top,-webkit-mask;transition-duration:1s,2s',
    ],
    ['transition:mask,top;transition-duration:1s,2s', 'transition:mask,top,-webkit-mask,top;transition-duration:1s,2s'],
    ['transition:transform 1s,-webkit-transform 1s', 'transition:transform 1s'],
    'transition:transform 1s,-webkit-transform 2s',
    'transition-property:-webkit-transform,transform',
    [
      'transition:transform 1s',
      '-webkit-transition:-webkit-transform 1s,transform 1s;transition:-webkit-transform 1s,transform 1s',
      only({ safari: 6 }),
    ],
  ],
  only({ chrome: 119 }),
);

declarationTable(
  'a needless prefix goes where the standard form is there too',
  [
    ['-webkit-transform:none;-ms-transform:none;transform:none', 'transform:none'],
    ['transform:none;-webkit-transform:none', 'transform:none'],
    [
      'display:-webkit-box;display:-ms-flexbox;display:flex;-webkit-box-pack:end;-ms-flex-pack:end;justify-content:end',
      'display:flex;justify-content:end',
    ],
    [
      'background:-moz-linear-gradient(red,blue);background:linear-gradient(red,blue)',
      'background:linear-gradient(red,blue)',
    ],
    ['-moz-user-select:none;-webkit-user-select:none;user-select:none', '-webkit-user-select:none;user-select:none'],
    '-webkit-transform:none',
    'transform:none;-webkit-transform:scale(2)',
    '-webkit-transform:none!important;transform:none',
    '-webkit-transform:none;transform:unknown()',
    'border-radius:1px 2px;-webkit-border-radius:1px 2px',
    '-webkit-user-select:none;user-select:none',
    'display:flex;display:-webkit-box;-webkit-box-orient:vertical;flex-direction:column',
  ],
  current,
);

table('selectors', [
  [
    ':read-only{top:0;:read-only{top:0}}',
    ':-moz-read-only{top:0}:read-only{top:0;:-moz-read-only{top:0}:read-only{top:0}}',
    only({ firefox: 70 }),
  ],
  ['a::placeholder,b{top:0}', 'a::-moz-placeholder,b{top:0}a::placeholder,b{top:0}', only({ firefox: 50 })],
  [
    ':fullscreen::backdrop{top:0}',
    ':fullscreen::-ms-backdrop{top:0}:-ms-fullscreen::backdrop{top:0}:-ms-fullscreen::-ms-backdrop{top:0}:fullscreen::backdrop{top:0}',
    only({ ie: 11 }),
  ],
  [':not(:read-only){top:0}', ':not(:-moz-read-only){top:0}:not(:read-only){top:0}', only({ firefox: 70 })],
  [
    '::-moz-selection{top:0}::selection{color:red}',
    '::-moz-selection{top:0}::-moz-selection{color:red}::selection{color:red}',
    only({ firefox: 60 }),
  ],
]);

table(
  'no copy is made that would match more',
  [':not(:is(:read-only)){top:0}', ':not(:placeholder-shown){top:0}'],
  only({ firefox: 50 }),
);

table(
  'a needless rule goes where a standard one after it says the same',
  [
    ['::-moz-selection{top:0}::selection{top:0;left:0}', '::selection{top:0;left:0}'],
    ['a:-ms-input-placeholder{top:0}a::placeholder{top:0}', 'a::placeholder{top:0}'],
    '::-moz-selection{top:0}::selection{top:1px}',
    '::-webkit-input-placeholder{top:0}',
    ['@-webkit-keyframes a{to{top:0}}@keyframes a{to{top:0}}', '@keyframes a{to{top:0}}'],
    '@-webkit-keyframes a{to{top:0}}@keyframes b{to{top:0}}',
    [
      '@media(-webkit-min-device-pixel-ratio:2),(min-resolution:192dpi){a{top:0}}',
      '@media(min-resolution:192dpi){a{top:0}}',
    ],
  ],
  current,
);

table(
  'what only the optimiser makes needless goes too',
  [
    ['::-ms-input-placeholder{top:0px}::placeholder{top:0}', '::placeholder{top:0}'],
    ['::-moz-selection{top:0;left:0}::selection{top:0}::selection{left:0}', '::selection{top:0;left:0}'],
    ['a{-webkit-box-flex:1}a{flex:1}', 'a{flex:1}'],
    ['a{display:-webkit-box;-webkit-box-flex:1;flex:1}a{display:block}', 'a{flex:1;display:block}'],
    'a{-webkit-box-flex:1;flex:1}b{display:-webkit-box}',
  ],
  { targets: CURRENT },
);

table('at-rules', [
  [
    '@keyframes a{to{transform:none}}',
    '@-webkit-keyframes a{to{-webkit-transform:none;transform:none}}@keyframes a{to{-webkit-transform:none;transform:none}}',
    only({ safari: 8 }),
  ],
  [
    '@media print and (min-resolution:1.5dppx){a{top:0}}',
    '@media print and (-webkit-min-device-pixel-ratio:1.5),print and (min-resolution:1.5dppx){a{top:0}}',
    only({ safari: 15 }),
  ],
]);

table(
  'conditions keep their answers',
  [
    '@supports(-webkit-hyphens:none) and (not (hyphens:none)){a{top:0}}',
    '@supports(-moz-transform:none) or (transform:none){a{top:0}}',
    '@media not all and (min-resolution:2dppx){a{top:0}}',
  ],
  only({ safari: 15 }),
);
