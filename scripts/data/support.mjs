// The table of first-supporting versions that a `Support` points into.

import { FEATURES } from './features.mjs';
import { staticRows } from './rust.mjs';
import { dataDate, words } from './sources.mjs';
import { ALWAYS, allOf, NEVER, versionsOf, versionsOrNever } from './versions.mjs';

export class SupportTable {
  /** Named features have rows of their own, even with equal versions, so that Rust can tell them apart. */
  #rows = [NEVER, ALWAYS, ...Object.values(FEATURES).map((keys) => allOf(...words(keys).map((key) => versionsOf(key))))];
  #names = ['NEVER', 'ALWAYS', ...Object.keys(FEATURES)];
  #shared = new Map([
    [NEVER.join(), 0],
    [ALWAYS.join(), 1],
  ]);

  /** @param {import('./versions.mjs').Versions} versions */
  rowOf(versions) {
    const row = this.#shared.get(versions.join()) ?? this.#rows.push(versions) - 1;
    this.#shared.set(versions.join(), row);
    return row;
  }

  /** @param {string} name One of `FEATURES`. */
  rowOfName(name) {
    return this.#names.indexOf(name);
  }

  /**
   * The row of the named feature that has this key, if there is one.
   * @param {string} key
   */
  rowOfKey(key) {
    const named = this.#names.findIndex((name) => FEATURES[name] === key);
    return named >= 0 ? named : this.rowOf(versionsOrNever(key));
  }

  toRust() {
    const constants = Object.entries(FEATURES).map(
      ([name, keys]) =>
        `    /// \`${words(keys).join('`, `')}\`\n    pub const ${name}: Self = Self(${this.rowOfName(name)});\n`,
    );
    const version = (/** @type {number} */ value) => (Number.isFinite(value) ? `0x${value.toString(16)}` : 'NO');
    return [
      'use crate::data::support::{Support, UNSUPPORTED as NO, Versions};\n',
      `/// The day on which the support data was published.\npub const DATE: &str = "${dataDate}";\n`,
      `impl Support {\n${constants.join('')}}\n`,
      staticRows(
        'VERSIONS',
        'Versions',
        this.#rows.map((row) => `[${row.map(version).join(', ')}]`),
      ),
    ].join('\n');
  }
}
