'use strict';

/** @import { Node, Part, Token, Write } from './wire.d.ts' */
/** @import { Codec, Reader } from './codec.js' */

const { byType, choice, field, inValue, items, joined, optional, recursive } = require('./checks.js');
const { commaList, ident, keyword, readAll, spaceList, string } = require('./codec.js');
const text = require('./text.js');
const { readTokens, writeTokens } = require('./tokens.js');

const COMBINATORS = {
  descendant: ' ',
  child: ' > ',
  'next-sibling': ' + ',
  'later-sibling': ' ~ ',
  column: ' || ',
  'deep-descendant': ' >>> ',
  deep: ' /deep/ ',
};

/** @type {Record<string, string>} */
const OPERATORS = { equal: '=', includes: '~=', 'dash-match': '|=', prefix: '^=', suffix: '$=', substring: '*=' };

/** @type {Record<string, string>} */
const MODIFIERS = {
  'case-sensitive': '',
  'ascii-case-insensitive': 'i',
  'explicit-case-sensitive': 's',
  'ascii-case-insensitive-if-in-html-element-in-html-document': '',
};

/** @type {Record<string, string[]>} The prefixed names of each kind that has a `vendorPrefix`. */
const PREFIXED = {
  ':any-link': ['-webkit-any-link', '-moz-any-link'],
  ':autofill': ['-webkit-autofill', '-o-autofill'],
  ':fullscreen': ['-webkit-full-screen', '-moz-full-screen', '-ms-fullscreen'],
  ':placeholder-shown': ['-moz-placeholder', '-ms-input-placeholder'],
  ':read-only': ['-moz-read-only'],
  ':read-write': ['-moz-read-write'],
  '::backdrop': ['-webkit-backdrop'],
  '::file-selector-button': ['-webkit-file-upload-button', '-ms-browse'],
  '::placeholder': ['-webkit-input-placeholder', '-moz-placeholder', '-ms-input-placeholder'],
  '::selection': ['-moz-selection'],
};

/** @type {Map<string, string>} The kind of each pseudo of `PREFIXED`, by its colons and name. */
const PREFIXED_KINDS = new Map(
  Object.entries(PREFIXED).flatMap(([pseudo, names]) => {
    const kind = pseudo.replace(/^:+/, '');
    return [kind, ...names].map((name) => [pseudo.replace(kind, name), kind]);
  }),
);

/** @type {Record<string, string>} */
const SCROLLBAR_PARTS = {
  scrollbar: '-webkit-scrollbar',
  resizer: '-webkit-resizer',
  ...Object.fromEntries(
    ['button', 'track', 'track-piece', 'thumb', 'corner'].map((part) => [part, `-webkit-scrollbar-${part}`]),
  ),
};

const SCROLLBAR_STATE =
  /^(horizontal|vertical|decrement|increment|start|end|(double|single|no)-button|corner-present|window-inactive)$/;

/** @type {Codec} */
const transitionPart = {
  read(input) {
    const name = input.eat('*') ? '*' : (input.take(ident) ?? null);
    return { name, classes: input.takeAll({ read: () => (input.eat('.') ? input.take(ident) : undefined) }) };
  },
  write: (node) =>
    optional(node, 'name', (name) => (name === '*' ? name : text.ident(name)), '') +
    optional(node, 'classes', (list) => items(list, (name) => `.${text.ident(name)}`).join(''), ''),
};

const language = {
  read: (/** @type {Reader} */ input) => input.take(ident) ?? input.take(string),
  write: text.ident,
};

/**
 * The pseudos whose argument is one field of their node.
 * @type {Record<string, [name: string, key: string, codec: Codec]>}
 */
const FUNCTIONS = {
  lang: ['lang', 'languages', commaList(language)],
  dir: ['dir', 'direction', keyword('ltr rtl')],
  state: ['state', 'state', ident],
  part: ['part', 'names', spaceList(ident)],
  'highlight-function': ['highlight', 'name', ident],
  'picker-function': ['picker', 'identifier', ident],
  ...Object.fromEntries(
    ['group', 'image-pair', 'old', 'new'].map((it) => [
      `view-transition-${it}`,
      [`view-transition-${it}`, 'part', transitionPart],
    ]),
  ),
};

