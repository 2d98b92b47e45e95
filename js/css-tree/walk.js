'use strict';

const { checkDepth } = require('../depth.js');
const { invalidArgument } = require('../schema.js');
const { List, iterate } = require('./list.js');

const BREAK = Symbol('break-walk');
const SKIP = Symbol('skip-node');

const LEAVES = `AnPlusB CDC CDO ClassSelector Combinator Comment Dimension Hash IdSelector Identifier Layer
  NestingSelector Number Operator Percentage Raw String TypeSelector UnicodeRange Url WhiteSpace`;
const LISTS = `Brackets Condition DeclarationList GeneralEnclosed LayerList MediaQueryList Parentheses Selector Value`;

/**
 * For each type: the fields that hold nodes, in source order, and the field of the walk's context that it sets.
 * @type {Map<string, {fields: string[], role?: string}>}
 */
const SHAPES = new Map([
  ['StyleSheet', { fields: ['children'], role: 'stylesheet' }],
  ['Atrule', { fields: ['prelude', 'block'], role: 'atrule' }],
  ['AtrulePrelude', { fields: ['children'], role: 'atrulePrelude' }],
  ['Rule', { fields: ['prelude', 'block'], role: 'rule' }],
  ['SelectorList', { fields: ['children'], role: 'selector' }],
  ['Block', { fields: ['children'], role: 'block' }],
  ['Declaration', { fields: ['value'], role: 'declaration' }],
  ['Function', { fields: ['children'], role: 'function' }],
  ['PseudoClassSelector', { fields: ['children'], role: 'function' }],
  ['PseudoElementSelector', { fields: ['children'], role: 'function' }],
  ['AttributeSelector', { fields: ['name', 'value'] }],
  ['Nth', { fields: ['nth', 'selector'] }],
  ['MediaQuery', { fields: ['condition'] }],
  ['Feature', { fields: ['value'] }],
  ['FeatureFunction', { fields: ['value'] }],
  ['FeatureRange', { fields: ['left', 'middle', 'right'] }],
  ['Ratio', { fields: ['left', 'right'] }],
  ['Scope', { fields: ['root', 'limit'] }],
  ['SupportsDeclaration', { fields: ['declaration'] }],
]);
for (const type of LISTS.split(/\s+/)) SHAPES.set(type, { fields: ['children'] });
for (const type of LEAVES.split(/\s+/)) SHAPES.set(type, { fields: [] });

/** A walk that visits one of these looks in blocks only, not in preludes and values. */
const STATEMENTS = new Set(['Atrule', 'Rule', 'Declaration']);
const OUTLINE = new Map([...SHAPES].filter(([type]) => /^(StyleSheet|Atrule|Rule|Block|DeclarationList)$/.test(type)));

/** @type {(root: any, options: any) => void} */
function walk(root, options) {
  const { enter, leave, visit: only, reverse } = typeof options === 'function' ? { enter: options } : (options ?? {});
  if (typeof enter !== 'function' && typeof leave !== 'function')
    throw invalidArgument('Expected an `enter` or `leave` function');
  if (only && !SHAPES.has(only))
    throw invalidArgument(`Bad value \`${only}\` for \`visit\` option: it is no type of node`);
  const shapes = STATEMENTS.has(only) ? OUTLINE : SHAPES;
  /** @type {Record<string, unknown>} */
  const context = {
    break: BREAK,
    skip: SKIP,
    root,
    stylesheet: null,
    atrule: null,
    atrulePrelude: null,
    rule: null,
    selector: null,
    block: null,
    declaration: null,
    function: null,
  };

  /**
   * Says whether the walk is to stop.
   * @type {(node: any, item: unknown, list: unknown, depth: number) => boolean}
   */
  function visit(node, item, list, depth) {
    checkDepth(depth);
    const signal = only && node.type !== only ? undefined : enter?.call(context, node, item, list);
    if (signal === BREAK || signal === SKIP) return signal === BREAK;
    const shape = shapes.get(node.type);
    if (shape) {
      const { fields, role } = shape;
      const outer = role && context[role];
      if (role) context[role] = node;
      for (let index = 0; index < fields.length; index++) {
        if (visitField(node[fields[reverse ? fields.length - 1 - index : index]], depth + 1)) return true;
      }
      if (role) context[role] = outer;
    }
    return (!only || node.type === only) && leave?.call(context, node, item, list) === BREAK;
  }

  /** @type {(value: any, depth: number) => boolean} */
  function visitField(value, depth) {
    if (!value) return false;
    if (value.type) return visit(value, undefined, undefined, depth);
    if (!Array.isArray(value)) {
      return iterate(value, reverse ? value.tail : value.head, !reverse, (item) =>
        visit(item.data, item, value, depth),
      );
    }
    /** @type {(node: unknown, index: number) => boolean} */
    const visitEntry = (node, index) => index in value && visit(node, index, value, depth);
    return (reverse ? value.findLastIndex(visitEntry) : value.findIndex(visitEntry)) >= 0;
  }

  visit(root, undefined, undefined, 0);
}

/** @type {(root: unknown, test: Function, reverse: boolean) => unknown} */
function first(root, test, reverse) {
  let found = null;
  /** @type {(this: unknown, node: unknown, item: unknown, list: unknown) => unknown} */
  function enter(node, item, list) {
    if (!test.call(this, node, item, list)) return undefined;
    found = node;
    return BREAK;
  }
  walk(root, { enter, reverse });
  return found;
}

/** @type {(root: unknown, test: Function) => unknown} */
const find = (root, test) => first(root, test, false);

/** @type {(root: unknown, test: Function) => unknown} */
const findLast = (root, test) => first(root, test, true);

/** @type {(root: unknown, test: Function) => unknown[]} */
function findAll(root, test) {
  /** @type {unknown[]} */
  const found = [];
  /** @type {(this: unknown, node: unknown, item: unknown, list: unknown) => void} */
  function enter(node, item, list) {
    if (test.call(this, node, item, list)) found.push(node);
  }
  walk(root, enter);
  return found;
}

/** @param {unknown} root */
function toPlainObject(root) {
  walk(root, (/** @type {any} */ node) => {
    if (node.children && !Array.isArray(node.children)) node.children = node.children.toArray();
  });
  return root;
}

/** @param {unknown} root */
function fromPlainObject(root) {
  walk(root, (/** @type {any} */ node) => {
    if (Array.isArray(node.children)) node.children = new List().fromArray(node.children);
  });
  return root;
}

/** @type {(value: any, depth: number) => any} */
function copy(value, depth) {
  if (typeof value !== 'object' || value === null) return value;
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((child) => copy(child, depth + 1));
  if (value instanceof List) return value.map((child) => copy(child, depth + 1));
  if (value.constructor !== Object && !value.type) return value;
  /** @type {Record<string, unknown>} */
  const result = {};
  for (const key of Object.keys(value)) result[key] = copy(value[key], depth + 1);
  return result;
}

/** @param {unknown} node */
const clone = (node) => copy(node, 0);

Object.assign(walk, { break: BREAK, skip: SKIP, find, findLast, findAll });

module.exports = { clone, find, findAll, findLast, fromPlainObject, toPlainObject, walk };
