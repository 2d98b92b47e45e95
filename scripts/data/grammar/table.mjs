// Lays the compiled grammars out as static arrays, with equal nodes stored once.

import { properties } from '../properties.mjs';
import { Pool, pascalCase, quote, staticArray } from '../rust.mjs';
import { compileDescriptor, compileProperty } from './compile.mjs';
import { descriptors } from './descriptors.mjs';
import { isNullable, isSingle, LEAVES, startsOf } from './nodes.mjs';

/** @typedef {import('./nodes.mjs').Node} Node */

/** The bits of `Shape`, lowest first. */
const SHAPE_BITS = [...LEAVES['any-token'], 'nullable', 'single'];

const NUMERIC = new Set(
  Object.keys(LEAVES).filter((op) => op === 'flex' || (LEAVES[op].includes('function') && op !== 'any-token')),
);

/**
 * Gives each distinct item a number, in the order of first sight.
 * @template T
 */
class Numbering {
  /** @type {Map<T, number>} */
  #numbers = new Map();

  /** @param {T} item */
  of(item) {
    const number = this.#numbers.get(item) ?? this.#numbers.size;
    this.#numbers.set(item, number);
    return number;
  }

  /** Takes in what is added while it is being iterated. */
  items() {
    return this.#numbers.keys();
  }
}

/** @param {import('../support.mjs').SupportTable} support */
export function grammarTable(support) {
  /** @type {Numbering<string>} */
  const nodes = new Numbering();
  /** @type {Numbering<string>} */
  const words = new Numbering();
  /** @type {Numbering<string>} */
  const ranges = new Numbering();
  /** @type {Numbering<Node['contents']>} */
  const contents = new Numbering();
  const children = new Pool();
  const keywords = new Pool();

  /** @param {Iterable<[string, import('../versions.mjs').Versions]>} entries */
  function keywordSpan(entries) {
    const numbered = [...entries].map(([name, versions]) => ({ word: words.of(name), versions }));
    numbered.sort((a, b) => a.word - b.word);
    return keywords.span(numbered.map(({ word, versions }) => `(${word}, ${support.of(versions)})`));
  }

  /** @param {Node} node */
  function operation(node) {
    const { op, name = '', range = [-Infinity, Infinity], except = [] } = node;
    if (NUMERIC.has(op)) {
      const bounds = range.map((bound) => (Number.isFinite(bound) ? `${bound}f64` : `${bound < 0 ? '-' : ''}INF`));
      const forms = `${!except.includes('zero')}, ${!except.includes('math')}`;
      return `Numeric(T::${pascalCase(op)}, ${ranges.of(`(${bounds.join(', ')})`)}, ${forms})`;
    }
    switch (op) {
      case 'keywords':
        return `Keywords(${keywordSpan(node.keywords ?? [])})`;
      case 'custom-ident':
        return `CustomIdent(${keywordSpan(except.map((word) => [word, node.versions]))})`;
      case 'function':
        return `Function(${words.of(name)}, ${contents.of(node.contents)})`;
      case 'block':
        return `${name === '[' ? 'Brackets' : 'Parens'}(${contents.of(node.contents)})`;
      case 'repeat':
      case 'list':
        return `${pascalCase(op)}(${idOf(node.children[0])}, ${range[0]}, ${Math.min(range[1], 255)})`;
      case 'required':
        return `Required(${idOf(node.children[0])})`;
      case '/':
        return 'Slash';
      default:
        return op in LEAVES ? pascalCase(op) : `${pascalCase(op)}(${children.span(node.children.map(idOf))})`;
    }
  }

  /**
   * @param {Node | undefined} node
   * @returns {number}
   */
  function idOf(node) {
    if (!node) return nodes.of('N(0x0, B(0), One(S(0, 0)))');
    const traits = [...startsOf(node), isNullable(node) && 'nullable', isSingle(node) && 'single'];
    const shape = SHAPE_BITS.reduce((bits, name, bit) => (traits.includes(name) ? bits | (1 << bit) : bits), 0);
    return nodes.of(`N(0x${shape.toString(16)}, ${support.of(node.versions)}, ${operation(node)})`);
  }

  const rootsOf = (/** @type {boolean} */ inBrowsers) => [
    // `Unknown` and `Custom`
    idOf(undefined),
    idOf(undefined),
    ...[...properties.keys()].map((name) => idOf(compileProperty(name, inBrowsers))),
  ];
  const roots = { BROWSER_ROOTS: rootsOf(true), SPEC_ROOTS: rootsOf(false) };
  const descriptorRows = descriptors.map(
    ({ rule, name, syntax }) => `(${quote(rule)}, ${quote(name)}, ${idOf(compileDescriptor(syntax))})`,
  );
  const contentIds = [];
  for (const compile of contents.items()) contentIds.push(idOf(compile?.()));

  return [
    'use crate::data::grammar::{Node as N, NumericType as T, Op::*};\nuse crate::data::{Span as S, Support as B};\n',
    'const INF: f64 = f64::INFINITY;\n',
    ...Object.entries(roots).map(([name, ids]) => staticArray(name, 'u16', ids)),
    staticArray('DESCRIPTORS', '(&str, &str, u16)', descriptorRows),
    staticArray('NODES', 'N', [...nodes.items()]),
    staticArray('CHILDREN', 'u16', children.items),
    staticArray('CONTENTS', 'u16', contentIds),
    staticArray('KEYWORDS', '(u16, B)', keywords.items),
    staticArray('WORDS', '&str', [...words.items()].map(quote)),
    staticArray('RANGES', '(f64, f64)', [...ranges.items()]),
  ].join('\n');
}
