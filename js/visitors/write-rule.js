'use strict';

// Nodes to drafts, which src/visit/drafts.rs makes rules of.

/** @import { Draft, Node, Write } from './wire.d.ts' */

const { choice, field, items, joined, optional, recursive } = require('./checks.js');
const { ident, string, tagged } = require('./codec.js');
const { writeContainerCondition, writeMediaList, writeSupportsCondition } = require('./conditions.js');
const { writeBlock } = require('./declarations.js');
const { featureValues, fontFace, fontPalette, registration, viewTransition } = require('./descriptors.js');
const { keyframeOffsets, layerName, namespace, pageSelectors, writeImport } = require('./preludes.js');
const { writeSelectors } = require('./selectors.js');
const { writeComponent } = require('./syntax.js');
const text = require('./text.js');
const { writeTokens } = require('./tokens.js');
const { family } = require('./values/fonts.js');

/**
 * A rule as text, with its children still inside it.
 * @typedef {object} Outline
 * @property {string} css
 * @property {Node} [loc]
 * @property {string[]} [declarations]
 * @property {string[]} [important]
 * @property {(Outline | null)[]} [rules]
 */

/** @param {Node} node */
const declarationsOf = (node) => optional(node, 'declarations', writeBlock, { declarations: [] });

/** @type {(node: Node) => Pick<Outline, 'rules'>} */
const rulesOf = (node) => ({ rules: optional(node, 'rules', (list) => items(list, outlineOf), []) });

/** @type {(name: string, prelude: Write) => (node: Node) => Outline} */
const group = (name, prelude) => (node) => ({ css: `@${name} ${prelude(node)}{}`, ...rulesOf(node) });

/** @type {(name: string, prelude: Write) => (node: Node) => Outline} */
const statement = (name, prelude) => (node) => ({ css: `@${name} ${prelude(node)};` });

/** @type {Write} */
const dashedName = (node) => field(node, 'name', text.dashedIdent);

/** @type {Write} */
const prefixOf = (node) => field(node, 'vendorPrefix', text.prefix);

const keyframesName = tagged('', { ident, custom: string, unknown: { read: () => undefined, write: writeTokens } });

/** @type {(node: Node) => Outline} */
const style = (node) => ({
  css: `${field(node, 'selectors', writeSelectors)}{}`,
  ...declarationsOf(node),
  ...rulesOf(node),
});

/** @type {(node: Node) => Outline} */
const keyframe = (node) => ({
  css: `${field(node, 'selectors', keyframeOffsets.write)}{}`,
  loc: node.loc,
  ...declarationsOf(node),
});

/** @type {(node: Node) => Outline} */
const marginBox = (node) => ({
  css: `@${field(node, 'marginBox', text.ident)}{}`,
  loc: node.loc,
  ...declarationsOf(node),
});

/** @type {(node: Node) => Outline} */
const featureBlock = (node) => ({
  css: `@${field(node, 'name', text.ident)}{}`,
  loc: node.loc,
  declarations: field(node, 'declarations', featureValues.write),
});

/** @type {(body: Node) => Partial<Outline>} */
function customBody(body) {
  const holdsRules = field(body, 'type', choice({ 'rule-list': true, 'declaration-list': false }));
  return holdsRules
    ? { rules: field(body, 'value', (list) => items(list, outlineOf)) }
    : field(body, 'value', writeBlock);
}

