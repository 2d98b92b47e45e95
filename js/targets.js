'use strict';

const { arrayOf, string } = require('./schema.js');

/** The bits of `include` and `exclude`. src/targets/features.rs has the same. */
const Features = Object.freeze({
  Nesting: 1,
  NotSelectorList: 2,
  DirSelector: 4,
  LangSelectorList: 8,
  IsSelector: 16,
  TextDecorationThicknessPercent: 32,
  MediaIntervalSyntax: 64,
  MediaRangeSyntax: 128,
  CustomMediaQueries: 256,
  ClampFunction: 512,
  ColorFunction: 1024,
  OklabColors: 2048,
  LabColors: 4096,
  P3Colors: 8192,
  HexAlphaColors: 16384,
  SpaceSeparatedColorNotation: 32768,
  FontFamilySystemUi: 65536,
  DoublePositionGradients: 131072,
  VendorPrefixes: 262144,
  LogicalProperties: 524288,
  LightDark: 1048576,
  Selectors: 31,
  MediaQueries: 448,
  Colors: 1113088,
});

/** Browsers that there is no support data for. */
const SKIPPED = new Set(['and_qq', 'and_uc', 'baidu', 'bb', 'kaios', 'op_mini']);

const releases = arrayOf(string);

/** @type {typeof import('../index.d.ts').browserslistToTargets} */
function browserslistToTargets(browserslist) {
  /** @type {Map<string, number>} */
  const oldest = new Map();
  for (const release of /** @type {string[]} */ (releases(browserslist, 'browserslist'))) {
    // A range such as `15.2-15.3` counts as its start. `TP` and `all` are not versions.
    const [, name, major, minor = 0, patch = 0] = /^(\S+) (\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(release) ?? [];
    if (name === undefined || SKIPPED.has(name)) continue;
    const version = (Number(major) << 16) | (Number(minor) << 8) | Number(patch);
    oldest.set(name, Math.min(version, oldest.get(name) ?? version));
  }
  return Object.fromEntries(oldest);
}

module.exports = { browserslistToTargets, Features };
