'use strict';

// Media, container and supports conditions.

/** @import { Node, Token, Write } from './wire.d.ts' */
/** @import { Codec } from './codec.js' */

const { byType, choice, field, flag, inValue, items, joined, optional, recursive } = require('./checks.js');
const {
  Input,
  complete,
  functionName,
  ident,
  isWord,
  keyword,
  ofKind,
  readAll,
  single,
  splitCommas,
  tagged,
} = require('./codec.js');
const { readDeclaration, readPropertyId, writeDeclaration, writeNames } = require('./declarations.js');
const text = require('./text.js');
const { readToken, readTokens, writeEnvironmentVariable, writeTokens } = require('./tokens.js');
const { integer, length, number, ratio, resolution } = require('./values/quantities.js');

const joiner = keyword('and or');

/**
 * Reads `not`, `and` and `or`, which all conditions share. `undefined` if the tokens are no condition.
 * @param {Token[]} tokens
 * @param {(token: Token) => Node} readTest
 * @param {(operator: string, conditions: Node[]) => Node} join
 * @returns {Node}
 */
function readCondition(
  tokens,
  readTest,
  join = (operator, conditions) => ({ type: 'operation', operator, conditions }),
) {
  /** @param {Token} token */
  const operand = (token) => {
    if (token.kind === 'parens') return readCondition(token.children ?? [], readTest, join) ?? readTest(token);
    return token.kind === 'function' ? readTest(token) : undefined;
  };
  if (tokens.length === 1) return operand(tokens[0]);
  if (tokens.length === 2)
    return isWord(tokens[0], 'not') ? complete({ type: 'not', value: operand(tokens[1]) }) : undefined;
  const operator = readAll(joiner, tokens.slice(1, 2));
  const alternates = tokens.every((token, index) =>
    index % 2 === 1 ? isWord(token, operator) : token.children !== undefined,
  );
  const conditions =
    operator &&
    alternates &&
    tokens.length % 2 === 1 &&
    complete(tokens.filter((_, index) => index % 2 === 0).map(operand));
  return conditions ? join(operator, conditions) : undefined;
}

/**
 * A writer for conditions, given those for tests. A test writes its own parentheses.
 * @param {Record<string, Write>} tests
 * @returns {Write}
 */
function conditionWriter(tests) {
  /** @type {Write} */
  const operand = recursive((node) => (Object.hasOwn(tests, node?.type) ? write(node) : `(${write(node)})`));
  /** @type {(node: Node, key: string, operator: string) => string} */
  const join = (node, key, operator) => field(node, key, joined(operand, ` ${operator} `));
  const write = byType({
    ...tests,
    not: (node) => `not ${field(node, 'value', operand)}`,
    operation: (node) => join(node, 'conditions', field(node, 'operator', joiner.write)),
    and: (node) => join(node, 'value', 'and'),
    or: (node) => join(node, 'value', 'or'),
  });
  return write;
}

/** @type {Record<string, string>} */
const SIGNS = {
  equal: '=',
  'greater-than': '>',
  'greater-than-equal': '>=',
  'less-than': '<',
  'less-than-equal': '<=',
};

/** The features that have `min-` and `max-` forms. */
const RANGE_FEATURE =
  /^(-webkit-)?(device-)?(width|height|aspect-ratio|pixel-ratio|(inline|block)-size|resolution|color|color-index|monochrome|(horizontal|vertical)-viewport-segments)$/;

const env = single(
  (token) => (functionName(token) === 'env' && readToken(token).type === 'env' ? readToken(token).value : undefined),
  writeEnvironmentVariable,
);
const bit = ofKind(
  'number',
  (token) => ({ 0: false, 1: true })[token.text],
  (value) => (flag(value) ? '1' : '0'),
);
const anyValue = tagged('', { number, length, resolution, ratio, ident, env, integer, boolean: bit });

/**
 * A bare number means what the feature makes of it.
 * @param {string} name
 * @param {Token[]} tokens
 */
function readValue(name, tokens) {
  /** @type {[RegExp, string, Codec][]} */
  const types = [
    [/(width|height|-size)$/, 'length', length],
    [/aspect-ratio$/, 'ratio', ratio],
    [/^(color|color-index|monochrome|.*-segments)$/, 'integer', integer],
    [/^grid$/, 'boolean', bit],
  ];
  const [, type, codec] = types.find(([pattern]) => pattern.test(name)) ?? [];
  return (
    (codec && complete({ type, value: readAll(codec, tokens) })) ??
    readAll(anyValue, tokens) ??
    complete({ type: 'ratio', value: readAll(ratio, tokens) })
  );
}

