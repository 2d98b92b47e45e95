'use strict';

// Builds the tree from the records of src/trees/outline.rs.

const native = require('../native.js');
const { invalidArgument } = require('../schema.js');
const { LAYOUTS, atRuleNode } = require('./at-rules.js');

const COMMENT = 0;
const DECLARATION = 1;
const SELECTOR = 2;
const RULE = 3;
const AT_RULE = 4;
const CLOSE = 5;
const GAP = 6;

const UNCLOSED_BLOCK = 1;
const REASONS = [
  'End of comment missing',
  "missing '}'",
  "extra '}'",
  'selector missing',
  'property missing name',
  "property missing ':'",
  'rules are nested too deeply',
];

/** Errors beyond this many are left out, so that recovering from garbage stays cheap. */
const MAX_ERRORS = 10_000;

class CssParseError extends Error {
  /**
   * @param {string} filename
   * @param {string} reason
   * @param {number} line
   * @param {number} column
   * @param {string} source
   */
  constructor(filename, reason, line, column, source) {
    super(`${filename}:${line}:${column}: ${reason}`);
    this.reason = reason;
    this.filename = filename;
    this.line = line;
    this.column = column;
    this.source = source;
  }
}

/**
 * An open block. `name` is that of an at-rule, and `parent` describes the property that its children get.
 * @typedef {{node: any, children: unknown[], parent: PropertyDescriptor, name?: string}} Block
 */

/** @param {unknown} value */
const hidden = (value) => ({ value, writable: true, enumerable: false, configurable: true });

class Builder {
  /**
   * @param {string} code
   * @param {import('./index.d.ts').ParseOptions} options
   */
  constructor(code, { source, silent }) {
    this.code = code;
    this.filename = source || '';
    this.isSilent = silent;
    this.line = 1;
    this.lineStart = 0;
    this.lineEnd = this.endOfLine(0);
    /** @type {CssParseError[]} */
    this.errors = [];
    /** @type {string[]} */
    this.selectors = [];
    /** The starts and ends of the comments that `text` has yet to cut out. @type {number[]} */
    this.gaps = [];
    this.nextGap = 0;
    /** @type {Block[]} */
    this.outer = [];

    /** @type {unknown[]} */
    const rules = [];
    this.root = { type: 'stylesheet', stylesheet: { source, rules, parsingErrors: this.errors } };
    Object.defineProperty(this.root, 'parent', hidden(null));
    /** @type {Block} */
    this.block = { node: this.root, children: rules, parent: hidden(this.root) };
  }

  /** @param {Uint32Array} records */
  build(records) {
    for (let index = 0; index < records.length; index += 4) {
      const first = records[index + 1];
      const second = records[index + 2];
      switch (records[index]) {
        case COMMENT:
          this.add({
            type: 'comment',
            comment: this.code.slice(first + 2, second - 2),
            position: this.position(first, second),
          });
          break;
        case DECLARATION:
          this.declaration(first, second, records[index + 3]);
          break;
        case SELECTOR:
          this.selector(first, second);
          break;
        case RULE:
          this.rule(first);
          break;
        case AT_RULE:
          this.atRule(first, second, records[index + 3]);
          break;
        case CLOSE:
          this.block.node.position.end = this.point(first);
          this.block = /** @type {Block} */ (this.outer.pop());
          break;
        case GAP:
          this.gaps.push(first, second);
          break;
        default: {
          const owner = second === UNCLOSED_BLOCK && this.block.name ? `@${this.block.name} ` : '';
          this.fail(owner + REASONS[second], first);
        }
      }
    }
    return this.root;
  }

  /** @type {(start: number, colon: number, end: number) => void} */
  declaration(start, colon, end) {
    const property = this.text(start, colon).trim();
    const value = this.text(colon + 1, end);
    if (this.block.node.type === 'keyframes') this.fail("missing '{'", colon);
    else this.add({ type: 'declaration', property, value, position: this.position(start, end) });
  }

  /** @type {(start: number, end: number) => void} */
  selector(start, end) {
    const selector = this.text(start, end).trim();
    // A literal has no spare capacity, and most rules have one selector.
    if (this.selectors.length === 0) this.selectors = [selector];
    else this.selectors.push(selector);
  }

