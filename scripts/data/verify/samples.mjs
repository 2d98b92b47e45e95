// Declarations to try: drawn from the grammars, from real stylesheets, and corruptions of both.

import postcss from 'postcss';
import { corpus } from '../../../benches/corpus.mjs';
import { compileProperty } from '../grammar/compile.mjs';
import { words } from '../sources.mjs';

/** @typedef {import('../grammar/nodes.mjs').Node} Node */

const NUMBERS = [
  '0',
  '1',
  '2',
  '-1',
  '.5',
  '1.0',
  '-0',
  '+3',
  '1e2',
  '100',
  '1001',
  'calc(1 / 2)',
  'calc(-1)',
  'max(1, 2)',
];
const LENGTHS = [
  '0',
  '1px',
  '-2em',
  '0px',
  '3rem',
  '1dvh',
  'calc(1px + 1em)',
  'calc(-1px)',
  'round(3px, 2px)',
  'abs(1px)',
];
const PERCENTAGES = ['0%', '50%', '-10%', '150%', 'calc(5% * 2)', 'min(5%, 9%)'];
const ANGLES = ['0deg', '45deg', '-1turn', '2rad', 'calc(1deg * 2)', 'atan2(1, 2)'];

/**
 * In and out of range alike.
 * @type {Record<string, string[]>}
 */
const LEAF_SAMPLES = {
  angle: ANGLES,
  'angle-percentage': [...ANGLES, ...PERCENTAGES, 'calc(1deg + 1%)'],
  flex: ['1fr', '0fr', '-1fr'],
  frequency: ['1hz'],
  integer: NUMBERS,
  length: LENGTHS,
  'length-percentage': [...LENGTHS, ...PERCENTAGES, 'calc(1px + 1%)', 'clamp(1px, 5%, 3em)'],
  number: [...NUMBERS, 'sin(1deg)', 'pow(2, 2)', 'calc(infinity)'],
  percentage: PERCENTAGES,
  resolution: ['1x', '2dppx', '0x', '-1x', '96dpi', 'calc(2x)'],
  time: ['0s', '1s', '-1s', '200ms', 'calc(1s / 2)'],
  zero: ['0'],
  hundreds: ['400'],
  'custom-ident': words(
    'foo bar --x none auto all normal span serif default inherit and only ease inside match-element',
  ),
  'dashed-ident': ['--x', '--y'],
  'four-letter-string': ['"liga"', '"ab"'],
  'hash-token': ['#a'],
  'hex-color': ['#fff', '#1234', '#12345', '#11223344'],
  string: ['"a"', '""', '"a b"', '"a b a"', '". a"', '"none"'],
  url: ['url(a.png)', 'url("")'],
  comma: [','],
  'optional-comma': [','],
  '/': ['/'],
  'any-token': ['1px', 'a'],
};

const STRAYS = [...Object.values(LEAF_SAMPLES).flat(), ...words('red solid var(--a) var(a) env(a) {} [a] + - * left')];

export class Sampler {
  #state;

  /** @param {number} seed */
  constructor(seed) {
    this.#state = seed;
  }

  /** @param {number} limit */
  #below(limit) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  /**
   * @template T
   * @param {T[]} items
   */
  #pick(items) {
    return items[this.#below(items.length)];
  }

  /**
   * @param {string} property
   * @param {number} count From each of its grammars, before duplicates are dropped.
   */
  valuesOf(property, count) {
    const grammars = [compileProperty(property, true), compileProperty(property, false)].filter((root) => root);
    const values = grammars.flatMap((root) => Array.from({ length: count }, () => this.#draw(root, 0)));
    const tidy = (/** @type {string} */ value) =>
      value
        .replace(/,[\s,]*/g, ', ')
        .replace(/(?<=^|\()\s*,|,\s*(?=\)|$)/g, '')
        .replace(/\s+/g, ' ')
        .trim();
    return [...new Set(values.map(tidy))].filter(Boolean);
  }

  /**
   * @param {Node | undefined} node
   * @param {number} depth
   * @returns {string}
   */
  #draw(node, depth) {
    if (!node || depth > 3) return 'red';
    const draw = (/** @type {Node} */ child) => this.#draw(child, depth);
    const shuffled = () =>
      node.children
        .map((child) => ({ child, key: this.#below(1000) }))
        .sort((a, b) => a.key - b.key)
        .map(({ child }) => child);
    const [min = 0, max = 0] = node.range ?? [];
    switch (node.op) {
      case 'keywords':
        return this.#pick([...(node.keywords?.keys() ?? [])]);
      case 'function':
        return `${node.name}(${this.#draw(node.contents?.(), depth + 1)})`;
      case 'block':
        return `${node.name}${this.#draw(node.contents?.(), depth + 1)}${node.name === '[' ? ']' : ')'}`;
      case 'one':
        return draw(this.#pick(node.children));
      case 'sequence':
      case 'required':
        return node.children.map(draw).join(' ');
      case 'all':
        return shuffled().map(draw).join(' ');
      case 'any':
        return shuffled().slice(this.#below(node.children.length)).slice(0, 4).map(draw).join(' ');
      case 'repeat':
      case 'list': {
        const length = min + this.#below(Math.min(max - min, max > 4 ? 1 : 3) + 1);
        return Array.from({ length }, () => draw(node.children[0])).join(node.op === 'list' ? ', ' : ' ');
      }
      default:
        return this.#pick(LEAF_SAMPLES[node.op]);
    }
  }

  /**
   * Drops, doubles, moves, replaces or adds one piece.
   * @param {string} value
   */
  corrupt(value) {
    const pieces = value.match(/url\([^)]*\)|"[^"]*"|'[^']*'|[^\s,()]+\(?|[,()]/g) ?? [];
    const places = [...pieces.keys()].filter((index) => !/^\)$|\($/.test(pieces[index]));
    const [here, there] = [this.#pick(places) ?? 0, this.#pick(places) ?? 0];
    const stray = this.#pick(STRAYS);
    const piece = pieces[here];
    const replacement = this.#pick([
      [],
      [piece, piece],
      [pieces[there]],
      [stray],
      [piece, stray],
      [stray, piece],
      [`-${piece}`],
    ]);
    pieces.splice(here, 1, ...replacement);
    return pieces.join(' ');
  }
}

/** The distinct standard declarations of the benchmark corpus, as `property:value`. */
export function corpusDeclarations() {
  /** @type {Set<string>} */
  const found = new Set();
  for (const { code } of corpus) {
    postcss.parse(code.toString()).walkDecls(({ prop, value, parent }) => {
      const isDescriptor = parent?.type === 'atrule' && /font-face|property|page/.test(String(parent).slice(0, 12));
      if (!prop.startsWith('--') && !isDescriptor) found.add(`${prop}:${value.replace(/\s+/g, ' ')}`);
    });
  }
  return [...found];
}
