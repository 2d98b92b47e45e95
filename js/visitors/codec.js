'use strict';

// A codec reads tokens as a node, and writes such a node as CSS. These are the parts that codecs are built of.

/** @import { Node, Token, Write } from './wire.d.ts' */

const { byType, fail, field, inValue, joined } = require('./checks.js');
const text = require('./text.js');

/**
 * @typedef {object} Codec
 * @property {(input: Input) => Node} read Gives `undefined` if the next tokens are not its own.
 * @property {Write} write
 */

/** @typedef {Input} Reader The type of an `Input`, for other files. */

class Input {
  index = 0;

  /** @param {Token[]} tokens */
  constructor(tokens) {
    this.tokens = tokens;
  }

  get isDone() {
    return this.index >= this.tokens.length;
  }

  /**
   * Moves on only if `codec` reads something.
   * @param {Pick<Codec, 'read'>} codec
   */
  take(codec) {
    const start = this.index;
    const node = codec.read(this);
    if (node === undefined) this.index = start;
    return node;
  }

  /**
   * As many in a row as there are.
   * @param {Pick<Codec, 'read'>} codec
   */
  takeAll(codec, limit = Infinity) {
    const nodes = [];
    while (nodes.length < limit && !this.isDone) {
      const node = this.take(codec);
      if (node === undefined) break;
      nodes.push(node);
    }
    return nodes;
  }

  /** The tokens up to the next comma. */
  takeItem() {
    const start = this.index;
    while (!this.isDone && this.tokens[this.index].kind !== 'comma') this.index++;
    return this.tokens.slice(start, this.index);
  }

  /**
   * Steps over a keyword or punctuation, if it is next.
   * @param {string} word
   */
  eat(word) {
    const found = isWord(this.tokens[this.index], word);
    if (found) this.index++;
    return found;
  }
}

/**
 * @param {Token | undefined} token
 * @param {string} word A keyword in lower case, or punctuation.
 */
function isWord(token, word) {
  return (
    token !== undefined &&
    ['ident', 'delim', 'comma', 'colon'].includes(token.kind) &&
    token.text.toLowerCase() === word
  );
}

/**
 * The name of a function in lower case, or `''` for any other token.
 * @param {Token | undefined} token
 */
const functionName = (token) => (token?.kind === 'function' ? token.text.toLowerCase() : '');

/** @param {Token[]} tokens */
function splitCommas(tokens) {
  /** @type {Token[][]} */
  const lists = [[]];
  for (const token of tokens) {
    if (token.kind === 'comma') lists.push([]);
    else lists[lists.length - 1].push(token);
  }
  return lists;
}

/**
 * `undefined` unless `codec` reads every token.
 * @param {Pick<Codec, 'read'>} codec
 * @param {Token[]} tokens
 */
function readAll(codec, tokens = []) {
  const input = new Input(tokens);
  const node = input.take(codec);
  return input.isDone ? node : undefined;
}

/**
 * `undefined` if any of the values is.
 * @template {object} T
 * @param {T} node
 */
const complete = (node) => (Object.values(node).includes(undefined) ? undefined : node);

/**
 * @param {(token: Token) => Node} read
 * @param {Write} write
 * @returns {Codec}
 */
function single(read, write) {
  return { read: (input) => (input.isDone ? undefined : read(input.tokens[input.index++])), write };
}

/**
 * One token of a kind.
 * @param {string} kind
 * @param {(token: Token) => Node} read
 * @param {Write} write
 */
function ofKind(kind, read, write) {
  return single((token) => (token.kind === kind ? read(token) : undefined), write);
}

const ident = ofKind('ident', (token) => token.text, text.ident);
const string = ofKind('string', (token) => token.text, text.string);

/** Any keyword, for values whose grammar has been checked. */
const anyKeyword = ofKind('ident', (token) => token.text.toLowerCase(), text.ident);

/** @param {string} list Keywords with spaces between them. */
function keyword(list) {
  const names = list.split(' ');
  const read = (/** @type {Token} */ token) => names.find((name) => isWord(token, name));
  return ofKind('ident', read, (value) => (names.includes(value) ? value : fail(`one of ${names.join(', ')}`, value)));
}

/**
 * `{ type }` for each of `keywords`, and `{ type, value }` for the first of `variants` that reads.
 * @param {string} keywords
 * @param {Record<string, Codec>} variants
 * @returns {Codec}
 */