  /** @param {number} start */
  rule(start) {
    const { selectors } = this;
    this.selectors = [];
    /** @type {unknown[]} */
    const declarations = [];
    const position = this.openPosition(start);
    const node =
      this.block.node.type === 'keyframes'
        ? { type: 'keyframe', values: selectors, declarations, position }
        : { type: 'rule', selectors, declarations, position };
    this.add(node);
    this.open(node, declarations);
  }

  /** @type {(start: number, nameEnd: number, preludeEnd: number) => void} */
  atRule(start, nameEnd, preludeEnd) {
    const { code } = this;
    const name = code.slice(start + 1, nameEnd);
    const prelude = code.slice(nameEnd, preludeEnd);
    const hasBlock = code[preludeEnd] === '{';
    const node = atRuleNode(name, prelude, hasBlock);
    if (typeof node === 'string') {
      this.fail(node, hasBlock ? preludeEnd - prelude.trimStart().length : preludeEnd);
      if (hasBlock) this.open({ position: {} }, [], name);
      return;
    }
    const { body, isBlockOptional } = LAYOUTS.get(node.type) ?? {};
    if (hasBlock && body) {
      /** @type {unknown[]} */
      const children = [];
      node[body] = children;
      node.position = this.openPosition(start);
      this.add(node);
      this.open(node, children, name);
      return;
    }
    let end = code[preludeEnd] === ';' ? preludeEnd + 1 : preludeEnd;
    // The original counts the whitespace after these statements as theirs.
    while (isBlockOptional && code.charCodeAt(end) <= 32) end++;
    node.position = this.position(start, end);
    this.add(node);
  }

  /** @param {object} node */
  add(node) {
    this.block.children.push(Object.defineProperty(node, 'parent', this.block.parent));
  }

  /** @type {(node: object, children: unknown[], name?: string) => void} */
  open(node, children, name) {
    this.outer.push(this.block);
    this.block = { node, children, parent: hidden(node), name };
  }

  /**
   * The text between two offsets, trimmed and then rid of its comments.
   * @type {(start: number, end: number) => string}
   */
  text(start, end) {
    const { code, gaps } = this;
    let from = start;
    let to = end;
    while (from < to && code.charCodeAt(from) <= 32) from++;
    while (from < to && code.charCodeAt(to - 1) <= 32) to--;
    let before = '';
    for (; this.nextGap < gaps.length && gaps[this.nextGap] < end; this.nextGap += 2) {
      before += code.slice(from, gaps[this.nextGap]);
      from = gaps[this.nextGap + 1];
    }
    return before + code.slice(from, to);
  }

  /** @type {(start: number, end: number) => import('./index.d.ts').Position} */
  position(start, end) {
    return { start: this.point(start), end: this.point(end), source: this.filename };
  }

  /**
   * The end is put right when the block closes.
   * @param {number} offset
   */
  openPosition(offset) {
    const start = this.point(offset);
    return { start, end: start, source: this.filename };
  }

  /**
   * Offsets come in order, so one pass over the lines serves them all.
   * @param {number} offset
   */
  point(offset) {
    while (offset > this.lineEnd) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = this.endOfLine(this.lineStart);
    }
    return { line: this.line, column: offset - this.lineStart + 1 };
  }

  /** @param {number} from */
  endOfLine(from) {
    const newline = this.code.indexOf('\n', from);
    return newline < 0 ? this.code.length : newline;
  }

  /** @type {(reason: string, offset: number) => void} */
  fail(reason, offset) {
    if (this.errors.length === MAX_ERRORS) return;
    const { line, column } = this.point(offset);
    const error = new CssParseError(this.filename, reason, line, column, this.code.slice(offset));
    if (!this.isSilent) throw error;
    this.errors.push(error);
  }
}

/** @type {typeof import('./index.d.ts').parse} */
function parse(code, options) {
  if (typeof code !== 'string') throw invalidArgument(`Expected the CSS to be a string, but got ${typeof code}`);
  const records = native.outline(code, code.startsWith('\uFEFF') ? 1 : 0);
  return /** @type {any} */ (new Builder(code, options ?? {}).build(records));
}

module.exports = { CssParseError, parse };
