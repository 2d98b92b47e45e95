import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleOf, bundleTable } from './support/project.mjs';

const AB = { a: 'a{top:0}', b: 'b{top:0}' };

bundleTable('imports are inlined in order', [
  [{ main: '@import "a";@import url(b);c{top:0}', ...AB }, 'a{top:0}b{top:0}c{top:0}'],
  [{ main: '@charset "utf-8";@import "a";', a: '\uFEFF@charset "latin1";é{top:0}' }, 'é{top:0}'],
  [{ main: '@import "a";@import "b";', a: 'a{content:"x', b: AB.b }, 'a{content:"x"}b{top:0}'],
  [{ main: '@layer x;@import "a";', a: '@layer y;@import "b";', b: '' }, '@layer x;@layer y;'],
  [{ main: '@import url("a" cross-origin(anonymous));', ...AB }, 'a{top:0}'],
  [{ main: '@import url("a" b);@import "b";', ...AB }, 'b{top:0}', { errorRecovery: true, warns: [/Invalid @import/] }],
  [{ main: '@import "a";@import "b";', ...AB }, 'a,b{top:0}', { optimize: true }],
]);

bundleTable('conditions and layers', [
  [{ main: '@import "a" print;', ...AB }, '@media print{a{top:0}}'],
  [
    { main: '@import "a" supports(]);', ...AB },
    '@media not all{a{top:0}}',
    { errorRecovery: true, warns: [/no bracket/] },
  ],
  [
    { main: '@import "a" print;', a: '@media },screen{a{top:0}}c{top:1px}' },
    '@media print{@media ],screen{a{top:0}}c{top:1px}}',
    { errorRecovery: true, warns: [/no bracket/] },
  ],
  [{ main: '@import "a" b c,print;', ...AB }, '@media not all,print{a{top:0}}'],
  [
    { main: '@import "a" supports(top:0) };', ...AB },
    '@supports(top:0){@media not all{a{top:0}}}',
    { errorRecovery: true, warns: [/no bracket/] },
  ],
  [
    { main: '@import "a" layer(x.y) supports(top:0) print;', ...AB },
    '@supports(top:0){@media print{@layer x.y{a{top:0}}}}',
  ],
  [{ main: '@import "a" supports(not (top:0));', ...AB }, '@supports not (top:0){a{top:0}}'],
  [{ main: '@import "m" print;', m: '@import "a" (color);', ...AB }, '@media print{@media(color){a{top:0}}}'],
  [{ main: '@import "m" print;', m: '@import "a" print;', ...AB }, '@media print{a{top:0}}'],
  [{ main: '@import "m" layer(x);', m: '@import "a" layer(x);', ...AB }, '@layer x{@layer x{a{top:0}}}'],
  [{ main: '@import "a" layer;@import "b" layer;', ...AB }, '@layer{a{top:0}}@layer{b{top:0}}'],
  [{ main: '@import "m" layer;', m: '@import "a";@import "b";', ...AB }, '@layer{a{top:0}b{top:0}}'],
  [{ main: '@import "e" layer(x);@import "e" print;@import "e" layer;', e: '' }, '@layer x;'],
  [{ main: '@import "a" layer();', ...AB }, '@media layer(){a{top:0}}'],
  [
    { main: '@import "m" print;', m: '@custom-media --a (color);a{top:0}' },
    '@custom-media --a (color);@media print{a{top:0}}',
    { drafts: { customMedia: true } },
  ],
]);

const TWICE = '@import "a";@import "b";@import "a";';

bundleTable('the last copy of a file wins, and the first fixes its layers', [
  [{ main: TWICE, ...AB }, 'b{top:0}a{top:0}'],
  [{ main: '@import "a" print;@import "a" (color);', ...AB }, '@media print{a{top:0}}@media(color){a{top:0}}'],
  [
    { main: TWICE, ...AB, a: '@media print{@layer x{a{top:0}}}c{top:0}' },
    '@media print{@layer x{}}b{top:0}@media print{@layer x{a{top:0}}}c{top:0}',
  ],
  [
    { main: '@import "a" layer(x);@import "b" layer(y);@import "a" layer(x);', ...AB },
    '@layer x;@layer y{b{top:0}}@layer x{a{top:0}}',
  ],
  [{ main: '@import "a" layer;@import "b";@import "a" layer;', ...AB }, 'b{top:0}@layer{a{top:0}}'],
  [
    { main: '@import "a" layer;'.repeat(3), a: '@import "b";', b: 'b{top:0!important}' },
    '@layer{b{top:0!important}}'.repeat(2),
  ],
  [
    { main: TWICE, ...AB, a: '@layer{a{top:0!important}}@layer{c{top:0}}' },
    '@layer{a{top:0!important}}b{top:0}@layer{a{top:0!important}}@layer{c{top:0}}',
  ],
]);

