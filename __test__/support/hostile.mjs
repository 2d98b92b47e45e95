// Input that would exhaust a host without limits, and the outcome that each must have.

const DEEP = 100_000;
const FULL = 128;

const chain = (length, link) => Array.from({ length }, (_, index) => link(index, index + 1)).join('');
const customMedia = (length, query) =>
  `${chain(length, (own, next) => `@custom-media --m${own} ${query(`(--m${next})`)};`)}
   @custom-media --m${length} (color);@media (--m0){a{top:0}}`;

export const NESTED = {
  rules: (depth) => `${'a{left:0;'.repeat(depth)}top:0`,
  'at-rules': (depth) => `${'@layer a{'.repeat(depth - 1)}a{top:0`,
  'rules and at-rules': (depth) => `${'a{@media print{'.repeat(depth / 2 - 1)}top:0`,
  functions: (depth) => `a{top:${'f('.repeat(depth)}`,
  math: (depth) => `a{top:${'calc(1em + '.repeat(depth)}1px`,
  colours: (depth) => `a{color:red;color:${'color-mix(in oklab,red,'.repeat(depth)}blue`,
  selectors: (depth) => `${':is(b '.repeat(depth)}a${')'.repeat(depth)}{top:0}`,
  conditions: (depth) => `@media ${'(not '.repeat(depth - 1)}(a${')'.repeat(depth)}{a{top:0}}`,
  'unknown rules': (depth) => `@a${'{'.repeat(depth)}`,
};

/** `{name: [css, outcome]}`. An outcome is `ok`, or the type of the error. */
export const STYLESHEETS = {
  ...Object.fromEntries(
    Object.entries(NESTED).flatMap(([name, nested]) => [
      // Lowering a media query can add levels of its own.
      [`${name} nested to the limit`, [nested(name === 'conditions' ? FULL - 2 : FULL), 'ok']],
      [`${name} nested far beyond it`, [nested(DEEP), 'LimitExceeded']],
    ]),
  ),
  'every kind nested to the limit at once': [
    `${'@media print{'.repeat(FULL - 1)}${':not('.repeat(FULL)}a${')'.repeat(FULL)}{
      color:red;color:${'color-mix(in oklab,red,'.repeat(FULL - 1)}blue${')'.repeat(FULL - 1)};
      top:0;top:${'min(1em,'.repeat(FULL)}1px`,
    'ok',
  ],
  'nesting that doubles a selector': [`.a{${'&&{'.repeat(60)}top:0`, 'LimitExceeded'],
  'nesting that doubles a list': [`.a{${'&.b,& .c{'.repeat(60)}top:0`, 'LimitExceeded'],
  'custom media that name themselves': ['@custom-media --a (--a);@media (--a){a{top:0}}', 'CircularCustomMedia'],
  'custom media that double': [customMedia(40, (next) => `${next} and ${next}`), 'LimitExceeded'],
  'a long chain of custom media': [customMedia(2000, (next) => next), 'LimitExceeded'],
  'values that make a grammar backtrack': [
    `a{grid-template-columns:none;grid-template-columns:${'[a] 1px '.repeat(2000)}1s;
      mask:none;mask:${'0 0,'.repeat(2000)}1s;color:red;color:${'light-dark(red,'.repeat(120)}1px`,
    'ok',
  ],
};

function nest(wrap, depth, width) {
  let node = wrap([]);
  for (let level = 0; level < depth; level++) node = wrap(Array(width).fill(node));
  return node;
}

/** `{name: object}`, each made by `wrap`, which takes a list of children. */
export function hostileObjects(wrap) {
  const children = [];
  const cyclic = wrap(children);
  children.push(cyclic, cyclic);
  return { deep: nest(wrap, DEEP, 1), cyclic };
}
