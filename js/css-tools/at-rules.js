'use strict';

// The at-rules that have a node type of their own. Any other, or one of these whose prelude does not
// fit, is an `at-rule` node.

/**
 * @typedef {object} Layout
 * @property {'rules' | 'declarations' | 'keyframes'} [body] The field that holds the contents of its block.
 * @property {boolean} [isBlockOptional]
 * @property {string} [field] The field that holds its prelude, where that is one string.
 * @property {RegExp} [prelude] What the prelude must be like, before it is trimmed.
 * @property {boolean} [isFlush] It is printed with no indent at any depth, as the original prints it.
 */

const ANY = /./s;
const DASHED = /^\s*--/;

/** @type {Map<string, Layout>} */
const LAYOUTS = new Map([
  ['charset', { field: 'charset', prelude: ANY, isFlush: true }],
  ['import', { field: 'import', prelude: ANY, isFlush: true }],
  ['namespace', { field: 'namespace', prelude: ANY, isFlush: true }],
  ['custom-media', { prelude: /^\s*--\S+\s+\S/, isFlush: true }],
  ['layer', { body: 'rules', isBlockOptional: true, field: 'layer', prelude: ANY }],
  ['media', { body: 'rules', field: 'media', prelude: ANY }],
  ['supports', { body: 'rules', field: 'supports', prelude: ANY }],
  ['container', { body: 'rules', field: 'container', prelude: ANY }],
  ['scope', { body: 'rules', field: 'scope' }],
  ['starting-style', { body: 'rules' }],
  ['font-feature-values', { body: 'rules', field: 'fontFamily', prelude: ANY }],
  ['document', { body: 'rules', field: 'document', prelude: ANY, isFlush: true }],
  ['host', { body: 'rules', isFlush: true }],
  ['keyframes', { body: 'keyframes', field: 'name', isFlush: true }],
  ['font-face', { body: 'declarations', isFlush: true }],
  ['view-transition', { body: 'declarations', isFlush: true }],
  ['counter-style', { body: 'declarations', field: 'name', prelude: ANY, isFlush: true }],
  ['property', { body: 'declarations', field: 'name', prelude: DASHED, isFlush: true }],
  ['position-try', { body: 'declarations', field: 'name', prelude: DASHED, isFlush: true }],
  ['page', { body: 'declarations', isFlush: true }],
  ['page-margin-box', { body: 'declarations' }],
  ['at-rule', { body: 'rules', isBlockOptional: true }],
]);

const VENDORED = /^(-[\w-]+-)?(keyframes|document)$/;
const MARGIN_BOX = /^(?:(?:top|bottom)-(?:center|(?:left|right)(?:-corner)?)|(?:left|right)-(?:top|middle|bottom))$/;

/**
 * The node for an at-rule, without its contents and position, or the reason why there is none.
 * @param {string} name
 * @param {string} text Its prelude.
 * @param {boolean} hasBlock
 * @returns {{type: string, [field: string]: unknown} | string}
 */
function atRuleNode(name, text, hasBlock) {
  const prelude = text.trim();
  const [, vendor, type = name] = VENDORED.exec(name) ?? [];
  const noBrace = `@${type} missing '{'`;
  if (MARGIN_BOX.test(name)) return hasBlock && !prelude ? { type: 'page-margin-box', name } : noBrace;

  const layout = type === 'at-rule' || type === 'page-margin-box' ? undefined : LAYOUTS.get(type);
  if (!layout || layout.prelude?.test(text) === false || (hasBlock && !layout.body)) {
    return { type: 'at-rule', name, prelude };
  }
  if (layout.body && !hasBlock && !layout.isBlockOptional) return noBrace;
  switch (type) {
    case 'keyframes':
      return prelude ? { type, name: prelude, vendor } : '@keyframes missing name';
    case 'document':
      return { type, document: prelude, vendor: vendor ?? '' };
    case 'page':
      return { type, selectors: withoutComments(prelude).split(',').map(trim).filter(Boolean) };
    case 'custom-media': {
      const space = prelude.search(/\s/);
      return { type, name: prelude.slice(0, space), media: prelude.slice(space).trim() };
    }
    default:
      if (layout.field) return { type, [layout.field]: prelude };
      return withoutComments(prelude).trim() ? noBrace : { type };
  }
}

/**
 * What an at-rule is printed with, up to its `{` or `;`.
 * @param {any} node
 * @param {Layout} layout
 */
function atRuleHead(node, layout) {
  switch (node.type) {
    case 'at-rule':
      return head(node.name, node.prelude);
    case 'page-margin-box':
      return head(node.name);
    case 'page':
      return head('page', node.selectors?.join(', '));
    case 'custom-media':
      return head('custom-media', `${node.name} ${node.media}`);
    default: {
      const name = `${node.vendor ?? ''}${node.type}`;
      const prelude = layout.field && node[layout.field];
      return layout.prelude ? `@${name} ${prelude ?? ''}` : head(name, prelude);
    }
  }
}

/** @type {(name: string, prelude?: string) => string} */
const head = (name, prelude) => (prelude ? `@${name} ${prelude}` : `@${name}`);

/** @param {string} text */
const trim = (text) => text.trim();

/**
 * For preludes that can hold no strings.
 * @param {string} text
 */
const withoutComments = (text) => text.replace(/\/\*.*?(?:\*\/|$)/gs, '');

module.exports = { LAYOUTS, atRuleHead, atRuleNode };
