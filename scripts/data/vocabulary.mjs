// Pseudo-classes, pseudo-elements, units and media features, each with its support.

import { quote, staticArray } from './rust.mjs';
import { specs, subfeaturesOf, words } from './sources.mjs';
import { ALWAYS, allOf, versionsOf } from './versions.mjs';

/**
 * MDN's keys, where they are not the selector's name.
 * @type {Record<string, string>}
 */
const SELECTOR_KEYS = {
  ':host()': 'hostfunction',
  ':heading()': 'headingfunction',
  '::cue()': 'cue.selector_argument',
};

/** These belong to `@page`, or are the one-colon spellings of pseudo-elements. */
const NOT_PSEUDO_CLASSES = new Set(
  words(':first :left :right :nth() :matches() :before :after :first-line :first-letter'),
);

const viewportUnits = (/** @type {string} */ size) =>
  words('w h i b min max')
    .map((axis) => size + axis)
    .join(' ');

/** Each dimension's units, with MDN's key. Those with no key are as old as CSS. */
const UNITS = {
  Length: [
    ['px cm mm in pt pc em ex', ''],
    ['q', 'length.Q'],
    ...words('cap ch ic lh rcap rch rem rex ric rlh vb vh vi vmax vmin vw').map((unit) => [unit, `length.${unit}`]),
    [viewportUnits('cq'), 'length.container_query_length_units'],
    [viewportUnits('dv'), 'length.viewport_percentage_units_dynamic'],
    [viewportUnits('lv'), 'length.viewport_percentage_units_large'],
    [viewportUnits('sv'), 'length.viewport_percentage_units_small'],
  ],
  Angle: words('deg grad rad turn').map((unit) => [unit, `angle.${unit}`]),
  Time: [['s ms', 'time']],
  Frequency: [['hz khz', 'frequency']],
  Resolution: words('dpi dpcm dppx x').map((unit) => [unit, `resolution.${unit}`]),
  Flex: [['fr', 'flex']],
};

/** Entries under `@media` in MDN's data that are syntax, not features. */
const NOT_MEDIA_FEATURES = /_|^calc$|^nested-queries$/;

/**
 * @param {string} name
 * @param {string} type
 * @param {[string, string][]} entries
 */
function table(name, type, entries) {
  const keys = entries.map(([key]) => quote(key));
  const values = entries.map(([, value]) => value);
  return staticArray(`${name}_NAMES`, '&str', keys) + staticArray(name, type, values);
}

/** @param {import('./support.mjs').SupportTable} support */
export function vocabulary(support) {
  /** @param {RegExp} colons */
  function pseudos(colons) {
    const selectors = specs.selectors.map(({ name }) => name).filter((name) => !NOT_PSEUDO_CLASSES.has(name));
    const bare = (/** @type {string} */ name) => name.replace(/[:()]/g, '');
    const own = selectors.filter((name) => colons.test(name));
    const form = (/** @type {string | undefined} */ name) =>
      name ? `Some(${support.ofKey(`selectors.${SELECTOR_KEYS[name] ?? bare(name)}`)})` : 'None';
    return [...new Set(own.map(bare))].map((name) => {
      const forms = own.filter((selector) => bare(selector) === name);
      const plain = form(forms.find((selector) => !selector.endsWith(')')));
      const functional = form(forms.find((selector) => selector.endsWith(')')));
      return /** @type {[string, string]} */ ([name, `[${plain}, ${functional}]`]);
    });
  }

  const units = Object.entries(UNITS).flatMap(([dimension, groups]) =>
    groups.flatMap(([names, key]) => {
      const row = key ? support.ofKey(`types.${key}`) : support.of(ALWAYS);
      return words(names).map((unit) => /** @type {[string, string]} */ ([unit, `(${dimension}, ${row})`]));
    }),
  );

  const mediaFeatures = subfeaturesOf('at-rules.media')
    .filter((name) => !NOT_MEDIA_FEATURES.test(name))
    .map((name) => {
      const versions = allOf(versionsOf(`at-rules.media.${name}`), versionsOf('at-rules.media.media_features'));
      return /** @type {[string, string]} */ ([name, support.of(versions)]);
    });

  return [
    'use crate::data::Dimension::{self, *};\nuse crate::data::Support as B;\n',
    table('PSEUDO_CLASS', '[Option<B>; 2]', pseudos(/^:\w/)),
    table('PSEUDO_ELEMENT', '[Option<B>; 2]', pseudos(/^::/)),
    table('UNIT', '(Dimension, B)', units),
    table('MEDIA_FEATURE', 'B', mediaFeatures),
  ].join('\n');
}
