'use strict';

// `calc()` and its kin. A node has only sums and products by a number, so other math has none.

/** @import { Node, Token, Write } from '../wire.d.ts' */
/** @import { Codec, Reader } from '../codec.js' */

const { byType, field, inValue, joined, recursive } = require('../checks.js');
const { Input, complete, functionName, keyword, readAll, single, splitCommas } = require('../codec.js');
const text = require('../text.js');

/** A sum is a binary tree, so a long one would be deep. */
const MAX_TOKENS = 100;

const strategy = keyword('nearest up down to-zero');

/** @type {(token: Token) => number} */
const sizeOf = (token) => (token.children ?? []).reduce((size, child) => size + sizeOf(child), 1);

/**
 * @param {Codec} leaf Reads and writes what the math is over.
 * @returns {Codec}
 */
function calc(leaf) {
  /** @type {(token: Token | undefined) => Node} */
  function readOperand(token) {
    if (!token) return undefined;
    if (token.kind === 'number') return { type: 'number', value: text.numberOf(token) };
    if (token.kind === 'parens' || functionName(token) === 'calc') return readSum(token.children ?? []);
    return token.kind === 'function' ? readFunction(token) : complete({ type: 'value', value: readAll(leaf, [token]) });
  }

  /** @param {Reader} input */
  function readProduct(input) {
    const next = () => readOperand(input.tokens[input.index++]);
    let product = next();
    while (product) {
      const divides = input.eat('/');
      if (!divides && !input.eat('*')) break;
      const operand = next();
      if (operand?.type === 'number') product = scaled(product, divides ? 1 / operand.value : operand.value);
      else product = operand && !divides && product.type === 'number' ? scaled(operand, product.value) : undefined;
    }
    return product;
  }

  /** @type {(tokens: Token[]) => Node} */
  function readSum(tokens) {
    const input = new Input(tokens);
    let sum = readProduct(input);
    while (sum && !input.isDone) {
      const subtracts = input.eat('-');
      const term = subtracts || input.eat('+') ? readProduct(input) : undefined;
      sum = term && { type: 'sum', value: [sum, subtracts ? negated(term) : term] };
    }
    return sum;
  }

  /** @type {(token: Token) => Node} */
  function readFunction(token) {
    const type = functionName(token);
    const lists = splitCommas(token.children ?? []);
    const rounding = type === 'round' ? readAll(strategy, lists[0]) : undefined;
    const operands = complete(lists.slice(rounding ? 1 : 0).map(readSum));
    if (!operands || !Object.hasOwn(functions, type)) return undefined;
    if (type === 'round') operands.unshift(rounding ?? 'nearest');
    return {
      type: 'function',
      value: { type, value: ['calc', 'abs', 'sign'].includes(type) ? operands[0] : operands },
    };
  }

  /** @type {Write} */
  const write = recursive((node) => writeVariant(node));

  /** @type {(contents: Write) => Write} */
  const called = (contents) => (node) => `${node.type}(${field(node, 'value', contents)})`;
  const [unary, variadic] = [called(write), called(joined(write, ','))];
  const round = called(joined((item) => (typeof item === 'string' ? strategy.write(item) : write(item)), ','));
  /** @type {Record<string, Write>} */
  const functions = { calc: unary, abs: unary, sign: unary, round };
  for (const name of ['min', 'max', 'clamp', 'rem', 'mod', 'hypot']) functions[name] = variadic;

  const writeVariant = byType({
    value: inValue(leaf.write),
    number: inValue(text.number),
    sum: inValue((terms) => `${field(terms, 0, write)} + ${field(terms, 1, write)}`),
    product: inValue((factors) => {
      const [factor, operand] = [field(factors, 0, text.number), field(factors, 1, write)];
      const grouped = factors[1].type === 'sum' ? `(${operand})` : operand;
      // A third has no exact decimal.
      const divisor = text.number(factors[0] === 0 ? 0 : 1 / factors[0]);
      return factors[0] !== 0 && divisor.length < factor.length ? `${grouped}/${divisor}` : `${grouped}*${factor}`;
    }),
    function: inValue(byType(functions)),
  });

  return single(
    (token) => (token.kind === 'function' && sizeOf(token) <= MAX_TOKENS ? readFunction(token) : undefined),
    (node) => (node?.type === 'function' ? write(node) : `calc(${write(node)})`),
  );
}

/**
 * @param {Node} operand
 * @param {number} factor
 */
function scaled(operand, factor) {
  const isSafe = factor === 0 || (Math.abs(factor) > 1e-100 && Math.abs(factor) < 1e100);
  return isSafe ? { type: 'product', value: [factor, operand] } : undefined;
}

/** @param {Node} term */
function negated(term) {
  if (term.type !== 'value' && term.type !== 'number') return scaled(term, -1);
  let holder = term;
  while (typeof holder.value === 'object') holder = holder.value;
  holder.value = 0 - holder.value;
  return term;
}

module.exports = { calc };
