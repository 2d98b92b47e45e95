'use strict';

/** @import { Declaration, Node, Token, Write } from './wire.d.ts' */

const { fail, field, items, joined, optional } = require('./checks.js');
const { isWord, readAll } = require('./codec.js');
const { FORMS } = require('./properties.js');
const text = require('./text.js');
const { origin, readTokens, writeTokens } = require('./tokens.js');

/**
 * A property's name, as conditions and `unparsed` declarations hold it.
 * @param {string} name
 */
function readPropertyId(name) {
  const form = FORMS.get(name.toLowerCase());
  if (!form) return { property: name };
  const { property, vendorPrefix } = form;
  return vendorPrefix ? { property, vendor_prefix: [...vendorPrefix] } : { property };
}

/**
 * A name for each of the node's prefixes.
 * @param {Node} node
 */
function writeNames(node) {
  const name = field(node, 'property', text.ident);
  const key = node.vendorPrefix === undefined ? 'vendor_prefix' : 'vendorPrefix';
  return field(node, key, text.prefixes).map((prefix) => prefix + name);
}

/** @param {Token[]} tokens */
function readComposes(tokens) {
  const split = tokens.findIndex((token) => isWord(token, 'from'));
  const names = split < 0 ? tokens : tokens.slice(0, split);
  const from = split < 0 ? null : readAll(origin, tokens.slice(split + 1));
  const isValid = names.length > 0 && names.every((token) => token.kind === 'ident') && from !== undefined;
  return isValid ? { names: names.map((token) => token.text), from } : undefined;
}

/** @type {Write} */
const writeComposes = (node) =>
  field(node, 'names', joined(text.ident, ' ')) + optional(node, 'from', (from) => ` from ${origin.write(from)}`, '');

/**
 * A name and a token list, for what has no typed node.
 * @param {Pick<Declaration, 'name' | 'value'>} declaration
 */
const readCustom = ({ name, value }) => ({ name, value: readTokens(value) });

/** @type {Write} */
const writeCustom = (node) => `${field(node, 'name', text.ident)}:${field(node, 'value', writeTokens)}`;

/** @param {Omit<Declaration, 'important'>} declaration */
function readDeclaration(declaration) {
  const { name, value: tokens } = declaration;
  const composes = name === 'composes' && readComposes(tokens);
  if (composes) return { property: name, value: composes };
  const form = declaration.isDescriptor ? undefined : FORMS.get(name);
  if (!form) return { property: 'custom', value: readCustom(declaration) };
  const { property, codec, vendorPrefix } = form;
  const value = codec && (declaration.fitsGrammar || property === 'all') ? readAll(codec, tokens) : undefined;
  if (value === undefined)
    return { property: 'unparsed', value: { propertyId: readPropertyId(name), value: readTokens(tokens) } };
  return vendorPrefix ? { property, vendorPrefix: [...vendorPrefix], value } : { property, value };
}

/**
 * Gives a declaration for each of the node's prefixes.
 * @param {Node} node
 * @returns {string[]}
 */
function writeDeclaration(node) {
  const property = field(node, 'property', text.raw);
  if (property === 'custom') return [field(node, 'value', writeCustom)];
  if (property === 'unparsed')
    return field(node, 'value', (it) => named(field(it, 'propertyId', writeNames), field(it, 'value', writeTokens)));
  if (node.raw !== undefined) return named(writeNames(node), field(node, 'raw', text.raw));
  const write = property === 'composes' ? writeComposes : FORMS.get(property)?.codec?.write;
  if (write) return named(writeNames(node), field(node, 'value', write));
  return field(node, 'raw', (raw) => fail(`a string, as ${property} has no typed value`, raw));
}

/** @type {(names: string[], value: string) => string[]} */
const named = (names, value) => names.map((name) => `${name}:${value}`);

/** @param {Declaration[] | null} declarations */
function readBlock(declarations) {
  const read = (/** @type {boolean} */ important) =>
    (declarations ?? []).filter((it) => it.important === important).map(readDeclaration);
  return { importantDeclarations: read(true), declarations: read(false) };
}

/** @param {Node} node */
function writeBlock(node) {
  const write = (/** @type {string} */ key) => optional(node, key, (list) => items(list, writeDeclaration).flat(), []);
  return { declarations: write('declarations'), important: write('importantDeclarations') };
}

module.exports = {
  readBlock,
  readCustom,
  readDeclaration,
  readPropertyId,
  writeBlock,
  writeCustom,
  writeDeclaration,
  writeNames,
};
