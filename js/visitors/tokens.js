'use strict';

// Token lists: the values of custom properties, and of whatever has no typed node.

/** @import { Node, Token, Write } from './wire.d.ts' */
/** @import { Codec, Reader } from './codec.js' */

const { byType, fail, field, inValue, items, optional, recursive } = require('./checks.js');
const { Input, complete, functionName, ident, isWord, readAll, splitCommas, string, tagged } = require('./codec.js');
const text = require('./text.js');
const { color, readColor } = require('./values/color.js');
const { url } = require('./values/image.js');
const { angle, integer, lengthValue, number, percentage, resolution, time } = require('./values/quantities.js');

/** @type {Record<string, Codec>} The values that stand beside tokens, by kind and type. */
const VALUES = { length: lengthValue, angle, time, resolution, url };

/** @type {Record<string, [open: string, close: string]>} */
const BLOCKS = {
  parens: ['parenthesis-block', 'close-parenthesis'],
  brackets: ['square-bracket-block', 'close-square-bracket'],
  braces: ['curly-bracket-block', 'close-curly-bracket'],
};

/** The tokens that have no value. */
const PUNCTUATION = {
  comma: ',',
  colon: ':',
  semicolon: ';',
  cdo: '<!--',
  cdc: '-->',
  'include-match': '~=',
  'dash-match': '|=',
  'prefix-match': '^=',
  'suffix-match': '$=',
  'substring-match': '*=',
  'parenthesis-block': '(',
  'close-parenthesis': ')',
  'square-bracket-block': '[',
  'close-square-bracket': ']',
  'curly-bracket-block': '{',
  'close-curly-bracket': '}',
  'white-space': ' ',
  comment: '',
  // Only a query that can never match holds one, and this keeps it so.
  'bad-string': '!',
};

/** @param {Node} value */
const asToken = (value) => ({ type: 'token', value });
const whitespace = () => asToken({ type: 'white-space', value: ' ' });

/**
 * Brackets are tokens of the list itself.
 * @param {Token[]} tokens
 * @param {Node[]} list
 */
function readTokens(tokens, list = []) {
  tokens.forEach((token, index) => {
    if (token.spaced && index > 0 && token.kind !== 'blank') list.push(whitespace());
    const block = BLOCKS[token.kind];
    if (block) {
      list.push(asToken({ type: block[0] }));
      readTokens(token.children ?? [], list).push(asToken({ type: block[1] }));
    } else {
      list.push(readToken(token));
    }
  });
  return list;
}

/** @type {(token: Token) => Node} */
function readToken(token) {
  const { kind, text: value } = token;
  if (token.color && kind !== 'ident') return { type: 'color', value: readColor(token.color) };
  if (Object.hasOwn(VALUES, kind)) return { type: kind, value: readAll(VALUES[kind], [token]) };
  switch (kind) {
    case 'function':
      return readFunction(token);
    case 'ident':
      return value.startsWith('--') ? { type: 'dashed-ident', value } : asToken({ type: kind, value });
    case 'number':
      return asToken({ type: kind, value: text.numberOf(token) });
    case 'percentage':
      return asToken({ type: kind, value: readAll(percentage, [token]) });
    case 'dimension':
      return asToken({ type: kind, value: text.numberOf(token), unit: token.unit });
    case 'blank':
      return whitespace();
    case 'bad':
      return asToken({ type: 'bad-string', value });
    case 'delim':
      return asToken(
        value === '<!--' ? { type: 'cdo' } : value === '-->' ? { type: 'cdc' } : { type: kind, value: value[0] },
      );
    default:
      return asToken(Object.hasOwn(PUNCTUATION, kind) ? { type: kind } : { type: kind, value });
  }
}

/** Where CSS modules take a name from. */
const origin = tagged('global', { file: string });

/** @param {Reader} input */
function readReference(input) {
  const name = input.take(ident);
  return name?.startsWith('--')
    ? complete({ ident: name, from: input.eat('from') ? input.take(origin) : null })
    : undefined;
}

/** @type {Write} */
const writeReference = (node) =>
  field(node, 'ident', text.dashedIdent) + optional(node, 'from', (from) => ` from ${origin.write(from)}`, '');

/** @param {Reader} input */
function readEnvironmentName(input) {
  const reference = input.take({ read: readReference });
  if (reference) return { type: 'custom', ...reference };
  const value = input.take(ident);
  return value && { type: /^(safe-area-inset|viewport-segment)-[a-z]+$/.test(value) ? 'ua' : 'unknown', value };
}

/** @param {Token} token */
function readFunction(token) {
  const [name, children = []] = [functionName(token), token.children];
  if (name === 'var' || name === 'env') {
    const input = new Input(children);
    const head =
      name === 'var'
        ? { name: readReference(input) }
        : { name: readEnvironmentName(input), indices: input.takeAll(integer) };
    if (head.name && input.isDone) return { type: name, value: { ...head, fallback: null } };
    if (head.name && input.eat(','))
      return { type: name, value: { ...head, fallback: readTokens(children.slice(input.index)) } };
  }
  const unresolved = readUnresolvedColor(name, children);
  if (unresolved) return { type: 'unresolved-color', value: unresolved };
  return { type: 'function', value: { name: token.text, arguments: readTokens(children) } };
}