bundleTable('a cycle is cut where it comes back', [
  [{ main: '@import "main";a{top:0}' }, 'a{top:0}'],
  [{ main: '@import "main" layer(x);' }, '@layer x;'],
  [{ main: '@import "a";@import "b";', a: `@import "b";${AB.a}`, b: `@import "a";${AB.b}` }, 'a{top:0}b{top:0}'],
  [
    { main: '@import "b";@import "a";', a: `@import "b";${AB.a}`, b: `@import "a" print;${AB.b}` },
    '@media print{a{top:0}}b{top:0}b{top:0}a{top:0}',
  ],
]);

bundleTable('comments', [
  [{ main: '/*!m*/@import "a";@import "a";', a: '/*!a*/a{top:0}' }, '/*!m*//*!a*/a{top:0}'],
  [
    { main: '@import "a" print;/*!m*/', a: '/*!a*/a{top:0}' },
    '@media print{/*!a*/a{top:0}}',
    { licenseComments: 'first' },
  ],
]);

bundleTable('a namespace holds for its own file only', [
  [{ main: '@import "a";@namespace "n";b{top:0}', a: '@namespace "n";a{top:0}' }, '@namespace"n";a{top:0}b{top:0}'],
  [
    { main: '@import "a" print;@namespace s "n";s|b{top:0}', a: '@namespace s "n";s|a{top:0}' },
    '@namespace s"n";@media print{s|a{top:0}}s|b{top:0}',
  ],
  [
    { main: '@import "a";@namespace s "n";s|b{top:0}', a: '@namespace s "o";s|a,:not([s|c]),*|d{top:0}' },
    '@namespace s"n";@namespace ns1"o";ns1|a,:not([ns1|c]),*|d{top:0}s|b{top:0}',
  ],
  [{ main: '@import "a";@namespace s "n";', a: 's|a{top:0}' }, '@namespace s"n";ns1|a{top:0}'],
  [
    { main: '@import "a";b{top:0}', a: '@namespace "n";a>.b,|c,:host,d:is(.e .f,g){top:0}' },
    '@namespace ns"n";ns|a>ns|*.b,|c,:host,ns|d:is(ns|*.e .f,ns|g){top:0}b{top:0}',
  ],
]);

bundleTable('data: imports', [
  [{ main: '@import "data:text/css,a%7Btop:0}" print;' }, '@media print{a{top:0}}'],
  [{ main: `@import "DATA:text/css;base64,${btoa(AB.a)}";` }, AB.a],
  [{ main: '@import "data:text/css,@a;";' }, '@a;', { warns: [/Unknown at rule/] }],
  [{ main: '@import "data:nothing" layer(x);' }, '@layer x;'],
  ...['data:text/css,a{mask:url(a)}', 'data:text/plain,a{top:0}', 'data:text/css;charset=latin1,a{top:0}'].map(
    (url) => [{ main: `@import "${url}";` }, `@import"${url}";`],
  ),
]);

const X = '@import "https://x"';
const EMBEDS = { warns: [/now in a data: import/] };
const NESTS = { warns: [/now inside a data: import/] };
const HOISTS = { warns: [/now ahead of them/] };

bundleTable('external imports stay, with the conditions that led to them', [
  [{ main: `${X};@import "a";`, ...AB }, '@import"https://x";a{top:0}'],
  [
    { main: '/*!m*/@layer l;@import "m";@namespace s "n";', m: `${X};` },
    '/*!m*/@layer l;@import"https://x";@namespace s"n";',
  ],
  [
    {
      main: '@import "m" layer(k) supports(top:0) screen,print;',
      m: `${X} layer(l) supports((a:b) or (c:d)) screen and (color);`,
    },
    '@import"data:text/css,@supports(top:0){@media screen,print{@layer k}}";' +
      '@import"https://x"layer(k.l)supports((top:0) and ((a:b) or (c:d))) screen and (color);',
    EMBEDS,
  ],
  [{ main: '@import "m" print;', m: `${X};${AB.a}` }, '@import"https://x"print;@media print{a{top:0}}'],
  [{ main: '@import "m" print;', m: `${X} screen;` }, '@import"https://x"not all;'],
  [{ main: '@import "m" layer;', m: `${X};` }, '@import"https://x"layer;'],
  [
    { main: '@import "m" layer;', m: `${X};${AB.a}` },
    '@import"data:text/css,@import%22https://x%22;a{top:0}"layer;',
    NESTS,
  ],
  [
    { main: '@import "m" print;', m: `${X} not print and (color);` },
    '@import"data:text/css,@import%22https://x%22not print and (color);"print;',
    NESTS,
  ],
  [{ main: '@import "m" print;', m: '@import "/x" not print and (color);' }, '@import"/x"print and not (color);'],
  [
    { main: '@import "m" print;', m: '@import "/x" (width>1px);' },
    '@import"/x"print and (min-width:1.02px);',
    { targets: { chrome: 80 << 16 }, warns: [/strict bound/] },
  ],
  [{ main: `${X};${X};${X};` }, '@import"https://x";'.repeat(2)],
]);

