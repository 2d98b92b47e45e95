import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleAsync, Features, transform } from 'honecss';
import { browsers, CURRENT, compile, table } from './support/table.mjs';

const LEVEL_3 = { targets: browsers({ chrome: 80 }), optimize: false, drafts: { customMedia: true } };
const LEVEL_4 = { ...LEVEL_3, targets: browsers({ chrome: 111, safari: 16.4 }), include: Features.MediaQueries };
const IE = { ...LEVEL_3, targets: browsers({ ie: 11 }) };

/** Several queries stand for rules nested in each other. */
const media = (...queries) =>
  queries.reduceRight((inner, query) => `@media${query[0] === '(' ? '' : ' '}${query}{${inner}}`, 'a{top:0}');
/** Rows of `[query, ...what it becomes]`, after the same definitions. */
const rows = (list, definitions = '') =>
  list.map(([input, ...output]) => [definitions + media(input), media(...output)]);

table(
  'ranges, for browsers that have only Media Queries 3',
  rows([
    ['(width>=1px)', '(min-width:1px)'],
    ['(1px>=height)', '(max-height:1px)'],
    ['(width=1px)', '(width:1px)'],
    ['only screen and (1px<=width<=2px)', 'only screen and (min-width:1px) and (max-width:2px)'],
    ['(width<40rem)', 'not all and (min-width:40rem)'],
    ['(width>calc(1px + 1em)),print', 'not all and (max-width:calc(1px + 1em)),print'],
    ['not (width<1px)', '(min-width:1px)'],
    ['screen and (width<1px)', 'screen', 'not all and (min-width:1px)'],
    ['(1px<=width<2px) and (hover)', '(min-width:1px) and (hover)', 'not all and (min-width:2px)'],
    ['not screen and (width<1px)', 'not screen,(min-width:1px)'],
    ['(aspect-ratio>=1.5)', '(min-aspect-ratio:15/10)'],
    ['screen and ((hover) or (color))', 'screen and (hover),screen and (color)'],
    ['not ((hover) and (color))', 'not all and (hover) and (color)'],
    ['(unknown>1px)', '(unknown>1px)'],
    ['not print and (color)', 'not print and (color)'],
  ]),
  LEVEL_3,
);

table(
  'ranges on request, for browsers that have not and or',
  [
    ...rows([
      ['(width<40rem)', 'not (min-width:40rem)'],
      ['screen and (1px<width<=2px)', 'screen and (not (max-width:1px)) and (max-width:2px)'],
    ]),
    [media('(1px<width<2px)'), media('(width>1px) and (width<2px)'), { include: Features.MediaIntervalSyntax }],
    '@container(width>1px){a{top:0}}',
  ],
  LEVEL_4,
);

table(
  'where rules cannot nest, a strict bound moves',
  [
    ...rows([
      ['screen and (width<768px)', 'screen and (max-width:767.98px)'],
      ['(40em<width<=50em)', '(min-width:40.002em) and (max-width:50em)'],
      ['screen and (color>8)', 'screen and (min-color:9)'],
    ]),
    [
      '@import"a"layer supports(top:0) screen and (width<1px);',
      '@import"a"layer supports(top:0) screen and (max-width:.98px);',
      LEVEL_3,
    ],
  ],
  IE,
);

const DEFINITIONS = `
  @custom-media --wide (width >= 1px);
  @custom-media --either (hover), (color);
  @custom-media --paper print and (--wide);
  @custom-media --yes true;
  @custom-media --no false;`;

table(
  'custom media, for Media Queries 3',
  rows(
    [
      ['(--wide)', '(min-width:1px)'],
      ['(--either) and (grid)', '(hover) and (grid),(color) and (grid)'],
      ['(--paper) and (grid)', 'print and (min-width:1px) and (grid)'],
      ['not (--paper)', 'not print and (min-width:1px)'],
      ['screen and (--paper)', 'screen and (min-width:1px)', 'print'],
      ['not (--either)', 'not all and (hover)', 'not all and (color)'],
      ['(--yes) and (grid)', '(grid)'],
      ['(--yes)', 'all'],
      ['(--no) and (grid)', 'not all'],
    ],
    DEFINITIONS,
  ),
  LEVEL_3,
);

table(
  'custom media, for Media Queries 4',
  rows(
    [
      ['(--either) and (grid)', '((hover) or (color)) and (grid)'],
      ['not (--either)', 'not ((hover) or (color))'],
      ['(--paper) or (grid)', 'print and (min-width:1px),(grid)'],
    ],
    DEFINITIONS,
  ),
  LEVEL_4,
);

table(
  'which definition holds, and when none is inlined',
  [
    [`@custom-media --a (color);${media('(--a)')}@custom-media --a (hover);`, media('(hover)')],
    [`@layer a{@custom-media --a (hover)}${media('(--a)')}`, `@layer a{}${media('(hover)')}`],
    [`@custom-media --a (hover);${media('(--a)')}`, media('(hover)'), { targets: CURRENT }],
    ...[{ targets: undefined }, { drafts: undefined }, { exclude: Features.CustomMediaQueries }].map((options) => {
      const css = `@custom-media --a (hover);${media('(--a) and (--b)')}`;
      return [css, css, options];
    }),
  ],
  LEVEL_3,
);

test('an undefined name is an error at its use', () => {
  assert.throws(() => compile('\n@media (--a){}', { ...LEVEL_3, errorRecovery: true }), {
    message: 'Custom media query --a is not defined',
    data: { type: 'CustomMediaNotDefined', name: '--a' },
    loc: { line: 2, column: 9 },
  });
});

test('definitions that are circular, exponential or too deep are errors', () => {
  const chain = (length, query) =>
    `${Array.from({ length }, (_, index) => `@custom-media --m${index} ${query(`(--m${index + 1})`)};`).join('')}
     @custom-media --m${length} (color); @media (--m0){}`;
  assert.throws(() => compile('@custom-media --a (--b);@custom-media --b (--a);@media (--a){}', LEVEL_3), {
    data: { type: 'CircularCustomMedia', name: '--a' },
  });
  const exponential = chain(40, (next) => `${next} and ${next}`);
  assert.throws(() => compile(exponential, LEVEL_3), /too much CSS/);
  const deep = chain(10_000, (next) => next);
  assert.throws(() => compile(deep, LEVEL_3), /nested more than 128 levels/);
});

test('a query that the targets cannot express is kept, with a warning', () => {
  const css = media('screen and not (hover)');
  const { code, warnings } = transform({ code: css, minify: true, ...IE });
  assert.deepEqual([code.toString(), warnings.map(({ type }) => type)], [css, ['InexactLowering']]);
});

test('a strict bound has the spelling that Tailwind rewrites', () => {
  const css = compile('.a{@media (width<40rem){top:0}}', { ...LEVEL_4, optimize: true, minify: false });
  assert.match(css, /^@media not \(min-width: 40rem\) \{/);
});

test('custom media hold across bundled files', async () => {
  const files = {
    'a.css': '@import "b.css";@custom-media --a (--b);',
    'b.css': `@custom-media --b (hover);${media('(--a)')}`,
  };
  const resolver = { resolve: (specifier) => specifier, read: (path) => files[path] };
  const { code } = await bundleAsync({ filename: 'a.css', minify: true, resolver, ...LEVEL_3 });
  assert.equal(code.toString(), media('(hover)'));
});
