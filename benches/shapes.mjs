// Inputs that make a careless compiler quadratic. Each takes a count, and gives a stylesheet or the files of a bundle.

/** @type {(count: number, make: (index: number) => string, separator?: string) => string} */
const repeat = (count, make, separator = '') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** @type {(count: number, make: (index: number) => string) => Map<string, string>} */
const files = (count, make) =>
  new Map(Array.from({ length: count + 1 }, (_, index) => [`${index}.css`, index < count ? make(index) : '.a{top:0}']));

/** @type {Record<string, {make: (count: number) => string | Map<string, string>, count: number, cssModules?: boolean}>} */
export const SHAPES = {
  'Adjacent equal @media blocks': {
    count: 5000,
    make: (count) => repeat(count, (i) => `@media print{.a${i}{top:${i}px}}`),
  },
  'Rules with one selector': { count: 5000, make: (count) => repeat(count, (i) => `.a{--p${i}:${i}}`) },
  'Rules with one body': { count: 5000, make: (count) => repeat(count, (i) => `.a${i}{top:0}`) },
  'Rules that alternate': { count: 5000, make: (count) => repeat(count, (i) => `.a${i % 2}{top:${i}dvh;--p${i}:0}`) },
  Layers: { count: 5000, make: (count) => repeat(count, (i) => `@layer l${i}{.a{top:${i}px}}@layer l${i >> 1};`) },
  'Declarations in a block': {
    count: 5000,
    make: (count) => `.a{${repeat(count, (i) => `margin-top:${i}px;margin:${i}cqw;--p${i}:0;`)}}`,
  },
  'Selectors in a list': {
    count: 5000,
    make: (count) => `${repeat(count, (i) => `.a${i}:is(b,c)::before`, ',')}{top:0}`,
  },
  Keyframes: { count: 5000, make: (count) => `@keyframes a{${repeat(count, (i) => `${i / count}%{top:${i % 3}px}`)}}` },
  'Terms in a calc()': {
    count: 5000,
    make: (count) => `.a{top:calc(${repeat(count, (i) => (i % 2 ? `${i}px` : `var(--p${i})`), ' + ')})}`,
  },
  'A chain of imports': {
    count: 1000,
    make: (count) => files(count, (i) => `@import "${i + 1}.css";.a${i}{top:${i}px}`),
  },
  'A chain of diamonds': {
    count: 1000,
    make: (count) =>
      files(count, (i) => `@import "${i + 1}.css";@import "${Math.min(i + 2, count)}.css";.a${i}{top:${i}px}`),
  },
  'A chain of composes': {
    count: 1000,
    cssModules: true,
    make: (count) => files(count, (i) => `.a{composes:a from "./${i + 1}.css";top:${i}px}`),
  },
};
