'use strict';

// Rules to their nodes. write-rule.js is the way back.

/** @import { Node, Rule } from './wire.d.ts' */
/** @import { Definitions } from './plan.js' */

const { commaList, complete, ident, readAll, string, tagged } = require('./codec.js');
const { readContainerQuery, readMediaList, readSupportsCondition } = require('./conditions.js');
const { readBlock } = require('./declarations.js');
const { featureValues, fontFace, fontPalette, registration, viewTransition } = require('./descriptors.js');
const { keyframeOffsets, layerName, namespace, pageSelectors, readImport } = require('./preludes.js');
const { readSelector } = require('./selectors.js');
const { readComponent, readTokenList } = require('./syntax.js');
const { cssOf, splitPrefix } = require('./text.js');
const { readTokens } = require('./tokens.js');
const { family } = require('./values/fonts.js');

/** @param {Rule} rule */
const nameOf = (rule) => readAll(ident, rule.prelude);

/** @param {Rule} rule */
const declarationsOf = (rule) => readBlock(rule.declarations);

/** @param {import('./wire.d.ts').Part[][]} selectors */
const scopeLimit = (selectors) => (selectors.length > 0 ? selectors.map(readSelector) : null);

/** @param {Rule} rule */
function readFeatureBlocks(rule) {
  // The node has no room for `font-display`.
  if (rule.declarations?.length) return undefined;
  const blocks = [...new Set(rule.rules.map(({ name }) => name))].map((name) => {
    const named = rule.rules.filter((block) => block.name === name);
    const declarations = featureValues.read(named.flatMap((block) => block.declarations ?? []));
    return [name, complete({ name, declarations, loc: { ...named[0].loc } })];
  });
  return complete(Object.fromEntries(blocks));
}

/**
 * For each type of node: the kind of rule that it is for, and its fields but for `loc`. A rule has the
 * first type whose fields can all be read. `rules` reads its child rules.
 * @type {Record<string, [kind: string, read: (rule: Rule, rules: () => Node[]) => Node]>}
 */
