// Stylesheets that are hostile to an optimiser: few selectors, few properties, and all of them competing.

import { browsers, CURRENT } from '../support/table.mjs';
import { FAMILIES, pick } from './families.mjs';

const SELECTORS = [
  '.a',
  '.a',
  '.b',
  '.b',
  '.c',
  '.a.b',
  '.a,.b',
  'p',
  '#d',
  '.a:hover',
  '*.a::before',
  ':is(.a,.c)',
  ':where(.b)',
  '.a .b',
  '.a:foo',
];
const NESTED = ['&', '&.b', '& .a', '.c &'];
const GROUPS = [
  '@media (min-width:900px)',
  '@media (min-width:900px)',
  '@media all',
  '@supports (top:0)',
  '@layer x',
  '@layer y',
  '@layer x.z',
  '@layer z',
  '@layer',
];
const ODD_VALUES = [
  'inherit',
  'initial',
  'unset',
  'revert-layer',
  'var(--a)',
  'var(--b,1px)',
  'bogus',
  '1',
  '1px,',
  'inherit 1px',
];

// Only targets that need no lowering, since a lowered rule may differ in ways that the docs list.
const OPTIONS = [{}, { targets: CURRENT }, { targets: browsers({ chrome: 140 }) }];

export function generateCascade(random) {
  const families = random.times(1, 2, () => random.pick(FAMILIES));
  const write = (family, name, important) => {
    const value = random.chance(0.08) ? random.pick(ODD_VALUES) : pick(random, family[name]);
    return `${name}:${value}${important ? '!important' : ''}`;
  };

  const written = [];
  function declarations() {
    if (written.length > 0 && random.chance(0.3)) return random.pick(written);
    const family = random.pick(families);
    const names = Object.keys(family);
    // Neighbours in the table are parts of one shorthand, so a stretch of them is often a complete set.
    const start = random.between(0, names.length - 1);
    const chosen = random.chance(0.5)
      ? random.times(1, 3, () => random.pick(names))
      : names.slice(random.chance(0.5) ? start : start % 2).slice(0, random.between(2, 9));
    const important = random.chance(0.1);
    const run = (random.chance(0.5) ? random.shuffled(chosen) : chosen).map((name) =>
      write(family, name, important !== random.chance(0.04)),
    );
    if (random.chance(0.04))
      run.splice(random.between(0, run.length), 0, random.pick(['all:unset', 'foo:bar', '--a:3px']));
    // Only long runs are worth factoring out.
    if (random.chance(0.15)) run.push(`--long:${'x'.repeat(120)}`);
    written.push(run);
    return run;
  }

  const body = (depth) => [
    ...declarations(),
    ...(random.chance(0.3) ? declarations() : []),
    ...(depth < 2 && random.chance(0.1)
      ? [
          [random.pick(random.chance(0.5) ? NESTED : GROUPS), body(depth + 1)],
          ...(random.chance(0.5) ? declarations() : []),
        ]
      : []),
  ];
  const rules = (depth, most) =>
    random.times(1, most, () => {
      if (random.chance(0.02)) return random.pick(['@layer y,x', '@layer x.z', '@layer z']);
      return depth < 2 && random.chance(0.22)
        ? [random.pick(GROUPS), rules(depth + 1, 2)]
        : [random.pick(SELECTORS), body(depth)];
    });
  return { nodes: rules(0, 6), options: random.pick(OPTIONS), views: { directions: ['ltr', 'rtl'] } };
}