bundleTable('rules before an external import keep their place', [
  [{ main: `@import "a";${X};${AB.b}`, ...AB }, '@import"data:text/css,a{top:0}";@import"https://x";b{top:0}', EMBEDS],
  [
    { main: `@import "a";${X};`, a: '/*!a*/@namespace s "n";#é{content:"%\\"\'"}' },
    '/*!a*/@import"data:text/css;charset=utf-8,@namespace s%22n%22;%23%C3%A9{content:%22%25%5C%22\'%22}";@import"https://x";@namespace s"n";',
    EMBEDS,
  ],
  [{ main: `@import "a";${X};`, a: 'a{mask:url(/a)}' }, '@import"https://x";a{mask:url(/a)}', HOISTS],
  [{ main: `@import "a";${X};`, ...AB }, 'a{top:0}', { analyzeDependencies: true, ...HOISTS }],
  [
    { main: `@import "a";${X};a{left:0}`, ...AB },
    'a{top:0;left:0}',
    { analyzeDependencies: true, optimize: true, ...HOISTS },
  ],
]);

/** Files `0` to `length`, each importing the next by `imports(next)`. */
function chain(length, imports, last = AB.a) {
  const files = Array.from({ length }, (_, index) => [index, imports(index + 1)]);
  return Object.fromEntries([...files, [length, last]]);
}

test('diamonds, meshes and long chains stay small', async () => {
  const everyOther = Array.from({ length: 40 }, (_, index) => `@import "${index}";`).join('');
  const rows = [
    [chain(200, (next) => `@import "${next}";@import "${next}";`), AB.a],
    [chain(200, (next) => `@import "${next}" print;@import "${next}" print;`), `@media print{${AB.a}}`],
    [
      chain(100, (next) => `@import "${next}" layer;@import "${next}" layer;`),
      `${'@layer{'.repeat(100)}${AB.a}${'}'.repeat(100)}`,
    ],
    [chain(39, () => everyOther), AB.a],
    [chain(5000, (next) => `@import "${next}";`), AB.a],
  ];
  for (const [files, expected] of rows) assert.equal((await bundleOf(files)).code.toString(), expected);
});

test('what cannot stay small is an error, even under errorRecovery', async () => {
  const nested = (depth) => `${'@media print{'.repeat(depth)}${'}'.repeat(depth)}`;
  const rows = [
    [chain(60, (next) => `@import "${next}" layer(a);@import "${next}" layer(b);`), /too many different conditions/],
    [chain(129, (next) => `@import "${next}" layer(a);`), /nested more than 128/],
    [chain(100, (next) => `@import "${next}" layer(a);`, nested(29)), /nested more than 128/],
    [
      chain(20, (next) => `@import "${next}" (width:${next}px),(color:${next});`, `${X};`),
      /more than 256 media queries/,
    ],
  ];
  for (const [files, message] of rows) {
    await assert.rejects(bundleOf(files, { errorRecovery: true }), { message, data: { type: 'LimitExceeded' } });
  }
  const deepest = chain(100, (next) => `@import "${next}" layer(a);`, `${X};${nested(28)}`);
  assert.match((await bundleOf(deepest, { optimize: true })).code.toString(), /^@import"https:..x"layer\((a\.){99}a\)/);

  const everywhere = Array.from({ length: 400 }, (_, index) => `@import "${index}";`).join('');
  const endless = { resolve: (url, importer) => `${importer}/${url}`, read: () => everywhere };
  await assert.rejects(bundleOf({ main: '' }, { resolver: endless }), /more than 100000 files/);
});
