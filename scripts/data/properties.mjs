// The list of properties, and how they relate to each other.

import {
  ALIASES,
  INITIALS,
  LONGHANDS_IN_BROWSERS,
  OVERLAPS,
  SHORTHANDS,
  SUPPORT_KEYS,
  UNRELIABLE,
  VENDOR_PROPERTIES,
} from './patch.mjs';
import { PROPERTY_FORMS } from './prefixes/forms.mjs';
import { specs, subfeaturesOf, words } from './sources.mjs';
import { anyOf, isImplemented, NEVER, spellingOf, statementsOf, versionsOf } from './versions.mjs';

/**
 * @typedef {object} Property
 * @property {string} name
 * @property {import('./sources.mjs').Definition} [spec]
 * @property {string} standard The property that this is another name for, or its own name.
 * @property {string[]} parts
 * @property {string[]} resets As listed: some may be shorthands.
 * @property {string[]} overlaps Whatever else it may write to.
 * @property {import('./versions.mjs').Versions} versions
 */

export const PREFIX = /^-(webkit|moz|ms|o|khtml)-/;

/** @type {Map<string, Property>} */
const found = new Map();

/** @param {string} name */
function define(name) {
  const property = found.get(name) ?? { name, standard: name, parts: [], resets: [], overlaps: [], versions: NEVER };
  found.set(name, property);
  return property;
}

function readSpecs() {
  for (const spec of specs.properties.filter(({ name }) => !name.startsWith('--'))) {
    const property = Object.assign(define(spec.name), { spec, standard: spec.legacyAliasOf ?? spec.name });
    property.overlaps = [...(spec.longhands ?? []), ...(spec.resetLonghands ?? [])];
    // A prefixed shorthand stays whole: its parts would be the standard longhands, which its browsers may lack.
    const isPrefixedForm = PREFIX.test(spec.name) && !spec.longhands?.every((part) => PREFIX.test(part));
    if (isPrefixedForm || LONGHANDS_IN_BROWSERS.has(spec.name)) continue;
    property.parts = spec.longhands ?? [];
    property.resets = spec.resetLonghands ?? [];
  }
}

function readSupport() {
  for (const name of subfeaturesOf('properties').filter((name) => name !== 'custom-property')) {
    const key = `properties.${name}`;
    const versions = versionsOf(key);
    // MDN files `-webkit-box-flex` under `box-flex`, which has never existed.
    const exists = found.has(name) || PREFIX.test(name) || isImplemented(versions);
    if (exists) define(name).versions = anyOf(define(name).versions, versions);
    for (const spelling of new Set(statementsOf(key).flat().map(spellingOf))) {
      if (!spelling) continue;
      const other = define(spelling.endsWith('-') ? spelling + name : spelling);
      // MDN seldom records the end of a draft's name, such as `motion-path`.
      if (other.spec || PREFIX.test(other.name)) other.versions = anyOf(other.versions, versionsOf(key, spelling));
      if (exists && !(other.name in OVERLAPS) && found.get(name)?.standard !== other.name) other.standard = name;
    }
  }
}

function applyPatch() {
  for (const name of [...VENDOR_PROPERTIES, ...PROPERTY_FORMS.map(({ legacy }) => legacy)]) define(name);
  for (const [name, key] of Object.entries(SUPPORT_KEYS)) define(name).versions = versionsOf(key);
  for (const name of UNRELIABLE) define(name).versions = NEVER;
  for (const [name, standard] of Object.entries(ALIASES)) define(name).standard = standard;
  for (const [name, others] of Object.entries(OVERLAPS)) {
    define(name).overlaps.push(...words(others).map((other) => define(other).name));
  }
  for (const [name, lists] of Object.entries(SHORTHANDS)) {
    const [parts, resets = []] = lists.split('|').map(words);
    Object.assign(define(name), { parts, resets });
  }
}

/** Links each prefixed property to its plain name or, failing that, to the same name under `-webkit-`. */
function linkPrefixes() {
  for (const property of found.values()) {
    const plain = property.name.replace(PREFIX, '');
    if (plain === property.name || property.standard !== property.name || property.name in OVERLAPS) continue;
    if (found.has(plain)) property.standard = plain;
    else if (found.has(`-webkit-${plain}`)) property.overlaps.push(`-webkit-${plain}`);
  }
}

/** Logical longhands may write to any physical one of their group. */
function linkLogicalTwins() {
  const isLogical = (/** @type {string} */ name) => /\b(block|inline|start|end)\b/.test(name);
  for (const { name, logicalPropertyGroup: group } of specs.properties) {
    if (!group || !isLogical(name)) continue;
    const twins = specs.properties.filter((twin) => twin.logicalPropertyGroup === group && !isLogical(twin.name));
    define(name).overlaps.push(...twins.map((twin) => twin.name));
  }
}

readSpecs();
readSupport();
applyPatch();
linkPrefixes();
linkLogicalTwins();

/** In alphabetical order. */
export const properties = new Map([...found].sort(([a], [b]) => (a < b ? -1 : 1)));

/** @param {string} name */
export function propertyNamed(name) {
  const property = properties.get(name);
  if (!property) throw new Error(`There is no property ${name}`);
  return property;
}

/**
 * @param {string} name
 * @returns {string[]}
 */
export function setsOf(name) {
  const { parts } = propertyNamed(name);
  return parts.length > 0 ? [...new Set(parts.flatMap(setsOf))] : [name];
}

/** @param {string} name */
export function resetsOf(name) {
  return propertyNamed(name).resets.flatMap(setsOf);
}

/**
 * The properties, with no parts or other names of their own, that this one may write to.
 * @param {string} name
 */
export function touchesOf(name) {
  const reached = new Set([name]);
  const ends = [];
  for (const each of reached) {
    const { standard, parts, resets, overlaps } = propertyNamed(each);
    const next = [standard, ...parts, ...resets, ...overlaps].filter((other) => other !== each);
    if (next.length === 0) ends.push(each);
    for (const other of next) reached.add(other);
  }
  if (ends.length === 0) throw new Error(`${name} is an alias of itself`);
  return ends;
}

/**
 * A longhand's initial value, or `''` if there is none to rely on.
 * @param {string} name
 */
export function initialOf(name) {
  const { spec, parts, standard } = propertyNamed(name);
  const initial = INITIALS[name] ?? (spec?.initial ?? properties.get(standard)?.spec?.initial)?.toLowerCase() ?? '';
  const isProse = /individual|depends|not defined|n\/a|\?|see |implementation/.test(initial);
  return isProse || parts.length > 0 || (PREFIX.test(name) && standard !== name) ? '' : initial;
}