/**
 * Splits at `<`, `>=` and their kin.
 * @param {Token[]} tokens
 */
function splitComparisons(tokens) {
  /** @type {[Token[][], string[]]} */
  const [operands, signs] = [[[]], []];
  for (const token of tokens) {
    const last = operands[operands.length - 1];
    if (!['<', '>', '='].some((sign) => isWord(token, sign))) last.push(token);
    else if (last.length === 0 && signs.length > 0 && !token.spaced) signs[signs.length - 1] += token.text;
    else {
      signs.push(token.text);
      operands.push([]);
    }
  }
  return { operands, signs };
}

/** @param {Token[]} tokens What is inside the parentheses. */
function readFeature(tokens) {
  const nameOf = (/** @type {Token[]} */ list) => {
    const name = readAll(ident, list);
    return name?.startsWith('--') ? name : name?.toLowerCase();
  };
  const operatorOf = (/** @type {string} */ sign) => Object.keys(SIGNS).find((key) => SIGNS[key] === sign);
  const first = nameOf(tokens.slice(0, 1));
  if (first && tokens.length === 1) return { type: 'boolean', name: first };
  if (first && isWord(tokens[1], ':')) {
    const [, prefix = '', bound, rest] = /^(-webkit-)?(min|max)-(.*)/.exec(first) ?? [];
    const isRange = bound && RANGE_FEATURE.test(prefix + rest);
    const name = isRange ? prefix + rest : first;
    const value = readValue(name, tokens.slice(2));
    return complete(
      isRange
        ? { type: 'range', name, operator: operatorOf(bound === 'min' ? '>=' : '<='), value }
        : { type: 'plain', name, value },
    );
  }
  const { operands, signs } = splitComparisons(tokens);
  const name = signs.length === 1 && nameOf(operands[0]);
  if (name)
    return complete({ type: 'range', name, operator: operatorOf(signs[0]), value: readValue(name, operands[1]) });
  const middle = signs.length > 0 && signs.length < 3 && nameOf(operands[1]);
  if (!middle) return undefined;
  const start = readValue(middle, operands[0]);
  if (signs.length === 2) {
    const [startOperator, endOperator] = signs.map(operatorOf);
    return complete({
      type: 'interval',
      name: middle,
      start,
      startOperator,
      end: readValue(middle, operands[2]),
      endOperator,
    });
  }
  const reversed = signs[0].replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  return complete({ type: 'range', name: middle, operator: operatorOf(reversed), value: start });
}

/** @type {(write: (name: string, node: Node) => string) => Write} */
const feature = (write) => (node) => `(${write(field(node, 'name', text.ident), node)})`;
const sign = choice(SIGNS);

const writeFeature = byType({
  boolean: feature((name) => name),
  plain: feature((name, node) => `${name}:${field(node, 'value', anyValue.write)}`),
  range: feature((name, node) => {
    const [operator, value] = [field(node, 'operator', sign), field(node, 'value', anyValue.write)];
    // Older browsers know only these spellings.
    const bound = RANGE_FEATURE.test(name) ? { '=': '', '>=': 'min-', '<=': 'max-' }[operator] : undefined;
    return bound === undefined
      ? `${name} ${operator} ${value}`
      : `${name.replace(/^(-webkit-)?/, `$1${bound}`)}:${value}`;
  }),
  interval: feature((name, node) => {
    const [start, end] = ['start', 'end'].map((key) => field(node, key, anyValue.write));
    return `${start} ${field(node, 'startOperator', sign)} ${name} ${field(node, 'endOperator', sign)} ${end}`;
  }),
});

/** @param {Token[]} tokens */
const unknown = (tokens) => ({ type: 'unknown', value: readTokens(tokens) });

/** @param {Token} token */
function readFeatureTest(token) {
  const value = token.kind === 'parens' && readFeature(token.children ?? []);
  return value ? { type: 'feature', value } : unknown([token]);
}

const FEATURE_TESTS = { feature: inValue(writeFeature), unknown: inValue(writeTokens) };
const writeMediaCondition = conditionWriter(FEATURE_TESTS);
const qualifier = keyword('only not');

