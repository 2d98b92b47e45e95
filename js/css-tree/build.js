'use strict';

// Makes nodes from the records of src/trees/detail. They come in postfix order: each takes its parts
// off a stack. Object literals, and a switch on numbers, are what make this quick.

const { string, url } = require('./escapes.js');
const { List } = require('./list.js');

const TEXT = 0;
const NULL = 1;
const SEEN_COMMENT = 2;
const AN_PLUS_B = 3;
const ATRULE = 4;
const ATRULE_PRELUDE = 5;
const ATTRIBUTE_SELECTOR = 6;
const BLOCK = 7;
const BRACKETS = 8;
const CDC = 9;
const CDO = 10;
const CLASS_SELECTOR = 11;
const COMBINATOR = 12;
const COMMENT = 13;
const CONDITION = 14;
const DECLARATION = 15;
const DECLARATION_LIST = 16;
const DIMENSION = 17;
const FEATURE = 18;
const FEATURE_FUNCTION = 19;
const FEATURE_RANGE = 20;
const FUNCTION = 21;
const GENERAL_ENCLOSED = 22;
const HASH = 23;
const ID_SELECTOR = 24;
const IDENTIFIER = 25;
const LAYER = 26;
const LAYER_LIST = 27;
const MEDIA_QUERY = 28;
const MEDIA_QUERY_LIST = 29;
const NESTING_SELECTOR = 30;
const NTH = 31;
const NUMBER = 32;
const OPERATOR = 33;
const PARENTHESES = 34;
const PERCENTAGE = 35;
const PSEUDO_CLASS_SELECTOR = 36;
const PSEUDO_ELEMENT_SELECTOR = 37;
const RATIO = 38;
const RAW = 39;
const RULE = 40;
const SCOPE = 41;
const SELECTOR = 42;
const SELECTOR_LIST = 43;
const STRING = 44;
const STYLE_SHEET = 45;
const SUPPORTS_DECLARATION = 46;
const TYPE_SELECTOR = 47;
const UNICODE_RANGE = 48;
const URL = 49;
const VALUE = 50;
const WHITE_SPACE = 51;

const NOWHERE = 0xffffffff;
const KINDS = ['media', 'supports', 'container'];

class Builder {
  /**
   * @param {string} code
   * @param {Uint32Array} records
   * @param {InstanceType<typeof import('./locations.js').Locator> | null} locator
   * @param {import('./index.d.ts').ParseOptions} options
   */
  constructor(code, records, locator, options) {
    this.code = code;
    this.records = records;
    this.locator = locator;
    this.usesLists = options.list ?? true;
    this.onComment = options.onComment;
    this.built = 0;
    /** @type {any[]} */
    this.stack = [];
  }

  /**
   * Goes on to the record with an index, and gives its node.
   * @param {number} last
   */
  buildThrough(last) {
    const { code, records, stack, locator } = this;
    for (let index = this.built * 4; index <= last * 4; index += 4) {
      const kind = records[index];
      const start = records[index + 1];
      const end = records[index + 2];
      if (kind <= NULL) {
        stack.push(kind === TEXT ? code.slice(start, end) : null);
        continue;
      }
      const loc = locator === null || start === NOWHERE ? null : locator.range(start, end);
      if (kind === SEEN_COMMENT) this.onComment?.(commentText(code.slice(start, end)), loc);
      else stack.push(this.node(kind, loc, start, end, records[index + 3]));
    }
    this.built = last + 1;
    return stack[stack.length - 1];
  }

  /** @type {(kind: number, loc: object | null, start: number, end: number, extra: number) => object} */
  node(kind, loc, start, end, extra) {
    const { code, stack } = this;
    switch (kind) {
      case STYLE_SHEET:
        return { type: 'StyleSheet', loc, children: this.children(extra) };
      case BLOCK:
        return { type: 'Block', loc, children: this.children(extra) };
      case DECLARATION_LIST:
        return { type: 'DeclarationList', loc, children: this.children(extra) };
      case ATRULE_PRELUDE:
        return { type: 'AtrulePrelude', loc, children: this.children(extra) };
      case LAYER_LIST:
        return { type: 'LayerList', loc, children: this.children(extra) };
      case MEDIA_QUERY_LIST:
        return { type: 'MediaQueryList', loc, children: this.children(extra) };
      case SELECTOR_LIST:
        return { type: 'SelectorList', loc, children: this.children(extra) };
      case SELECTOR:
        return { type: 'Selector', loc, children: this.children(extra) };
      case VALUE:
        return { type: 'Value', loc, children: this.children(extra) };
      case PARENTHESES:
        return { type: 'Parentheses', loc, children: this.children(extra) };
      case BRACKETS:
        return { type: 'Brackets', loc, children: this.children(extra) };
      case IDENTIFIER:
        return { type: 'Identifier', loc, name: code.slice(start, end) };
      case TYPE_SELECTOR:
        return { type: 'TypeSelector', loc, name: code.slice(start, end) };
      case LAYER:
        return { type: 'Layer', loc, name: code.slice(start, end) };
      case CLASS_SELECTOR:
        return { type: 'ClassSelector', loc, name: code.slice(start + 1, end) };
      case ID_SELECTOR:
        return { type: 'IdSelector', loc, name: code.slice(start + 1, end) };
      case COMBINATOR:
        return { type: 'Combinator', loc, name: start === NOWHERE ? ' ' : code.slice(start, end) };
      case NUMBER:
        return { type: 'Number', loc, value: code.slice(start, end) };
      case RAW:
        return { type: 'Raw', loc, value: code.slice(start, end) };
      case UNICODE_RANGE:
        return { type: 'UnicodeRange', loc, value: code.slice(start, end) };
      case HASH:
        return { type: 'Hash', loc, value: code.slice(start + 1, end) };
      case PERCENTAGE:
        return { type: 'Percentage', loc, value: code.slice(start, end - 1) };
      case STRING:
        return { type: 'String', loc, value: string.decode(code.slice(start, end)) };
      case URL:
        return { type: 'Url', loc, value: extra ? stack.pop().value : url.decode(code.slice(start, end)) };
      case OPERATOR:
        return {
          type: 'Operator',
          loc,
          value: extra ? `${extra & 1 ? ' ' : ''}${code[start]}${extra & 2 ? ' ' : ''}` : code[start],
        };
      case COMMENT:
        return { type: 'Comment', loc, value: commentText(code.slice(start, end)) };
      case WHITE_SPACE:
        return { type: 'WhiteSpace', loc, value: ' ' };
      case DIMENSION:
        return { type: 'Dimension', loc, value: code.slice(start, extra), unit: code.slice(extra, end) };
      case FUNCTION: {
        const children = this.children(extra);
        return { type: 'Function', loc, name: stack.pop(), children };
      }
      case DECLARATION: {
        const word = typeof stack[stack.length - 1] === 'string' && stack.pop();
        const important = word === 'important' || word;
        return { type: 'Declaration', loc, important, property: code.slice(start, extra), value: stack.pop() };
      }
      case RULE: {
        const block = stack.pop();
        return { type: 'Rule', loc, prelude: stack.pop(), block };
      }
      case PSEUDO_CLASS_SELECTOR:
      case PSEUDO_ELEMENT_SELECTOR: {
        const type = kind === PSEUDO_CLASS_SELECTOR ? 'PseudoClassSelector' : 'PseudoElementSelector';
        const children = extra ? this.children(extra - 1) : null;
        return { type, loc, name: stack.pop(), children };
      }
      default:
        return this.rareNode(kind, loc, start, extra);
    }
  }

