// Compiled by tsc, and never run: plugins as people write them must fit the declarations.

import type { CustomAtRules, Declaration, Rule, Selector, TokenOrValue, Visitor } from 'honecss';
import { composeVisitors, transform } from 'honecss';

const rems: Visitor<CustomAtRules> = {
  Length(length) {
    if (length.unit === 'px') return { unit: 'rem', value: length.value / 16 };
  },
  Selector: (selector): Selector => [{ type: 'class', name: 'a' }, ...selector],
  Declaration: {
    overflow: (it) => (it.property === 'overflow' && it.value.y === 'auto' ? [it, { property: 'a', raw: 'b' }] : []),
    transform: (it) => ({ property: 'custom', value: { name: '--a', value: it.value.value } }),
    'text-align': (it): Declaration => it,
    custom: { size: ({ value }) => ({ property: 'unparsed', value: { propertyId: { property: 'width' }, value } }) },
  },
  Token: { dimension: ({ value }): TokenOrValue => ({ type: 'length', value: { unit: 'px', value } }) },
};

const mixins = new Map<string, Rule[]>();

transform({
  code: '',
  customAtRules: { mixin: { prelude: '<custom-ident>', body: 'style-block' }, apply: { prelude: '<custom-ident>' } },
  visitor: {
    Rule: {
      custom: {
        mixin({ prelude, body }) {
          mixins.set(prelude.value, body.value);
          return [];
        },
        apply: ({ prelude }) => mixins.get(prelude.value),
      },
      media: (rule) => rule.value.rules,
    },
  },
});

transform({
  code: '',
  visitor: composeVisitors([
    rems,
    ({ addDependency }) => ({ Url: ({ url }) => addDependency({ type: 'file', filePath: url }) }),
  ]),
});

// @ts-expect-error A length has a unit.
export const wrong: Visitor = { Length: () => ({ value: 1 }) };
