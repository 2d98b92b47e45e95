import type { Declaration, PropertyId } from './declarations.js';
import type { EnvironmentVariable, TokenOrValue } from './tokens.js';
import type { Length, Ratio, Resolution, Tagged } from './values.js';

/** `unknown` holds a test that is not understood, with its parentheses. */
export type Condition<Test> =
  | Test
  | Tagged<'unknown', TokenOrValue[]>
  | { type: 'not'; value: Condition<Test> }
  | { type: 'operation'; operator: 'and' | 'or'; conditions: Condition<Test>[] };

export interface MediaList<Query = MediaQuery> {
  mediaQueries: Query[];
}

export interface MediaQuery {
  qualifier?: 'only' | 'not' | null;
  /** In lower case, and `'all'` if none was written. */
  mediaType: string;
  condition?: MediaCondition | null;
}

export type MediaCondition = Condition<Tagged<'feature', QueryFeature>>;

/** `(min-width: 1px)` is a `range`. */
export type QueryFeature =
  | { type: 'boolean'; name: string }
  | { type: 'plain'; name: string; value: MediaFeatureValue }
  | { type: 'range'; name: string; operator: MediaFeatureComparison; value: MediaFeatureValue }
  | {
      type: 'interval';
      name: string;
      start: MediaFeatureValue;
      startOperator: MediaFeatureComparison;
      end: MediaFeatureValue;
      endOperator: MediaFeatureComparison;
    };

export type MediaFeatureComparison = 'equal' | 'greater-than' | 'greater-than-equal' | 'less-than' | 'less-than-equal';

export type MediaFeatureValue =
  | Tagged<'length', Length>
  | Tagged<'number' | 'integer', number>
  | Tagged<'boolean', boolean>
  | Tagged<'resolution', Resolution>
  | Tagged<'ratio', Ratio>
  | Tagged<'ident', string>
  | Tagged<'env', EnvironmentVariable>;

export type ContainerCondition = Condition<
  Tagged<'feature', QueryFeature> | Tagged<'style', StyleQuery> | Tagged<'scroll-state', MediaCondition>
>;

export type StyleQuery = Condition<Tagged<'property', PropertyId> | Tagged<'declaration', Declaration>>;

/** Each `value` that is a string is CSS text. */
export type SupportsCondition =
  | { type: 'not'; value: SupportsCondition }
  | { type: 'and' | 'or'; value: SupportsCondition[] }
  | { type: 'declaration'; propertyId: PropertyId; value: string }
  | Tagged<'selector' | 'unknown', string>;