function tagged(keywords, variants = {}) {
  const bare = keywords.split(' ').filter(Boolean);
  const valued = Object.entries(variants);
  return {
    read(input) {
      const type = bare.find((name) => input.eat(name));
      if (type) return { type };
      for (const [type, codec] of valued) {
        const value = input.take(codec);
        if (value !== undefined) return { type, value };
      }
    },
    write: byType(
      Object.fromEntries([
        ...bare.map((name) => [name, () => name]),
        ...valued.map(([type, codec]) => [type, inValue(codec.write)]),
      ]),
    ),
  };
}

/**
 * Adds variants that are not of the form `{ type, value }` to a tagged codec.
 * @param {Codec} base
 * @param {Codec['read']} read
 * @param {Record<string, Write>} writers
 * @returns {Codec}
 */
function extended(base, read, writers) {
  return {
    read: (input) => input.take({ read }) ?? base.read(input),
    write: (node) => (Object.hasOwn(writers, node?.type) ? writers[node.type] : base.write)(node),
  };
}

/**
 * @param {Codec} item
 * @returns {Codec}
 */
function commaList(item) {
  return {
    read(input) {
      const nodes = [input.take(item)];
      while (input.eat(',')) nodes.push(input.take(item));
      return complete(nodes);
    },
    write: joined(item.write, ','),
  };
}

/**
 * @param {Codec} item
 * @returns {Codec}
 */
function spaceList(item) {
  return { read: (input) => (input.isDone ? undefined : input.takeAll(item)), write: joined(item.write, ' ') };
}

/**
 * Two or four values, of which the later ones may be left out as in `margin`. Numbers for keys make an array.
 * @param {string[] | number[]} keys
 * @param {Codec} item
 * @returns {Codec}
 */
function sides(keys, item) {
  const standIn = (/** @type {number} */ index) => Math.max(index - 2, 0);
  return {
    read(input) {
      /** @type {number[]} */
      const starts = [];
      const nodes = keys.map((_, index) => {
        starts[index] = input.index;
        const node = input.take(item);
        if (node !== undefined || index === 0) return node;
        // Read again, so that no two sides are one object.
        starts[index] = starts[standIn(index)];
        return Object.assign(new Input(input.tokens), { index: starts[index] }).take(item);
      });
      return complete(keys[0] === 0 ? nodes : Object.fromEntries(keys.map((key, index) => [key, nodes[index]])));
    },
    write(node) {
      const values = keys.map((key) => field(node, key, item.write));
      while (values.length > 1 && values.at(-1) === values[standIn(values.length - 1)]) values.pop();
      return values.join(' ');
    },
  };
}

/**
 * `a || b || c`, where `none` gives every default. Each part has its codec and a function that makes its default.
 * @param {Record<string, [Codec, () => Node]>} parts
 * @returns {Codec}
 */
function anyOrder(parts) {
  const entries = Object.entries(parts);
  return {
    read(input) {
      /** @type {Record<string, Node>} */
      const found = {};
      const start = input.index;
      for (let before = -1; before < input.index; ) {
        before = input.index;
        for (const [key, [codec]] of entries) found[key] ??= input.take(codec);
      }
      if (input.index === start) return undefined;
      return Object.fromEntries(entries.map(([key, [, initial]]) => [key, found[key] ?? initial()]));
    },
    write(node) {
      const values = entries.map(([key, [codec]]) => field(node, key, codec.write));
      const defaults = entries.map(([, [codec, initial]]) => codec.write(initial()));
      return values.filter((value, index) => value !== defaults[index]).join(' ') || 'none';
    },
  };
}

/**
 * `name(arguments)`
 * @param {string} name
 * @param {Codec} contents
 */
function call(name, contents) {
  const read = (/** @type {Token} */ token) =>
    functionName(token) === name ? readAll(contents, token.children) : undefined;
  return single(read, (node) => `${name}(${contents.write(node)})`);
}

module.exports = {
  Input,
  anyKeyword,
  anyOrder,
  call,
  commaList,
  complete,
  extended,
  functionName,
  ident,
  isWord,
  keyword,
  ofKind,
  readAll,
  sides,
  single,
  spaceList,
  splitCommas,
  string,
  tagged,
};
