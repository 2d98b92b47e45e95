'use strict';

// The JavaScript end of src/visit. Only strings pass between the two, so any build of the core can use it.

/** @import { Node, Token } from './wire.d.ts' */
/** @import { Definitions } from './plan.js' */

const { invalidArgument } = require('../schema.js');
const { writeResult } = require('./checks.js');
const { baseOf, handlerFor } = require('./dispatch.js');
const { HOOKS } = require('./hooks.js');
const { planOf, readDefinitions } = require('./plan.js');
const { readComponent } = require('./syntax.js');

/** A visitor may compile CSS with visitors in turn. Each level holds native frames, which no engine guards. */
const MAX_OPEN_CALLS = 16;

/** Longer messages are rules, which never repeat. */
const MAX_REMEMBERED_LENGTH = 400;

let openCalls = 0;

/** The visitor of one compilation. */
class Host {
  /** @type {Node[]} */
  #dependencies = [];
  /** @type {{ error: unknown } | undefined} */
  #failure;
  /** @type {Map<string, [hook: string, payload: Node]>} Most values and declarations come many times. */
  #parsed = new Map();

  /** @param {{ visitor?: Node, customAtRules?: Node }} options */
  constructor({ visitor, customAtRules }) {
    const addDependency = (/** @type {Node} */ dependency) =>
      void this.#dependencies.push(checkedDependency(dependency));
    this.visitor = (typeof visitor === 'function' ? visitor({ addDependency }) : visitor) ?? {};
    this.definitions = readDefinitions(customAtRules ?? {});
    this.plan = planOf(this.visitor, this.definitions);
  }

  /**
   * Answers one message of the core. It never throws, since an exception cannot cross every build of it.
   * @param {string} message
   * @returns {string | undefined}
   */
  call = (message) => {
    try {
      if (++openCalls > MAX_OPEN_CALLS)
        throw new RangeError(`Visitors have started more than ${MAX_OPEN_CALLS} nested compilations`);
      const result = this.#answer(message);
      return result === undefined ? undefined : JSON.stringify({ result });
    } catch (error) {
      this.#failure = { error };
      return '"stop"';
    } finally {
      openCalls--;
    }
  };

  /**
   * Gives the result of the compilation, or throws what stopped it.
   * @template {{ dependencies: unknown[] | null }} T
   * @param {() => T} makeResult
   */
  finish(makeResult) {
    if (this.#failure) throw this.#failure.error;
    const result = makeResult();
    if (this.#dependencies.length > 0) result.dependencies = [...(result.dependencies ?? []), ...this.#dependencies];
    return result;
  }

  /** @param {string} message */
  #parse(message) {
    if (message.length > MAX_REMEMBERED_LENGTH) return JSON.parse(message);
    if (!this.#parsed.has(message)) this.#parsed.set(message, JSON.parse(message));
    return this.#parsed.get(message);
  }

  /** @param {string} message */
  #answer(message) {
    const [hook, payload] = this.#parse(message);
    if (hook === 'CustomPrelude') return preludeFault(this.definitions, payload);
    const { read, reply } = HOOKS[hook] ?? HOOKS[baseOf(hook)];
    const node = read(payload, this.definitions);
    const result =
      node === undefined ? undefined : handlerFor(this.visitor[hook], hook, node)?.call(this.visitor, node);
    if (result === undefined || result === null) return undefined;
    // The visitor may have changed `node`.
    return writeResult(hook, message.length, () => reply(result, read(payload, this.definitions)));
  }
}

/**
 * What the prelude of a custom at-rule should have been, if it is not.
 * @param {Definitions} definitions
 * @param {[name: string, prelude: Token[]]} head
 */
function preludeFault(definitions, [name, tokens]) {
  const { prelude, syntax } = definitions.get(name) ?? {};
  if (!syntax) return tokens.length > 0 ? 'nothing after its name' : undefined;
  return readComponent(syntax, tokens) ? undefined : prelude;
}

/** @param {Node} dependency */
function checkedDependency(dependency) {
  const key = dependency?.type === 'file' ? 'filePath' : dependency?.type === 'glob' ? 'glob' : undefined;
  if (key && typeof dependency[key] === 'string') return { ...dependency };
  throw invalidArgument('Expected addDependency to get { type: "file", filePath } or { type: "glob", glob }');
}

module.exports = { Host };
