'use strict';

// The parts of a property's or keyword's name.

/** @type {(name: string, offset?: number) => boolean} */
const isCustomProperty = (name, offset = 0) => name.startsWith('--', offset);

/** @type {(name: string, offset?: number) => string} */
const vendorPrefix = (name, offset = 0) => /^-[^-]+-/.exec(name.slice(offset))?.[0] ?? '';

/** @param {string} text */
function keyword(text) {
  const name = text.toLowerCase();
  const vendor = vendorPrefix(name);
  return Object.freeze({
    basename: name.slice(vendor.length),
    name,
    prefix: vendor,
    vendor,
    custom: isCustomProperty(name),
  });
}

/** @param {string} text */
function property(text) {
  const hack = /^(?:\/\/?|[_*$#+&])/.exec(text)?.[0] ?? '';
  const custom = isCustomProperty(text, hack.length);
  const name = custom ? text.slice(hack.length) : text.slice(hack.length).toLowerCase();
  const vendor = vendorPrefix(name);
  return Object.freeze({ basename: name.slice(vendor.length), name, hack, vendor, prefix: hack + vendor, custom });
}

module.exports = { isCustomProperty, keyword, property, vendorPrefix };
