// The tables of prefixed forms.

import { PREFIX, propertyNamed } from '../properties.mjs';
import { pascalCase, quote, staticRows } from '../rust.mjs';
import { subfeaturesOf } from '../sources.mjs';
import { allOf, spellingOf, statementsOf } from '../versions.mjs';
import * as listed from './forms.mjs';
import { needlessFrom, needlessFromStatements } from './need.mjs';

/** @typedef {{standard: string, legacy: string, versions: number[]}} DatedForm */

const VENDORS = ['webkit', 'moz', 'ms', 'o'];

/** @param {string} name */
const vendorOf = (name) => PREFIX.exec(name.replace(/^:+/, ''))?.[1] ?? '';

/**
 * @param {import('./forms.mjs').Form} form
 * @returns {DatedForm}
 */
function dated({ standard, legacy, sources }) {
  return { standard, legacy, versions: allOf(...sources.map((source) => needlessFrom(source, legacy))) };
}

/** @param {DatedForm} form */
const isEverNeeded = ({ versions }) => versions.some((version) => version > 0);

/** Those of forms.mjs and those that MDN knows, grouped by standard property in the order of the enum. */
function propertyForms() {
  const known = subfeaturesOf('properties').flatMap((standard) => {
    const key = `properties.${standard}`;
    return [...new Set(statementsOf(key).flat().map(spellingOf))].flatMap((spelling) => {
      const legacy = spelling.endsWith('-') ? spelling + standard : spelling;
      const isAlias =
        PREFIX.test(legacy) && propertyNamed(legacy).standard === standard && !listed.NOT_ADDED.test(legacy);
      return isAlias ? [{ standard, legacy, versions: needlessFromStatements(key, spelling) }] : [];
    });
  });
  /** @type {Map<string, DatedForm>} */
  const merged = new Map();
  for (const form of [...listed.PROPERTY_FORMS.map(dated), ...known]) {
    const key = `${form.standard} ${form.legacy}`;
    merged.set(key, { ...form, versions: allOf(form.versions, merged.get(key)?.versions ?? form.versions) });
  }
  return [...merged.values()].filter(isEverNeeded).sort(byStandardAndVendor);
}

/**
 * @param {DatedForm} a
 * @param {DatedForm} b
 */
function byStandardAndVendor(a, b) {
  if (a.standard !== b.standard) return a.standard < b.standard ? -1 : 1;
  return VENDORS.indexOf(vendorOf(a.legacy)) - VENDORS.indexOf(vendorOf(b.legacy));
}

/** @param {import('../support.mjs').SupportTable} support */
export function prefixTable(support) {
  /**
   * @param {DatedForm} form
   * @param {(name: string) => string} spell
   */
  const row = ({ standard, legacy, versions }, spell) =>
    `form(${spell(standard)}, ${spell(legacy)}, V::${pascalCase(vendorOf(legacy))}, ${support.of(versions)})`;
  const rows = (/** @type {import('./forms.mjs').Form[]} */ forms) =>
    forms
      .map(dated)
      .filter(isEverNeeded)
      .sort(byStandardAndVendor)
      .map((form) => row(form, quote));

  const keywordLists = listed.KEYWORD_FORMS.map(([names, forms]) => ({
    constant: `${names[0].toUpperCase().replaceAll('-', '_')}_KEYWORDS`,
    names,
    forms,
  }));
  const arms = keywordLists.map(
    ({ constant, names }) => `        ${names.map(pascalCase).join(' | ')} => &${constant},\n`,
  );

  return [
    'use crate::data::Property::{self, *};\nuse crate::data::prefixes::{Form, form};\nuse crate::data::{Prefix as V, Support as B};\n',
    staticRows(
      'PROPERTIES',
      'Form<Property>',
      propertyForms().map((form) => row(form, pascalCase)),
    ),
    staticRows('FUNCTIONS', 'Form<&str>', rows(listed.FUNCTION_FORMS)),
    staticRows('SELECTORS', 'Form<&str>', rows(listed.SELECTOR_FORMS)),
    staticRows('AT_RULES', 'Form<&str>', rows(listed.AT_RULE_FORMS)),
    staticRows('MEDIA_FEATURES', 'Form<&str>', rows(listed.MEDIA_FEATURE_FORMS)),
    ...keywordLists.map(({ constant, forms }) => staticRows(constant, 'Form<&str>', rows(forms))),
    `/// The forms of the keywords that can be a property's whole value.
pub fn keywords(property: Property) -> &'static [Form<&'static str>] {
    match property {\n${arms.join('')}        _ => &[],\n    }\n}\n`,
  ].join('\n');
}