const RULE_TYPES = {
  style: [
    'Style',
    (rule, rules) => ({
      selectors: rule.selectors.map(readSelector),
      declarations: declarationsOf(rule),
      rules: rules(),
    }),
  ],
  'nested-declarations': ['Declarations', (rule) => ({ declarations: declarationsOf(rule) })],
  media: ['Media', (rule, rules) => ({ query: readMediaList(rule.prelude), rules: rules() })],
  supports: ['Supports', (rule, rules) => ({ condition: readSupportsCondition(rule.prelude), rules: rules() })],
  container: ['Container', (rule, rules) => ({ ...readContainerQuery(rule.prelude), rules: rules() })],
  scope: [
    'Scope',
    (rule, rules) => ({ scopeStart: scopeLimit(rule.selectors), scopeEnd: scopeLimit(rule.scopeEnd), rules: rules() }),
  ],
  'starting-style': ['StartingStyle', (_, rules) => ({ rules: rules() })],
  'moz-document': [
    'Document',
    (rule, rules) =>
      /^-moz-document url-prefix\((""|)\)$/.test(`${rule.name} ${cssOf(rule.prelude)}`) && { rules: rules() },
  ],
  'layer-statement': ['Layer', (rule) => !rule.declarations && { names: readAll(commaList(layerName), rule.prelude) }],
  'layer-block': ['Layer', (rule, rules) => ({ name: readAll(layerName, rule.prelude) ?? null, rules: rules() })],
  import: ['Import', (rule) => readImport(rule.prelude)],
  namespace: ['Namespace', (rule) => readAll(namespace, rule.prelude)],
  'custom-media': [
    'CustomMedia',
    ({ prelude: [name, ...query] }) => ({ name: name.text, query: readMediaList(query) }),
  ],
  keyframes: [
    'Keyframes',
    (rule) => ({
      name: readAll(tagged('', { ident, custom: string }), rule.prelude) ?? {
        type: 'unknown',
        value: readTokens(rule.prelude),
      },
      keyframes: rule.rules.map((frame) => ({
        selectors: readAll(keyframeOffsets, frame.prelude) ?? [{ type: 'unknown', value: readTokens(frame.prelude) }],
        declarations: declarationsOf(frame),
        loc: { ...frame.loc },
      })),
      vendorPrefix: splitPrefix(rule.name)[0],
    }),
  ],
  page: [
    'Page',
    (rule) => ({
      selectors: rule.prelude.length > 0 ? readAll(pageSelectors, rule.prelude) : [],
      declarations: declarationsOf(rule),
      rules: rule.rules.map((box) => ({ marginBox: box.name, declarations: declarationsOf(box), loc: { ...box.loc } })),
    }),
  ],
  'font-face': ['FontFace', (rule) => ({ properties: fontFace.read(rule.declarations) })],
  'font-palette-values': [
    'FontPaletteValues',
    (rule) => ({ name: nameOf(rule), properties: fontPalette.read(rule.declarations) }),
  ],
  'font-feature-values': [
    'FontFeatureValues',
    (rule) => ({ name: readAll(commaList(family), rule.prelude), rules: readFeatureBlocks(rule) }),
  ],
  'view-transition': ['ViewTransition', (rule) => ({ properties: viewTransition.read(rule.declarations) })],
  property: [
    'Property',
    (rule) => ({ name: nameOf(rule), ...(registration.read(rule.declarations) ?? { syntax: undefined }) }),
  ],
  'counter-style': ['CounterStyle', (rule) => ({ name: nameOf(rule), declarations: declarationsOf(rule) })],
  'position-try': ['PositionTry', (rule) => ({ name: nameOf(rule), declarations: declarationsOf(rule) })],
  viewport: ['Viewport', (rule) => ({ vendorPrefix: splitPrefix(rule.name)[0], declarations: declarationsOf(rule) })],
  unknown: [
    'Unknown',
    ({ name, prelude, tokens, declarations }) =>
      !declarations && { name, prelude: readTokens(prelude), block: tokens && readTokens(tokens) },
  ],
};

/** @type {Map<string, string[]>} */
const TYPES_OF_KIND = new Map();
for (const [type, [kind]] of Object.entries(RULE_TYPES))
  TYPES_OF_KIND.set(kind, [...(TYPES_OF_KIND.get(kind) ?? []), type]);

/**
 * A rule that fits no other type, such as `@function`, is a custom one too.
 * @param {Rule} rule
 * @param {Definitions} definitions
 * @returns {Node}
 */
function readRule(rule, definitions) {
  const rules = () => rule.rules.map((child) => readRule(child, definitions));
  const loc = { ...rule.loc };
  const definition = rule.kind === 'Unknown' && !rule.tokens ? definitions.get(rule.name) : undefined;
  for (const type of definition ? [] : (TYPES_OF_KIND.get(rule.kind) ?? [])) {
    const fields = RULE_TYPES[type][1](rule, rules);
    if (fields && complete(fields)) return { type, value: Object.assign(fields, { loc }) };
  }
  const typed = definition?.syntax && readComponent(definition.syntax, rule.prelude);
  const prelude = typed ?? (rule.prelude.length > 0 ? readTokenList(rule.prelude) : null);
  const body = rule.declarations && readBody(rule, definition?.body, rules());
  return { type: 'custom', value: { name: rule.name, prelude, body, loc } };
}

/**
 * @param {Rule} rule
 * @param {string | undefined} defined What the definition says that the block holds.
 * @param {Node[]} rules
 */
function readBody(rule, defined, rules) {
  const isGroup = rule.kind === 'Unknown' ? defined !== 'declaration-list' : rule.kind === 'Document';
  if (!isGroup && rules.length === 0) return { type: 'declaration-list', value: declarationsOf(rule) };
  const own = { type: 'nested-declarations', value: { declarations: declarationsOf(rule), loc: { ...rule.loc } } };
  return { type: 'rule-list', value: rule.declarations?.length ? [own, ...rules] : rules };
}

module.exports = { RULE_TYPES, readRule };