  /** @type {(kind: number, loc: object | null, start: number, extra: number) => object} */
  rareNode(kind, loc, start, extra) {
    const { stack } = this;
    const query = KINDS[extra & 3];
    switch (kind) {
      case ATRULE: {
        const [prelude, block] = stack.splice(-2);
        return { type: 'Atrule', loc, name: this.code.slice(start + 1, extra), prelude, block };
      }
      case ATTRIBUTE_SELECTOR: {
        const [name, matcher, value, flags] = stack.splice(-4);
        return { type: 'AttributeSelector', loc, name, matcher, value, flags };
      }
      case NTH: {
        const [nth, selector] = stack.splice(-2);
        return { type: 'Nth', loc, nth, selector };
      }
      case AN_PLUS_B: {
        const [a, b] = stack.splice(-2).map((text) => text && withoutPlus(text));
        return { type: 'AnPlusB', loc, a: a === '' || a === '-' ? `${a}1` : a, b: extra ? `-${b}` : b };
      }
      case MEDIA_QUERY: {
        const [modifier, mediaType, condition] = stack.splice(-3);
        return { type: 'MediaQuery', loc, modifier: modifier?.toLowerCase() ?? null, mediaType, condition };
      }
      case CONDITION:
        return { type: 'Condition', loc, kind: query, children: this.children(extra >>> 2) };
      case FEATURE: {
        const [name, value] = stack.splice(-2);
        return { type: 'Feature', loc, kind: query, name, value };
      }
      case FEATURE_FUNCTION: {
        const [feature, value] = stack.splice(-2);
        return { type: 'FeatureFunction', loc, kind: query, feature, value };
      }
      case FEATURE_RANGE: {
        const [left, leftComparison, middle, rightComparison, right] = stack.splice(-5);
        return { type: 'FeatureRange', loc, kind: query, left, leftComparison, middle, rightComparison, right };
      }
      case GENERAL_ENCLOSED: {
        const children = this.children(extra >>> 2);
        return { type: 'GeneralEnclosed', loc, kind: query, function: stack.pop(), children };
      }
      case RATIO: {
        const [left, right] = stack.splice(-2);
        return { type: 'Ratio', loc, left, right };
      }
      case SCOPE: {
        const [root, limit] = stack.splice(-2);
        return { type: 'Scope', loc, root, limit };
      }
      case SUPPORTS_DECLARATION:
        return { type: 'SupportsDeclaration', loc, declaration: stack.pop() };
      case NESTING_SELECTOR:
        return { type: 'NestingSelector', loc };
      case CDC:
        return { type: 'CDC', loc };
      case CDO:
        return { type: 'CDO', loc };
      default:
        throw new Error(`The addon wrote a record of the unknown kind ${kind}`);
    }
  }

  /** @param {number} count */
  children(count) {
    const { stack } = this;
    if (!this.usesLists) return stack.splice(stack.length - count);
    const list = new List();
    if (count === 0) return list;
    let head = List.createItem(stack.pop());
    list.tail = head;
    for (let left = count - 1; left > 0; left--) {
      head.prev = { prev: null, next: head, data: stack.pop() };
      head = head.prev;
    }
    list.head = head;
    return list;
  }
}

/** @param {string} text */
const withoutPlus = (text) => (text[0] === '+' ? text.slice(1) : text);

/** @param {string} comment */
const commentText = (comment) => comment.slice(2, comment.length >= 4 && comment.endsWith('*/') ? -2 : undefined);

module.exports = { Builder };