/** @param {Token[]} tokens */
function readMediaQuery(tokens) {
  const condition = readCondition(tokens, readFeatureTest);
  if (condition) return { qualifier: null, mediaType: 'all', condition };
  const input = new Input(tokens);
  const query = { qualifier: input.take(qualifier) ?? null, mediaType: input.take(ident)?.toLowerCase() };
  const rest = input.isDone
    ? null
    : input.eat('and')
      ? readCondition(tokens.slice(input.index), readFeatureTest)
      : undefined;
  return complete({ ...query, condition: rest }) ?? { qualifier: null, mediaType: 'all', condition: unknown(tokens) };
}

/** @type {Write} */
function writeMediaQuery(node) {
  if (node?.raw !== undefined) return field(node, 'raw', text.raw);
  const head = text.words(optional(node, 'qualifier', qualifier.write, ''), field(node, 'mediaType', text.ident));
  const condition = optional(node, 'condition', writeMediaCondition, null);
  if (condition === null || head === 'all') return condition ?? head;
  // After a type, `or` needs parentheses of its own.
  return `${head} and ${node.condition.operator === 'or' ? `(${condition})` : condition}`;
}

/** @param {Token[]} tokens */
const readMediaList = (tokens) => ({ mediaQueries: tokens.length > 0 ? splitCommas(tokens).map(readMediaQuery) : [] });

/** @type {Write} */
const writeMediaList = (node) => field(node, 'mediaQueries', (queries) => items(queries, writeMediaQuery).join(','));

/** @param {Token} token */
function readStyleTest(token) {
  const [name, colon, ...value] = token.kind === 'parens' ? (token.children ?? []) : [];
  if (name?.kind !== 'ident' || (colon && !isWord(colon, ':'))) return unknown([token]);
  if (!colon) return { type: 'property', value: readPropertyId(name.text) };
  return {
    type: 'declaration',
    value: readDeclaration({ name: name.text, value, isDescriptor: false, fitsGrammar: false }),
  };
}

/** @param {Token} token */
function readContainerTest(token) {
  const type = functionName(token);
  if (type !== 'style' && type !== 'scroll-state') return readFeatureTest(token);
  return {
    type,
    value: readCondition([{ ...token, kind: 'parens' }], type === 'style' ? readStyleTest : readFeatureTest),
  };
}

const writeStyleQuery = conditionWriter({
  property: inValue((node) => `(${writeNames(node)[0]})`),
  declaration: inValue((node) => `(${writeDeclaration(node)[0]})`),
  unknown: FEATURE_TESTS.unknown,
});

/** @type {(name: string, write: Write) => Write} */
const queryFunction = (name, write) =>
  inValue((node) =>
    node?.type === 'not' || node?.type === 'operation' ? `${name}(${write(node)})` : name + write(node),
  );

const writeContainerCondition = conditionWriter({
  ...FEATURE_TESTS,
  style: queryFunction('style', writeStyleQuery),
  'scroll-state': queryFunction('scroll-state', writeMediaCondition),
});

/** @param {Token[]} tokens */
function readContainerQuery(tokens) {
  const name = tokens[0].kind === 'ident' && !isWord(tokens[0], 'not') ? tokens[0].text : null;
  const rest = tokens.slice(name ? 1 : 0);
  const condition = rest.length > 0 ? readCondition(rest, readContainerTest) : null;
  return complete({ name, condition }) ?? { name: null, condition: unknown(tokens) };
}

/**
 * These hold CSS as text, because its spelling is what is being tested.
 * @param {Token} token
 */
function readSupportsTest(token) {
  const [name, colon, ...value] = token.children ?? [];
  if (functionName(token) === 'selector') return { type: 'selector', value: text.cssOf(token.children ?? []) };
  if (token.kind !== 'parens' || name?.kind !== 'ident' || !isWord(colon, ':'))
    return { type: 'unknown', value: text.cssOf([token]) };
  return { type: 'declaration', propertyId: readPropertyId(name.text), value: text.cssOf(value) };
}

/** @param {Token[]} tokens */
const readSupportsCondition = (tokens) => readCondition(tokens, readSupportsTest, (type, value) => ({ type, value }));

const writeSupportsCondition = conditionWriter({
  declaration(node) {
    const value = field(node, 'value', text.raw) || ' ';
    const tests = field(node, 'propertyId', writeNames).map((name) => `(${name}:${value})`);
    return tests.length > 1 ? `(${tests.join(' or ')})` : tests[0];
  },
  selector: (node) => `selector(${field(node, 'value', text.raw)})`,
  unknown: inValue(text.raw),
});

module.exports = {
  readContainerQuery,
  readMediaList,
  readMediaQuery,
  readSupportsCondition,
  writeContainerCondition,
  writeMediaList,
  writeMediaQuery,
  writeSupportsCondition,
};
