// The `Property` enum and a row of facts for each variant.

import { acceptsOf } from './accepts.mjs';
import { initialOf, PREFIX, properties, resetsOf, setsOf, touchesOf } from './properties.mjs';
import { fill, Pool, pascalCase, quote, staticArray, staticRows } from './rust.mjs';

/** Numbers the slots so that those of one family are adjacent. */
function assignSlots() {
  /** @type {Set<string>[]} */
  let families = [];
  for (const name of properties.keys()) {
    const touched = touchesOf(name);
    const joined = families.filter((family) => touched.some((slot) => family.has(slot)));
    families = families.filter((family) => !joined.includes(family));
    families.push(new Set([...joined.flatMap((family) => [...family]), ...touched]));
  }
  const sorted = families.map((family) => [...family].sort()).sort(([a], [b]) => (a < b ? -1 : 1));
  return { families: sorted, slots: sorted.flat() };
}

/** @param {import('./support.mjs').SupportTable} support */
export function propertyTable(support) {
  const { families, slots } = assignSlots();
  const lists = new Pool();
  const slotLists = new Pool();
  const initials = [...new Set(['', ...[...properties.keys()].map(initialOf)])];
  const list = (/** @type {string[]} */ names) => lists.span(names.map(pascalCase));

  const rows = [...properties.values()].map((property) => {
    const { name } = property;
    const touched = touchesOf(name);
    const prefix = PREFIX.exec(name)?.[1];
    const fields = [
      pascalCase(name),
      pascalCase(property.standard),
      `V::${prefix ? pascalCase(prefix) : 'None'}`,
      list(property.parts),
      list(property.parts.length > 0 ? setsOf(name) : []),
      list(resetsOf(name)),
      slotLists.span(touched.map((slot) => slots.indexOf(slot)).sort((a, b) => a - b)),
      families.findIndex((family) => family.includes(touched[0])),
      support.of(property.versions),
      `0x${(acceptsOf(name) || acceptsOf(property.standard)).toString(16)}`,
      initials.indexOf(initialOf(name)),
    ];
    return `Row(${fields.join(', ')})`;
  });

  // `Unknown` and `Custom` come first, each with a slot and a family of its own after the others.
  const special = ['Unknown', 'Custom'].map((variant, index) => {
    const own = `${slotLists.span([slots.length + index])}, ${families.length + index}`;
    const row = index === 0 ? 'B::NEVER' : 'B::CUSTOM_PROPERTIES';
    return `Row(${variant}, ${variant}, V::None, S(0, 0), S(0, 0), S(0, 0), ${own}, ${row}, 0x0, 0)`;
  });

  const names = [...properties.keys()];
  return [
    'use self::Property::*;\nuse crate::data::property::{Prefix as V, Row};\nuse crate::data::{Span as S, Support as B};\n',
    `/// Slots are below this. See [\`Property::touches\`].\npub const SLOT_COUNT: usize = ${slots.length + 2};`,
    `/// Families are below this. See [\`Property::family\`].\npub const FAMILY_COUNT: usize = ${families.length + 2};\n`,
    '/// A standard or vendor property, or `Custom` for `--*`, or `Unknown`.',
    '#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]\n#[repr(u16)]',
    `pub enum Property {\n${fill(['Unknown', 'Custom', ...names.map(pascalCase)])}\n}\n`,
    staticArray('NAMES', '&str', ['', '', ...names].map(quote)),
    staticRows('ROWS', 'Row', [...special, ...rows]),
    staticArray('LISTS', 'Property', lists.items),
    staticArray('SLOTS', 'u16', slotLists.items),
    staticArray('INITIALS', '&str', initials.map(quote)),
  ].join('\n');
}