/** @type {Record<string, (node: Node) => Outline | null>} By the node's type, for its `value`. */
const WRITERS = {
  style,
  nesting: (node) => field(node, 'style', style),
  'nested-declarations': (node) => ({ css: '', ...declarationsOf(node) }),
  media: group('media', (node) => field(node, 'query', writeMediaList)),
  supports: group('supports', (node) => field(node, 'condition', writeSupportsCondition)),
  container: group('container', (node) =>
    text.words(optional(node, 'name', text.ident, ''), optional(node, 'condition', writeContainerCondition, '')),
  ),
  scope: group('scope', (node) =>
    text.words(
      optional(node, 'scopeStart', (list) => `(${writeSelectors(list)})`, ''),
      optional(node, 'scopeEnd', (list) => `to (${writeSelectors(list)})`, ''),
    ),
  ),
  'starting-style': group('starting-style', () => ''),
  'moz-document': group('-moz-document', () => 'url-prefix()'),
  'layer-block': group('layer', (node) => optional(node, 'name', layerName.write, '')),
  'layer-statement': statement('layer', (node) => field(node, 'names', joined(layerName.write, ','))),
  import: statement('import', writeImport),
  namespace: statement('namespace', namespace.write),
  'custom-media': statement('custom-media', (node) => `${dashedName(node)} ${field(node, 'query', writeMediaList)}`),
  keyframes: (node) => ({
    css: `@${prefixOf(node)}keyframes ${field(node, 'name', keyframesName.write)}{}`,
    rules: field(node, 'keyframes', (list) => items(list, keyframe)),
  }),
  page: (node) => ({
    css: `@page ${optional(node, 'selectors', (list) => (list.length === 0 ? '' : pageSelectors.write(list)), '')}{}`,
    ...declarationsOf(node),
    rules: optional(node, 'rules', (list) => items(list, marginBox), []),
  }),
  'font-face': (node) => ({ css: '@font-face{}', declarations: fontFace.write(node) }),
  'font-palette-values': (node) => ({
    css: `@font-palette-values ${dashedName(node)}{}`,
    declarations: fontPalette.write(node),
  }),
  'font-feature-values': (node) => ({
    css: `@font-feature-values ${field(node, 'name', joined(family.write, ','))}{}`,
    rules: optional(node, 'rules', (blocks) => Object.keys(blocks).map((key) => field(blocks, key, featureBlock)), []),
  }),
  'view-transition': (node) => ({ css: '@view-transition{}', declarations: viewTransition.write(node) }),
  property: (node) => ({ css: `@property ${dashedName(node)}{}`, declarations: registration.write(node) }),
  'counter-style': (node) => ({ css: `@counter-style ${field(node, 'name', text.ident)}{}`, ...declarationsOf(node) }),
  'position-try': (node) => ({ css: `@position-try ${dashedName(node)}{}`, ...declarationsOf(node) }),
  viewport: (node) => ({ css: `@${prefixOf(node)}viewport{}`, ...declarationsOf(node) }),
  unknown(node) {
    const head = `@${field(node, 'name', text.ident)} ${optional(node, 'prelude', writeTokens, '')}`;
    return { css: head + optional(node, 'block', (tokens) => `{${writeTokens(tokens)}}`, ';') };
  },
  custom(node) {
    const head = `@${field(node, 'name', text.ident)} ${optional(node, 'prelude', writeComponent, '')}`;
    return optional(node, 'body', (body) => ({ css: `${head}{}`, ...customBody(body) }), { css: `${head};` });
  },
  ignored: () => null,
};

const writerOf = choice(WRITERS);

/** @type {(node: Node) => Outline | null} */
const outlineOf = recursive((node) => {
  const outline = field(node, 'value', field(node, 'type', writerOf));
  return outline && Object.assign(outline, { loc: node.value.loc });
});

/**
 * A `loc` only says which rule a node came from, so a malformed one is just not used.
 * @param {Node} loc
 */
function checkedLoc(loc) {
  const { source_index, line, column } = loc ?? {};
  return [source_index, line, column].every((it) => typeof it === 'number' && it >>> 0 === it)
    ? { source_index, line, column }
    : null;
}

/**
 * @param {(Outline | null)[]} outlines
 * @param {Draft[]} drafts
 */
function flatten(outlines, drafts = []) {
  for (const outline of outlines) {
    if (!outline) continue;
    const { css, loc, declarations, important = [], rules } = outline;
    const draft = {
      css,
      loc: checkedLoc(loc),
      declarations: declarations ?? (rules ? [] : null),
      important,
      descendants: 0,
    };
    const start = drafts.push(draft);
    draft.descendants = flatten(rules ?? [], drafts).length - start;
  }
  return drafts;
}

module.exports = { flatten, outlineOf };
