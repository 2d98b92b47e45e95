// The descriptors of at-rules, as the specifications have them.

import { specs, words } from '../sources.mjs';

const RULES = words(
  'counter-style font-face font-feature-values font-palette-values function page property view-transition',
);

/** What browsers take, and the specifications leave to prose or have dropped. */
const IN_BROWSERS = [
  { rule: 'font-face', name: 'font-stretch', syntax: "auto | <'font-width'>{1,2}" },
  { rule: 'font-face', name: 'font-variant', syntax: "<'font-variant'>" },
];

export const descriptors = specs.atrules
  .filter((rule) => RULES.includes(rule.name.slice(1)))
  .flatMap((rule) =>
    (rule.descriptors ?? []).map(({ name, syntax = '' }) => ({ rule: rule.name.slice(1), name, syntax })),
  )
  .concat(IN_BROWSERS);
