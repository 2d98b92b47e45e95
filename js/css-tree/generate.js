'use strict';

const { checkDepth } = require('../depth.js');
const { invalidArgument } = require('../schema.js');
const { isEscaped, string, url } = require('./escapes.js');
const { Edge, SPACING, endOf, signOr, startOf } = require('./spacing.js');

class Printer {
  /** @param {Int32Array} spacing */
  constructor(spacing) {
    this.spacing = spacing;
    this.css = '';
    this.lastEdge = Edge.other;
    this.depth = 0;
  }

  /** @type {(text: string, start: number, end?: number) => void} */
  token(text, start, end = start) {
    this.css += (this.spacing[this.lastEdge] >> start) & 1 ? ` ${text}` : text;
    this.lastEdge = end;
  }

  /**
   * Any number of tokens, as they are.
   * @param {string} text
   */
  text(text) {
    if (!text) return;
    // A backslash at the end would escape whatever comes next.
    this.token(isEscaped(text, text.length) ? `${text}\n` : text, startOf(text), endOf(text));
  }

  /** @param {string} text */
  mark(text) {
    this.token(text, Edge.other);
  }

  /** @param {string} name */
  ident(name) {
    this.token(name, Edge.ident);
  }

  /** @param {string | null} [name] */
  open(name) {
    if (name) this.token(`${name}(`, Edge.function, Edge.other);
    else this.token('(', Edge['(']);
  }

  close() {
    this.token(')', Edge[')']);
  }

  /** @param {any} node */
  enclosed(node) {
    this.open();
    this.node(node);
    this.close();
  }

  /** @type {(parent: any, separator?: string) => void} */
  children(parent, separator) {
    let isFirst = true;
    for (const child of parent.children) {
      if (separator && !isFirst) this.mark(separator);
      this.node(child);
      isFirst = false;
    }
  }

  /** @param {any} parent */
  statements(parent) {
    let followsDeclaration = false;
    for (const child of parent.children) {
      if (followsDeclaration) this.mark(';');
      this.node(child);
      followsDeclaration = child.type === 'Declaration';
    }
  }

  /** @param {any} node */
  node(node) {
    const print = PRINTERS.get(node?.type);
    if (!print) throw invalidArgument(`Unknown node type: ${node?.type}`);
    checkDepth(this.depth++);
    print(this, node);
    this.depth--;
  }
}

/** @typedef {(out: Printer, node: any) => void} Print */

/** @type {Print} */
const sequence = (out, node) => out.children(node);

/** @type {Print} */
const commaList = (out, node) => out.children(node, ',');

/** @type {(name: (node: any) => string | null) => Print} */
const call = (name) => (out, node) => {
  out.open(name(node));
  out.children(node);
  out.close();
};

/** @type {(colons: string) => Print} */
const pseudo = (colons) => (out, node) => {
  out.token(colons, Edge[':']);
  if (!node.children) return out.ident(node.name);
  out.open(node.name);
  out.children(node);
  out.close();
};

/** @type {Record<string, Print>} */
const STRUCTURE = {
  StyleSheet: sequence,
  AtrulePrelude: sequence,
  DeclarationList: (out, node) => out.statements(node),
  CDC: (out) => out.token('-->', Edge.cdc),
  CDO: (out) => out.mark('<!--'),
  Comment: (out, node) => out.mark(`/*${node.value}*/`),
  Raw: (out, node) => out.text(node.value),
  Atrule(out, { name, prelude, block }) {
    out.token(`@${name}`, Edge.atKeyword);
    if (prelude) out.node(prelude);
    if (block) out.node(block);
    else out.mark(';');
  },
  Rule(out, node) {
    out.node(node.prelude);
    out.node(node.block);
  },
  Block(out, node) {
    out.mark('{');
    out.statements(node);
    out.mark('}');
  },
  Declaration(out, { property, value, important }) {
    out.ident(property);
    out.token(':', Edge[':']);
    out.node(value);
    if (important) out.token(`!${important === true ? 'important' : important}`, Edge.other, Edge.ident);
  },
};

