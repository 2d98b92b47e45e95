// The table of first-supporting versions that a `Support` points into.

import { FEATURES } from './features.mjs';
import { staticRows } from './rust.mjs';
import { dataDate, words } from './sources.mjs';
import { ALWAYS, allOf, NEVER, versionsOf, versionsOrNever } from './versions.mjs';

/** @param {string} name One of `FEATURES`. */
export function versionsOfFeature(name) {
  return allOf(...words(FEATURES[name]).map((key) => versionsOf(key)));
}

/** Its methods give Rust expressions, in which `B` is `Support`. */
export class SupportTable {
  #rows = new Map([NEVER, ALWAYS].map((versions, row) => [versions.join(), { versions, row }]));

  /** @param {import('./versions.mjs').Versions} versions */
  of(versions) {
    const entry = this.#rows.get(versions.join()) ?? { versions, row: this.#rows.size };
    this.#rows.set(versions.join(), entry);
    return `B(${entry.row})`;
  }

  /**
   * The named feature that has this key, if there is one, so that `include` applies to it.
   * @param {string} key
   */
  ofKey(key) {
    const name = Object.keys(FEATURES).find((name) => FEATURES[name] === key);
    return name ? `B::${name}` : this.of(versionsOrNever(key));
  }

  /** Named features get rows of their own, so that Rust can tell them apart, and last, so that one more moves nothing. */
  toRust() {
    const shared = [...this.#rows.values()].map(({ versions }) => versions);
    const constants = Object.entries(FEATURES).map(
      ([name, keys], index) =>
        `    /// \`${words(keys).join('`, `')}\`\n    pub const ${name}: Self = Self(${shared.length + index});\n`,
    );
    const version = (/** @type {number} */ value) => (Number.isFinite(value) ? `0x${value.toString(16)}` : 'NO');
    const rows = [...shared, ...Object.keys(FEATURES).map(versionsOfFeature)];
    return [
      'use crate::data::support::{Support, UNSUPPORTED as NO, Versions};\n',
      `/// The day on which the support data was published.\npub const DATE: &str = "${dataDate}";\n`,
      `impl Support {\n${constants.join('')}}\n`,
      staticRows(
        'VERSIONS',
        'Versions',
        rows.map((row) => `[${row.map(version).join(', ')}]`),
      ),
    ].join('\n');
  }
}
