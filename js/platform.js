'use strict';

const { readFileSync } = require('node:fs');

/** The platform in napi-rs's spelling, such as `linux-x64-gnu`. */
function platformName() {
  const base = `${process.platform}-${process.arch}`;
  if (process.platform === 'win32') return `${base}-msvc`;
  if (process.platform === 'linux') return `${base}-${isMusl() ? 'musl' : 'gnu'}`;
  return base;
}

function isMusl() {
  try {
    return readFileSync('/proc/self/maps', 'latin1').includes('ld-musl');
  } catch {
    // The report takes milliseconds, so it is only the fallback.
    const report = /** @type {{header?: {glibcVersionRuntime?: string}}} */ (process.report?.getReport());
    return !report?.header?.glibcVersionRuntime;
  }
}

function addonFile(platform = platformName()) {
  return `honecss.${platform}.node`;
}

module.exports = { addonFile, platformName };
