// Turns value definition syntax into trees of matcher nodes, with types and properties written out in place.
//
// Each property gets two: what the specifications allow, and what browsers parse, with a date on every part.

import { parseSyntax } from '../../../js/css-tree/definition-syntax.js';
import { FEATURES } from '../features.mjs';
import { properties, setsOf } from '../properties.mjs';
import { compatOf, specs, subfeaturesOf, words } from '../sources.mjs';
import { versionsOfFeature } from '../support.mjs';
import { ALWAYS, allOf, NEVER, versionsOf, versionsOfKeyword, versionsOrNever } from '../versions.mjs';
import { combine, gated, keyword, leaf, repeat } from './nodes.mjs';
import { PREFIXED_ALIASES, PROPERTIES, SETTLED_PROPERTIES } from './patch-properties.mjs';
import { PROSE_TYPES, SELF_CONTAINED, SETTLED_TYPES, TYPES } from './patch-types.mjs';

/**
 * @typedef {import('./nodes.mjs').Node} Node
 * @typedef {import('../../../js/css-tree/definition-syntax.js').Term} Term
 *
 * @typedef {object} Context
 * @property {boolean} inBrowsers Which of the two grammars this is.
 * @property {string} property The innermost property, or `''` in a function or a self-contained type.
 * @property {string[]} keys MDN's entries that may date a keyword here. The last is that of `property`.
 * @property {boolean} isSettled Whether what MDN does not date is as old as its surroundings.
 * @property {string[]} [except] What the enclosing type took out of its numbers.
 */

const FUNCTION_GROUPS = words('basic-shape color easing-function filter-function gradient image transform-function');

/** MDN's entry for each function, by lower-case name. */
const functionKeys = new Map(
  ['types', ...FUNCTION_GROUPS.map((group) => `types.${group}`)].flatMap((parent) =>
    subfeaturesOf(parent).map((name) => [name.toLowerCase(), `${parent}.${name}`]),
  ),
);

/** @type {Map<string, Term>} */
const parsed = new Map();

/** The same text gives the same object, so that a function's arguments are compiled once. */
function parseOnce(/** @type {string} */ syntax) {
  const term = parsed.get(syntax) ?? parseSyntax(syntax);
  parsed.set(syntax, term);
  return term;
}

/**
 * @param {string} name
 * @param {boolean} inBrowsers
 */
export function compileProperty(name, inBrowsers) {
  const { standard, spec } = properties.get(name) ?? { standard: name };
  const isOwn = name in PROPERTIES || (!spec?.legacyAliasOf && standard === name);
  if (inBrowsers && !isOwn && name.startsWith('-') && !PREFIXED_ALIASES.test(name)) return undefined;
  const source = isOwn && (inBrowsers || spec?.syntax) ? name : standard;
  const context = { inBrowsers, property: source, keys: [`properties.${source}`], isSettled: false };
  return compileValue(source, context, false);
}

/** @param {string} syntax As a specification gives it. */
export function compileDescriptor(syntax) {
  return compile(parseOnce(syntax), { inBrowsers: false, property: '', keys: [], isSettled: false });
}

/**
 * @param {string} name
 * @param {Context} context
 * @param {boolean} isReference `<'font-family'>` stands for one item of the list.
 */
function compileValue(name, context, isReference) {
  const patch = context.inBrowsers ? PROPERTIES[name] : undefined;
  const syntax = patch ?? properties.get(name)?.spec?.syntax;
  if (!syntax) return undefined;
  const term = parseOnce(syntax);
  const isList = isReference && term.kind === 'repeat' && term.commas;
  const isSettled = patch !== undefined || SETTLED_PROPERTIES.includes(name);
  return compile(isList ? term.body : term, { ...context, isSettled });
}

/**
 * @param {Term} term
 * @param {Context} context
 * @returns {Node | undefined} Nothing if no value can match.
 */
