// Nested stylesheets over a few names, and markup made of the same names, so that most selectors match something.

import { Features } from 'honecss';
import { browsers } from '../support/table.mjs';

const TYPES = ['p-a', 'p-b'];
const CLASSES = ['x', 'y', 'z'];
const COMBINATORS = [' ', ' ', ' ', '>', '>', '+', '~'];
const PROPERTIES = ['order', 'z-index', 'flex-grow'];

const SETTINGS = [
  { targets: browsers({ chrome: 111 }) },
  { targets: browsers({ chrome: 80, firefox: 78, safari: 13 }) },
  { targets: browsers({ firefox: 78 }) },
  { include: Features.Selectors },
];

const TOP = { level: 0, ampersands: 0 };
const inside = (place) => ({ ...place, level: place.level + 1, ampersands: 0.3 });

export function generateNested(random) {
  let count = 0;
  const declaration = () => `${random.pick(PROPERTIES)}:${++count}${random.chance(0.05) ? '!important' : ''}`;
  const selector = ({ ampersands, wrappers }) => {
    const leading = ampersands > 0 && random.chance(0.15) ? random.pick(['>', '+', '~']) : '';
    const ending = random.chance(0.08) ? random.pick(['::before', '::before', ':-moz-focusring']) : '';
    return leading + generateSelector(random, { ampersands, wrappers, depth: 1 }) + ending;
  };
  const styleRule = (place) => [random.times(1, 2, () => selector(place)).join(), contents(inside(place))];
  const scope = (place) => {
    const start = generateSelector(random, { ampersands: place.ampersands, depth: 0 });
    const end = random.chance(0.3) ? ` to (${random.pick(['.z', '&>.y', ':scope>*>*'])})` : '';
    // In a `@scope`, Chromium's `:has(& a)` misses elements that its own `:has(:scope a)` matches.
    const scoped = { ...inside(place), wrappers: ['is', 'not', 'where'] };
    return [
      `@scope (${start})${end}`,
      random.times(1, 2, () => (random.chance(0.3) ? declaration() : styleRule(scoped))),
    ];
  };
  const contents = (place) =>
    random.times(1, 3, () => {
      if (place.level > 2 || random.chance(0.45)) return declaration();
      if (random.chance(0.08)) return scope(place);
      if (random.chance(0.8)) return styleRule(place);
      return [
        random.pick(['@media (width>500px)', '@supports (top:0)', '@layer a', '@layer b']),
        contents(inside(place)),
      ];
    });
  return {
    nodes: random.times(2, 4, () => (random.chance(0.1) ? scope(TOP) : styleRule(TOP))),
    options: { ...random.pick(SETTINGS), optimize: random.chance(0.5) },
    views: { html: generateMarkup(random) },
  };
}

/** `ampersands` is the chance of a `&` in each compound selector, and `depth` how far arguments nest. */
export function generateSelector(random, { ampersands, depth, wrappers = ['is', 'not', 'where', 'has'] }) {
  const simple = () => {
    if (depth === 0 || random.chance(0.8)) return random.chance(0.9) ? `.${random.pick(CLASSES)}` : ':first-child';
    const members = random.times(1, 2, () => generateSelector(random, { ampersands, depth: depth - 1, wrappers }));
    return `:${random.pick(wrappers)}(${members})`;
  };
  const compound = () => {
    const parts = random.times(0, 1, simple);
    if (random.chance(ampersands)) parts.splice(random.between(0, parts.length), 0, '&');
    return (random.chance(0.25) ? random.pick(TYPES) : '') + parts.join('') || simple();
  };
  return random.times(1, 2, compound).reduce((left, right) => left + random.pick(COMBINATORS) + right);
}

export function generateMarkup(random, depth = 0) {
  const element = () => {
    const type = random.pick(TYPES);
    const classes = CLASSES.filter(() => random.chance(0.6)).join(' ');
    return `<${type} class="${classes}">${depth < 4 ? generateMarkup(random, depth + 1) : ''}</${type}>`;
  };
  return random.times(1, 3, element).join('');
}