/**
 * A colour that is known but for its alpha, or `light-dark()` of anything.
 * @param {string} type
 * @param {Token[]} children
 */
function readUnresolvedColor(type, children) {
  if (type === 'light-dark') {
    const [light, dark, extra] = splitCommas(children);
    return dark && !extra ? { type, light: readTokens(light), dark: readTokens(dark) } : undefined;
  }
  const kinds = { rgb: 'number,number,number', hsl: 'number,percentage,percentage' }[type];
  const channels = children.slice(0, 3);
  if (!isWord(children[3], '/') || channels.map((token) => token.kind).join() !== kinds) return undefined;
  const entries = channels.map((token, index) => [type[index], text.numberOf(token)]);
  return { type, ...Object.fromEntries(entries), alpha: readTokens(children.slice(4)) };
}

/** @type {Write} */
function delimiter(value) {
  if (value === '\\') return '\\\n';
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are delimiters too
  return /^[!#$%&*+\-./<=>?@^`|~,:;\x01-\x08\x0B\x0E-\x1F\x7F]$/.test(text.raw(value))
    ? value
    : fail('one punctuation mark', value);
}

/** @type {(sigil: string, write: Write) => Write} */
const after = (sigil, write) => inValue((value) => sigil + write(value));

const writePlainToken = byType({
  ident: inValue(text.ident),
  'at-keyword': after('@', text.ident),
  hash: after('#', text.name),
  'id-hash': after('#', text.name),
  string: inValue(text.string),
  'unquoted-url': inValue((value) => `url(${text.string(value)})`),
  delim: inValue(delimiter),
  number: inValue(number.write),
  percentage: inValue(percentage.write),
  dimension: (node) => field(node, 'value', text.number) + field(node, 'unit', text.unit),
  function: inValue((value) => `${text.ident(value)}(`),
  ...Object.fromEntries(Object.entries(PUNCTUATION).map(([type, css]) => [type, () => css])),
});

/** @type {Write} */
const writeFallback = (node) => optional(node, 'fallback', (fallback) => `,${writeTokens(fallback)}`, '');

/** @type {(node: Node, suffix: string) => string} */
function writeOpenColor(node, suffix) {
  const [a, b, c] = [...node.type].map((key) => field(node, key, text.number));
  return `${node.type}(${a} ${b}${suffix} ${c}${suffix}/${field(node, 'alpha', writeTokens)})`;
}

const writeEnvironmentName = byType({ ua: inValue(text.ident), unknown: inValue(text.ident), custom: writeReference });

/** @type {Write} */
function writeEnvironmentVariable(node) {
  const indices = optional(node, 'indices', (list) => items(list, text.integer), []);
  return `env(${[field(node, 'name', writeEnvironmentName), ...indices].join(' ')}${writeFallback(node)})`;
}

const writeTyped = byType({
  token: inValue(writePlainToken),
  color: inValue(color.write),
  'dashed-ident': inValue(text.dashedIdent),
  function: inValue((node) => `${field(node, 'name', text.ident)}(${field(node, 'arguments', writeTokens)})`),
  var: inValue((node) => `var(${field(node, 'name', writeReference)}${writeFallback(node)})`),
  env: inValue(writeEnvironmentVariable),
  'unresolved-color': inValue(
    byType({
      rgb: (node) => writeOpenColor(node, ''),
      hsl: (node) => writeOpenColor(node, '%'),
      'light-dark': (node) => `light-dark(${field(node, 'light', writeTokens)},${field(node, 'dark', writeTokens)})`,
    }),
  ),
  'animation-name': inValue(tagged('none', { ident, string }).write),
  ...Object.fromEntries(Object.entries(VALUES).map(([type, codec]) => [type, inValue(codec.write)])),
});

/** @type {Write} */
const writeToken = (node) => (node?.raw === undefined ? writeTyped(node) : field(node, 'raw', text.raw));

/** @type {Record<string, string>} */
const CLOSERS = { '(': ')', '[': ']', '{': '}' };

/** @type {Write} */
const writeTokens = recursive((list) => {
  const pieces = items(list, writeToken);
  // An unmatched bracket would reach outside the list.
  const open = [];
  for (const [index, piece] of pieces.entries()) {
    if (list[index].type !== 'token' || list[index].raw !== undefined) continue;
    const { type } = list[index].value;
    if (type === 'function' || type.endsWith('-block')) open.push(CLOSERS[piece.slice(-1)]);
    else if (type.startsWith('close-') && open.pop() !== piece) fail('a list whose brackets match', list);
  }
  return open.length > 0 ? fail('a list whose brackets match', list) : text.concat(pieces);
});

module.exports = { origin, readToken, readTokens, writeEnvironmentVariable, writeToken, writeTokens };