/** @type {Record<string, string>} The name of each kind whose argument is one `selector`. */
const AROUND_ONE = {
  slotted: 'slotted',
  local: 'local',
  global: 'global',
  'cue-function': 'cue',
  'cue-region-function': 'cue-region',
};

/** @type {(table: Record<string, string>, value: string) => string | undefined} */
const keyOf = (table, value) => Object.keys(table).find((key) => table[key] === value);

/** @type {(parts: Part[]) => Node[]} */
const readSelector = (parts) => parts.map(readPart);

/** @param {Part} part */
function readPart(part) {
  const { kind: type, name } = part;
  switch (type) {
    case 'combinator':
      return { type, value: name };
    case 'namespace':
      return name === '*' || name === ''
        ? { type, kind: name ? 'any' : 'none' }
        : { type, kind: 'named', prefix: name };
    case 'attribute':
      return readAttribute(part);
    case 'pseudo':
      return { type: part.isElement ? 'pseudo-element' : 'pseudo-class', ...readPseudo(part) };
    default:
      return name === undefined ? { type } : { type, name };
  }
}

/** @param {Part} part */
function readAttribute({ namespace: prefix, name, operator, value, modifier }) {
  const namespace = prefix === '*' ? { type: 'any' } : prefix ? { type: 'specific', prefix, url: prefix } : null;
  const caseSensitivity = keyOf(MODIFIERS, modifier) ?? modifier;
  return {
    type: 'attribute',
    namespace,
    name,
    operation: operator ? { operator: keyOf(OPERATORS, operator), value, caseSensitivity } : null,
  };
}

/** @param {Part} part */
function readPseudo({ name, isElement, isStandard, nth, selectors, tokens }) {
  if (nth)
    return {
      kind: name,
      a: nth[0],
      b: nth[1],
      ...(name.endsWith('child') && { of: selectors?.map(readSelector) ?? null }),
    };
  if (selectors) return readAroundSelectors(name, selectors.map(readSelector));
  if (tokens) return readFunction(name, tokens);
  const kind = PREFIXED_KINDS.get((isElement ? '::' : ':') + name);
  if (kind) return { kind, vendorPrefix: text.splitPrefix(name)[0] };
  const scrollbar = isElement ? keyOf(SCROLLBAR_PARTS, name) : SCROLLBAR_STATE.exec(name)?.[0];
  if (scrollbar) return { kind: 'webkit-scrollbar', value: scrollbar };
  if (name === 'host') return { kind: name, selectors: null };
  return isStandard ? { kind: name } : { kind: 'custom', name };
}

/**
 * @param {string} name
 * @param {Node[][]} selectors
 */
function readAroundSelectors(name, selectors) {
  const single = selectors.length === 1 && keyOf(AROUND_ONE, name);
  if (single) return { kind: single, selector: selectors[0] };
  if (name === 'host' && selectors.length === 1) return { kind: name, selectors: selectors[0] };
  if (name === 'has') return { kind: name, selectors: selectors.map(anchored) };
  if (/^(not|is|where)$/.test(name)) return { kind: name, selectors };
  const [vendorPrefix, kind] = text.splitPrefix(name);
  return kind === 'any' ? { kind, vendorPrefix, selectors } : { kind: 'custom-selectors', name, selectors };
}

/**
 * In `:has()`, a first `:scope` stands for the anchor. One that was written there must not be taken for it.
 * @param {Node[]} selector
 */
function anchored([first, ...rest]) {
  if (first.type === 'combinator') return [{ type: 'pseudo-class', kind: 'scope' }, first, ...rest];
  return [first.kind === 'scope' ? { ...first, kind: 'custom', name: 'scope' } : first, ...rest];
}

/**
 * @param {string} name
 * @param {Token[]} tokens
 */
function readFunction(name, tokens) {
  for (const [kind, [written, key, codec]] of Object.entries(FUNCTIONS)) {
    const argument = written === name && tokens.length > 0 ? readAll(codec, tokens) : undefined;
    if (argument !== undefined && !(Array.isArray(argument) && argument.includes(''))) return { kind, [key]: argument };
  }
  return { kind: 'custom-function', name, arguments: readTokens(tokens) };
}

