'use strict';

// For each hook: how its node is made from a message, and how its result becomes a reply.

/** @import { Node, Sheet, Token, Write } from './wire.d.ts' */
/** @import { Codec } from './codec.js' */
/** @import { Definitions } from './plan.js' */

const { fail, field, items, optional } = require('./checks.js');
const { ident, readAll } = require('./codec.js');
const { readMediaQuery, readSupportsCondition, writeMediaQuery, writeSupportsCondition } = require('./conditions.js');
const { readDeclaration, writeDeclaration } = require('./declarations.js');
const { readRule } = require('./read-rule.js');
const { readSelector, writeSelector } = require('./selectors.js');
const text = require('./text.js');
const { readToken, writeToken, writeTokens } = require('./tokens.js');
const { color } = require('./values/color.js');
const { imageOrString, urlOrString } = require('./values/image.js');
const { angle, lengthValue, ratio, resolution, time } = require('./values/quantities.js');
const { flatten, outlineOf } = require('./write-rule.js');

/**
 * @typedef {object} Hook
 * @property {(payload: Node, definitions: Definitions) => Node} read Gives `undefined` if there is no node to show.
 * @property {(result: Node, original: Node) => unknown} reply `original` is a fresh copy of the node, and
 *   `undefined` stands for no change.
 */

/** @type {(css: string, before: string) => string | undefined} */
const ifChanged = (css, before) => (css === before ? undefined : css);

/** @param {{ after: unknown, before: unknown }} drafts */
const ifAnyChanged = (drafts) => (JSON.stringify(drafts.after) === JSON.stringify(drafts.before) ? undefined : drafts);

/**
 * A hook that replaces one value by another.
 * @param {(tokens: Token[]) => Node} read
 * @param {Write} write
 * @returns {Hook}
 */
const valueHook = (read, write) => ({ read, reply: (result, original) => ifChanged(write(result), write(original)) });

/** @param {Codec} codec */
const codecHook = (codec) => valueHook((tokens) => readAll(codec, tokens), codec.write);

/**
 * A hook that gets the `value` of an item of a token list, and returns items.
 * @param {string} type
 * @returns {Hook}
 */
const itemHook = (type) => ({
  read([token]) {
    const item = readToken(token);
    return item.type === type ? item.value : undefined;
  },
  reply: (result, value) =>
    ifChanged(Array.isArray(result) ? writeTokens(result) : writeToken(result), writeToken({ type, value })),
});

/**
 * @template T
 * @param {Node} result
 * @param {(node: Node) => T} write
 */
const oneOrMany = (result, write, isList = Array.isArray(result)) => (isList ? items(result, write) : [write(result)]);

/**
 * `null` stands for the original.
 * @param {string[]} texts
 * @param {string} before
 */
function replacements(texts, before) {
  return texts.length === 1 && texts[0] === before ? undefined : texts.map((css) => (css === before ? null : css));
}

/** @type {Write} */
const comment = (value) =>
  text.raw(value).includes('*/') ? fail('text without "*/"', value) : `/*${text.raw(value)}*/`;

/** @type {Record<string, Hook>} */
const HOOKS = {
  StyleSheet: {
    read: (/** @type {Sheet} */ { rules, sources, comments }, definitions) => ({
      rules: rules.map((rule) => readRule(rule, definitions)),
      sources: [...sources],
      sourceMapUrls: sources.map(() => null),
      licenseComments: comments.map((css) => css.slice(2, -2)),
    }),
    reply: (result, original) => ({
      rules: {
        after: flatten(field(result, 'rules', (list) => items(list, outlineOf))),
        before: flatten(items(original.rules, outlineOf)),
      },
      comments:
        optional(result, 'licenseComments', (list) => items(list, comment), null) ??
        items(original.licenseComments, comment),
    }),
  },
  Rule: {
    read: readRule,
    reply: (result, original) =>
      ifAnyChanged({ after: flatten(oneOrMany(result, outlineOf)), before: flatten([outlineOf(original)]) }),
  },
  Declaration: {
    read: readDeclaration,
    reply: (result, original) =>
      replacements(oneOrMany(result, writeDeclaration).flat(), writeDeclaration(original)[0]),
  },
  Selector: {
    read: readSelector,
    reply(result, original) {
      const isList = Array.isArray(result) && (result.length === 0 || Array.isArray(result[0]));
      return replacements(oneOrMany(result, writeSelector, isList), writeSelector(original));
    },
  },
  MediaQuery: {
    read: readMediaQuery,
    reply: (result, original) => replacements(oneOrMany(result, writeMediaQuery), writeMediaQuery(original)),
  },
  SupportsCondition: valueHook(readSupportsCondition, writeSupportsCondition),
  Url: codecHook(urlOrString),
  Color: codecHook(color),
  Image: codecHook(imageOrString),
  Length: codecHook(lengthValue),
  Angle: codecHook(angle),
  Ratio: codecHook(ratio),
  Resolution: codecHook(resolution),
  Time: codecHook(time),
  CustomIdent: codecHook(ident),
  DashedIdent: codecHook({ read: ident.read, write: text.dashedIdent }),
  Token: itemHook('token'),
  Function: itemHook('function'),
  Variable: itemHook('var'),
  EnvironmentVariable: itemHook('env'),
};

module.exports = { HOOKS };
