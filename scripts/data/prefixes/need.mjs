// From which version each browser can do without a prefixed form. A target stands for all later versions too,
// so it needs the form if it is any older than that.

import { caniuseStats } from '../sources.mjs';
import { BROWSERS, encodeVersion, spellingOf, statementsOf, versionsOf } from '../versions.mjs';

/** caniuse's names, in the order of `BROWSERS`. */
const AGENTS = ['android', 'chrome', 'edge', 'firefox', 'ie', 'ios_saf', 'opera', 'safari', 'samsung'];

/**
 * caniuse has only the latest version of these. They count as their desktop browser.
 * @type {Record<string, string>}
 */
const MOBILE_TWINS = { chrome: 'and_chr', firefox: 'and_ff' };

/**
 * The prefix of each browser's first engine, and the version that replaced it with Chromium.
 * @type {Record<string, [string, number]>}
 */
const OTHER_ENGINES = {
  firefox: ['-moz-', Infinity],
  ie: ['-ms-', Infinity],
  edge: ['-ms-', encodeVersion('79')],
  opera: ['-o-', encodeVersion('15')],
};

/**
 * @param {string} agent
 * @param {number} version
 */
function prefixOf(agent, version) {
  const [prefix, until] = OTHER_ENGINES[agent] ?? ['', 0];
  return version < until ? prefix : '-webkit-';
}

/**
 * @param {string} source See forms.mjs.
 * @param {string} legacy The prefixed name.
 * @returns {import('../versions.mjs').Versions}
 */
export function needlessFrom(source, legacy) {
  if (source.startsWith('@')) {
    return versionsOf(source.slice(1)).map((version, browser) => {
      const [prefix, until] = OTHER_ENGINES[AGENTS[browser]] ?? ['-webkit-', Infinity];
      return legacy.includes(prefix) ? Math.min(version, until) : 0;
    });
  }
  const [feature, pattern = ''] = source.split('/');
  const stats = caniuseStats(feature);
  const isPrefixed = (/** @type {string} */ status) => /^[ya] x/.test(status) && status.includes(pattern);

  const versions = AGENTS.map((agent) => {
    const releases = Object.entries(stats[agent])
      .map(([name, status]) => ({ version: encodeVersion(name.split('-')[0]), status }))
      .filter(({ version }) => Number.isFinite(version))
      .sort((a, b) => a.version - b.version);
    const needs = releases.map(
      ({ version, status }) => isPrefixed(status) && legacy.includes(prefixOf(agent, version)),
    );
    const mobile = Object.values(stats[MOBILE_TWINS[agent]] ?? {});
    if (mobile.some(isPrefixed) && legacy.includes(prefixOf(agent, 0))) return Infinity;
    return needs.includes(true) ? (releases[needs.lastIndexOf(true) + 1]?.version ?? Infinity) : 0;
  });
  // caniuse skips from Android 4.4 to the latest. In between, it has Chrome's numbers.
  const [android, chrome] = versions;
  if (android > encodeVersion('5')) versions[0] = Math.max(chrome, encodeVersion('5'));
  return versions;
}

/**
 * The same, by MDN's statements on a prefix or other name.
 * @param {string} key
 * @param {string} spelling
 */
export function needlessFromStatements(key, spelling) {
  const statements = statementsOf(key);
  const added = (/** @type {import('../sources.mjs').Statement} */ each) => encodeVersion(String(each.version_added));
  const standard = versionsOf(key);
  return BROWSERS.map((_, browser) => {
    // Firefox and Edge took on `-webkit-` names beside their own, which are enough.
    const [own, until] = OTHER_ENGINES[AGENTS[browser]] ?? ['-webkit-', 0];
    const hasOwn = standard[browser] <= until && statements[browser].some((each) => spellingOf(each).startsWith(own));
    if (hasOwn && !spelling.startsWith(own)) return 0;
    const ends = statements[browser]
      .filter((each) => spellingOf(each) === spelling && added(each) < standard[browser])
      .map((each) => Math.min(standard[browser], encodeVersion(each.version_removed ?? 'preview')));
    return Math.max(0, ...ends);
  });
}