/** @type {Write} */
function writeAttribute(node) {
  const writeNamespace = byType({ any: () => '*|', specific: (it) => `${field(it, 'prefix', text.ident)}|` });
  const writeModifier = (/** @type {Node} */ value) =>
    Object.hasOwn(MODIFIERS, value) ? MODIFIERS[value] : text.ident(value);
  /** @type {Write} */
  const writeOperation = (it) =>
    field(it, 'operator', choice(OPERATORS)) +
    field(it, 'value', text.string) +
    optional(it, 'caseSensitivity', writeModifier, '');
  return `[${optional(node, 'namespace', writeNamespace, '')}${field(node, 'name', text.ident)}${optional(node, 'operation', writeOperation, '')}]`;
}

/** @type {Write} */
function writeNth(node) {
  const [step, offset] = [field(node, 'a', text.integer), field(node, 'b', text.integer)];
  return `${step}n${node.b < 0 ? '' : '+'}${offset}${optional(node, 'of', (list) => ` of ${writeSelectors(list)}`, '')}`;
}

/** @type {Write} */
function writeRelative(selector) {
  const css = writeSelector(selector);
  return selector[0].kind === 'scope' && selector[1]?.type === 'combinator' ? css.slice(':scope'.length) : css;
}

/**
 * @param {Node} node
 * @param {string} colons
 */
function writePseudo(node, colons) {
  const kind = field(node, 'kind', text.ident);
  /** @type {(name: string, key: string, write: Write) => string} */
  const around = (name, key, write) => `${colons}${name}(${field(node, key, write)})`;
  const name = () => field(node, 'name', text.ident);
  if (Object.hasOwn(FUNCTIONS, kind)) return around(FUNCTIONS[kind][0], FUNCTIONS[kind][1], FUNCTIONS[kind][2].write);
  if (Object.hasOwn(AROUND_ONE, kind)) return around(AROUND_ONE[kind], 'selector', writeSelector);
  if (kind.startsWith('nth-')) return `:${kind}(${writeNth(node)})`;
  switch (kind) {
    case 'custom':
      return colons + name();
    case 'custom-function':
      return around(name(), 'arguments', writeTokens);
    case 'custom-selectors':
      return around(name(), 'selectors', writeSelectors);
    case 'not':
    case 'is':
    case 'where':
    case 'any':
      return around(field(node, 'vendorPrefix', text.prefix) + kind, 'selectors', writeSelectors);
    case 'has':
      return around(kind, 'selectors', joined(writeRelative, ','));
    case 'host':
      return node.selectors ? around(kind, 'selectors', writeSelector) : ':host';
    case 'webkit-scrollbar':
      return colons + field(node, 'value', colons === '::' ? choice(SCROLLBAR_PARTS) : text.ident);
    default: {
      const prefix = field(node, 'vendorPrefix', text.prefix);
      return colons + ((prefix && PREFIXED[colons + kind]?.find((name) => name.startsWith(prefix))) || prefix + kind);
    }
  }
}

const namespaceKinds = choice({
  none: () => '',
  any: () => '*',
  named: (/** @type {Node} */ node) => field(node, 'prefix', text.ident),
});

const writePart = byType({
  type: (node) => field(node, 'name', text.ident),
  class: (node) => `.${field(node, 'name', text.ident)}`,
  id: (node) => `#${field(node, 'name', text.ident)}`,
  universal: () => '*',
  nesting: () => '&',
  combinator: inValue(choice(COMBINATORS)),
  namespace: (node) => `${field(node, 'kind', namespaceKinds)(node)}|`,
  attribute: writeAttribute,
  'pseudo-class': (node) => writePseudo(node, ':'),
  'pseudo-element': (node) => writePseudo(node, '::'),
});

/** @type {Write} */
const writeSelector = recursive((parts) => {
  /** @type {Node} */
  let previous;
  return joined((part) => {
    const css = writePart(part);
    // Right after another name, that of an element would become part of it.
    const isLate = part.type === 'type' && previous && previous.type !== 'combinator' && previous.type !== 'namespace';
    previous = part;
    return isLate ? `:is(${css})` : css;
  }, '')(parts);
});

const writeSelectors = joined(writeSelector, ',');

module.exports = { readSelector, writeSelector, writeSelectors };
