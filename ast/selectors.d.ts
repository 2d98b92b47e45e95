import type { TokenOrValue } from './tokens.js';
import type { Keyword, Tagged, VendorPrefix } from './values.js';

/** A nested selector starts with the `&` that it implies. */
export type Selector = SelectorComponent[];
export type SelectorList = Selector[];

export type SelectorComponent =
  | { type: 'type' | 'class' | 'id'; name: string }
  | Keyword<'universal' | 'nesting'>
  | Tagged<'combinator', Combinator>
  | { type: 'namespace'; kind: 'none' | 'any' }
  | { type: 'namespace'; kind: 'named'; prefix: string }
  | AttributeSelector
  | ({ type: 'pseudo-class' } & PseudoClass)
  | ({ type: 'pseudo-element' } & PseudoElement);

export type Combinator =
  'descendant' | 'child' | 'next-sibling' | 'later-sibling' | 'column' | 'deep-descendant' | 'deep';

export interface AttributeSelector {
  type: 'attribute';
  name: string;
  namespace?: Keyword<'any'> | { type: 'specific'; prefix: string; url?: string } | null;
  operation?: {
    operator: 'equal' | 'includes' | 'dash-match' | 'prefix' | 'suffix' | 'substring';
    value: string;
    /** A modifier other than `i` and `s` is given as it was written. */
    caseSensitivity?: 'case-sensitive' | 'ascii-case-insensitive' | 'explicit-case-sensitive' | (string & {});
  } | null;
}

/** What the two kinds of pseudo share. A standard one with no argument has its name as its `kind`. */
type Pseudo =
  | { kind: string; vendorPrefix?: VendorPrefix }
  | { kind: 'webkit-scrollbar'; value: string }
  | { kind: 'custom'; name: string }
  | { kind: 'custom-function'; name: string; arguments: TokenOrValue[] }
  | { kind: 'custom-selectors'; name: string; selectors: SelectorList };

export type PseudoClass =
  | Pseudo
  | { kind: 'not' | 'is' | 'where' | 'has' | 'any'; selectors: SelectorList; vendorPrefix?: VendorPrefix }
  | { kind: 'host'; selectors?: Selector | null }
  | { kind: 'local' | 'global'; selector: Selector }
  | { kind: 'nth-child' | 'nth-last-child'; a: number; b: number; of?: SelectorList | null }
  | { kind: 'nth-of-type' | 'nth-last-of-type' | 'nth-col' | 'nth-last-col'; a: number; b: number }
  | { kind: 'lang'; languages: string[] }
  | { kind: 'dir'; direction: 'ltr' | 'rtl' }
  | { kind: 'state'; state: string };

export type PseudoElement =
  | Pseudo
  | { kind: 'slotted' | 'cue-function' | 'cue-region-function'; selector: Selector }
  | { kind: 'part'; names: string[] }
  | { kind: 'highlight-function'; name: string }
  | { kind: 'picker-function'; identifier: string }
  | {
      kind: `view-transition-${'group' | 'image-pair' | 'old' | 'new'}`;
      part: { name?: string | null; classes?: string[] };
    };