function compile(term, context) {
  switch (term.kind) {
    case 'keyword':
      return gated(keyword(term.name), dateOf([term.name], context));
    case 'literal':
      return leaf(term.name === ',' ? 'optional-comma' : term.name);
    case 'type':
      return compileType(term, context);
    case 'property':
      return compileReference(term.name, context);
    case 'function': {
      const date = dateOf([`${term.name}_function`, term.name], context, functionKeys.get(term.name));
      return gated(enclosure(term, context), date);
    }
    case 'block':
      return enclosure(term, context);
    case 'gate': {
      // A date on a function replaces the one that MDN has for its name.
      const body = term.body.kind === 'function' ? enclosure(term.body, context) : compile(term.body, context);
      return gated(body, versionsOfGate(term.key, context));
    }
    case 'repeat':
      return repeat(compile(term.body, context), term.min, term.max, term.commas);
    case 'required':
      return combine('required', [compile(term.body, context)]);
    default:
      return combine(
        term.kind,
        term.terms.map((each) => compile(each, context)),
      );
  }
}

/**
 * @param {Term & {kind: 'type'}} term
 * @param {Context} context
 */
function compileType(term, context) {
  const { name } = term;
  const except = term.except ?? context.except;
  const primitive = leaf(name, term.range, except);
  if (primitive) return primitive;

  const patch = context.inBrowsers ? TYPES[name] : undefined;
  const definitions = [...specs.types, ...specs.functions].filter((each) => each.name === name && each.syntax);
  const definition = definitions.find((each) => each.for?.includes(context.property)) ?? definitions[0];
  const syntax = patch ?? PROSE_TYPES[name] ?? definition?.syntax;
  if (!syntax) return undefined;

  const inner = { ...context, except, isSettled: patch !== undefined || SETTLED_TYPES.includes(name) };
  const key = SELF_CONTAINED.get(name);
  return compile(parseOnce(syntax), key === undefined ? inner : { ...inner, property: '', keys: key ? [key] : [] });
}

/**
 * Within a shorthand, `<'a'>` is the longhand itself. Elsewhere it only lends its grammar.
 * @param {string} name
 * @param {Context} context
 */
function compileReference(name, context) {
  const isPart = properties.get(context.property)?.parts.includes(name) ?? false;
  if (!isPart && context.property) return compileValue(name, context, true);
  const inner = { ...context, property: name, keys: [...context.keys, `properties.${name}`] };
  const date = context.inBrowsers && isPart ? properties.get(name)?.versions : ALWAYS;
  return gated(compileValue(name, inner, true), date ?? NEVER);
}

/** @type {Map<Term, Node>[]} By `inBrowsers`. */
const enclosures = [new Map(), new Map()];

/**
 * A function or block. Its contents are compiled on demand, since colours and images hold their own kind.
 * @param {Term & {kind: 'function' | 'block'}} term
 * @param {Context} context
 * @returns {Node}
 */
function enclosure(term, { inBrowsers, isSettled }) {
  /** @type {Node | undefined} */
  let contents;
  const known = enclosures[Number(inBrowsers)];
  const node = known.get(term) ?? {
    op: term.kind,
    name: term.name,
    versions: ALWAYS,
    children: [],
    contents: () => (contents ??= compile(term.body, { inBrowsers, isSettled, property: '', keys: [] })),
  };
  known.set(term, node);
  return node;
}

/**
 * When a keyword or function was first accepted here: the latest of the dates that MDN has for it.
 * @param {string[]} spellings Of its key, the most telling first.
 * @param {Context} context
 * @param {string} [ownKey] Its entry among the types.
 */
function dateOf(spellings, { inBrowsers, keys, property, isSettled }, ownKey) {
  if (!inBrowsers) return ALWAYS;
  const below = (/** @type {string} */ parent) =>
    spellings
      .flatMap((spelling) =>
        subfeaturesOf(parent).filter((name) => name.toLowerCase().replace('_', '-') === spelling.replace('_', '-')),
      )
      .slice(0, 1)
      .map((name) => `${parent}.${name}`);
  const longhands = property ? setsOf(property).map((name) => `properties.${name}`) : [];
  const direct = keys.flatMap(below);
  const found = [...(direct.length > 0 ? direct : longhands.flatMap(below).slice(0, 1)), ...(ownKey ? [ownKey] : [])];
  if (found.length === 0) return isSettled ? ALWAYS : NEVER;
  return allOf(...found.map(versionsOfKeyword));
}

/**
 * @param {string} key
 * @param {Context} context
 */
function versionsOfGate(key, context) {
  if (key === 'always') return ALWAYS;
  if (key in FEATURES) return versionsOfFeature(key);
  if (!key.startsWith('.')) return versionsOf(key);
  const parent = [...context.keys].reverse().find((each) => compatOf(each + key));
  return versionsOrNever(`${parent}${key}`);
}
