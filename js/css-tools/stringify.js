'use strict';

const { checkDepth } = require('../depth.js');
const { invalidArgument } = require('../schema.js');
const { LAYOUTS, atRuleHead } = require('./at-rules.js');

/** The rows of a grid line up under its first. */
const GRID_INDENT = ' '.repeat('grid-template-areas: '.length);

/** @type {typeof import('./index.d.ts').stringify} */
function stringify(tree, options) {
  const rules = tree?.stylesheet?.rules;
  if (!Array.isArray(rules)) throw invalidArgument('Expected a stylesheet node, which has `stylesheet.rules`');
  if (options?.compress) return compressAll(rules, 0);
  const step = typeof options?.indent === 'string' ? options.indent : '  ';
  return rules.map((rule) => format(rule, step, 0)).join('\n\n');
}

/** @param {any} node */
function layoutOf(node) {
  const layout = LAYOUTS.get(node?.type);
  if (!layout) throw invalidArgument(`Unknown node type: ${node?.type}`);
  return layout;
}

/**
 * The contents of an at-rule's block, or nothing for a statement.
 * @type {(node: any, layout: import('./at-rules.js').Layout) => any[] | undefined}
 */
function contentsOf(node, { body, isBlockOptional }) {
  return body && (node[body] ?? (isBlockOptional ? undefined : []));
}

/** @type {(nodes: any[], depth: number) => string} */
function compressAll(nodes, depth) {
  checkDepth(depth);
  let css = '';
  for (const node of nodes) css += compress(node, depth + 1);
  return css;
}

/** @type {(node: any, depth: number) => string} */
function compress(node, depth) {
  switch (node?.type) {
    case 'comment':
      return '';
    case 'declaration':
      return `${node.property}:${node.value};`;
    case 'rule':
      return node.declarations?.length ? `${node.selectors.join(',')}{${compressAll(node.declarations, depth)}}` : '';
    case 'keyframe':
      return `${node.values.join(',')}{${compressAll(node.declarations ?? [], depth)}}`;
    default: {
      const layout = layoutOf(node);
      const head = atRuleHead(node, layout);
      const contents = contentsOf(node, layout);
      return contents ? `${head === '@page' ? '@page ' : head}{${compressAll(contents, depth)}}` : `${head};`;
    }
  }
}

/**
 * @param {any} node
 * @param {string} step One level of indentation.
 * @param {number} depth
 * @returns {string}
 */
function format(node, step, depth) {
  checkDepth(depth);
  const indent = step.repeat(depth);
  /** @type {(nodes: any[], separator: string) => string} */
  const inner = (nodes, separator) => nodes.map((child) => format(child, step, depth + 1)).join(separator);

  switch (node?.type) {
    case 'comment':
      return `${indent}/*${node.comment}*/`;
    case 'declaration': {
      const isGrid = node.property === 'grid-template-areas';
      const value = isGrid ? node.value.split('\n').join(`\n${GRID_INDENT}${indent}`) : node.value;
      return `${indent}${node.property}: ${value};`;
    }
    case 'rule':
      if (!node.declarations?.length) return '';
      return `${indent}${node.selectors.join(`,\n${indent}`)} {\n${inner(node.declarations, '\n')}\n${indent}}`;
    case 'keyframe':
      return `${indent}${node.values.join(', ')} {\n${inner(node.declarations ?? [], '\n')}\n${indent}}\n`;
  }

  const layout = layoutOf(node);
  const margin = layout.isFlush ? '' : indent;
  const head = margin + atRuleHead(node, layout);
  const contents = contentsOf(node, layout);
  if (!contents) return `${head};`;
  if (node.type === 'keyframes') return `${head} {\n${inner(contents, '\n')}}`;
  const isDense = layout.body === 'declarations' || (node.type === 'at-rule' && contents.every(isLeaf));
  return `${head}${node.type === 'document' ? '  ' : ' '}{\n${inner(contents, isDense ? '\n' : '\n\n')}\n${margin}}`;
}

/** @param {any} node */
const isLeaf = (node) => node?.type === 'declaration' || node?.type === 'comment';

module.exports = { stringify };