/** @type {Record<string, Print>} */
const VALUES = {
  Value: sequence,
  Function: call((node) => node.name),
  Parentheses: call(() => null),
  Identifier: (out, node) => out.ident(node.name),
  Number: (out, { value }) => out.token(`${value}`, signOr(value, Edge.number), Edge.number),
  Percentage: (out, { value }) => out.token(`${value}%`, signOr(value, Edge.percentage), Edge.percentage),
  Dimension: (out, { value, unit }) => out.token(`${value}${unit}`, signOr(value, Edge.dimension), Edge.dimension),
  Hash: (out, node) => out.token(`#${node.value}`, Edge.hash),
  String: (out, node) => out.token(string.encode(node.value), Edge.string),
  Url: (out, node) => out.token(url.encode(node.value), Edge.url),
  Operator: (out, { value }) => (value === ',' ? out.mark(value) : out.text(value)),
  UnicodeRange: (out, node) => out.text(node.value),
  WhiteSpace: (out, node) => out.mark(node.value),
  Brackets(out, node) {
    out.mark('[');
    out.children(node);
    out.mark(']');
  },
};

/** @type {Record<string, Print>} */
const SELECTORS = {
  SelectorList: commaList,
  Selector: sequence,
  PseudoClassSelector: pseudo(':'),
  PseudoElementSelector: pseudo('::'),
  TypeSelector: (out, node) => out.text(node.name),
  ClassSelector: (out, node) => out.token(`.${node.name}`, Edge['.'], Edge.ident),
  IdSelector: (out, node) => out.token(`#${node.name}`, Edge['#']),
  NestingSelector: (out) => out.mark('&'),
  Combinator: (out, node) => out.text(node.name),
  AttributeSelector(out, { name, matcher, value, flags }) {
    out.mark('[');
    out.node(name);
    if (matcher) {
      out.mark(matcher);
      out.node(value);
    }
    if (flags) out.ident(flags);
    out.mark(']');
  },
  Nth(out, { nth, selector }) {
    out.node(nth);
    if (!selector) return;
    out.ident('of');
    out.node(selector);
  },
  AnPlusB(out, { a, b }) {
    if (!a) return out.text(b);
    const step = /^[+-]?1$/.test(a) ? a.replace(/\+?1/, '') : a;
    out.text(`${step}n${!b || /^[+-]/.test(b) ? (b ?? '') : `+${b}`}`);
  },
};

/** @type {Record<string, Print>} */
const PRELUDES = {
  MediaQueryList: commaList,
  LayerList: commaList,
  Layer: (out, node) => out.ident(node.name),
  GeneralEnclosed: call((node) => node.function),
  SupportsDeclaration: (out, node) => out.enclosed(node.declaration),
  MediaQuery(out, { modifier, mediaType, condition }) {
    if (mediaType) for (const word of [modifier, mediaType, condition && 'and']) if (word) out.ident(word);
    if (condition) out.node(condition);
  },
  Condition(out, node) {
    for (const child of node.children) {
      if (child?.type === 'Condition') out.enclosed(child);
      else out.node(child);
    }
  },
  Feature(out, { name, value }) {
    out.open();
    out.ident(name);
    if (value) {
      out.mark(':');
      out.node(value);
    }
    out.close();
  },
  FeatureFunction(out, node) {
    out.open(node.feature);
    out.node(node.value);
    out.close();
  },
  FeatureRange(out, node) {
    out.open();
    out.node(node.left);
    out.mark(node.leftComparison);
    out.node(node.middle);
    if (node.right) {
      out.mark(node.rightComparison);
      out.node(node.right);
    }
    out.close();
  },
  Ratio(out, { left, right }) {
    out.node(left);
    out.token('/', Edge['/']);
    if (right) out.node(right);
    else out.token('1', Edge.number);
  },
  Scope(out, { root, limit }) {
    if (root) out.enclosed(root);
    if (!limit) return;
    out.ident('to');
    out.enclosed(limit);
  },
};

const PRINTERS = new Map([STRUCTURE, VALUES, SELECTORS, PRELUDES].flatMap(Object.entries));

/** @type {(node: unknown, options?: Record<string, unknown>) => string} */
function generate(node, options) {
  for (const name of ['sourceMap', 'decorator']) {
    if (options?.[name]) throw invalidArgument(`honecss/css-tree has no \`${name}\` option`);
  }
  const out = new Printer(options?.mode === 'spec' ? SPACING.spec : SPACING.safe);
  out.node(node);
  return out.css;
}

module.exports = { Printer, generate };
