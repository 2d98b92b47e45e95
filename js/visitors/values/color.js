'use strict';

/** @import { Color, Node, Write } from '../wire.d.ts' */

const { byType, field, recursive } = require('../checks.js');
const { single } = require('../codec.js');
const text = require('../text.js');

/** @type {Record<string, string>} The letter of each channel. */
const CHANNELS = {
  rgb: 'rgb',
  hsl: 'hsl',
  hwb: 'hwb',
  lab: 'lab',
  lch: 'lch',
  oklab: 'lab',
  oklch: 'lch',
  srgb: 'rgb',
  'srgb-linear': 'rgb',
  'display-p3': 'rgb',
  'display-p3-linear': 'rgb',
  'a98-rgb': 'rgb',
  'prophoto-rgb': 'rgb',
  rec2020: 'rgb',
  'xyz-d50': 'xyz',
  'xyz-d65': 'xyz',
};

/** @type {(color: Color) => Node} */
function readColor([type, a, b, c, alpha]) {
  if (type === 'currentcolor') return { type };
  if (type === 'light-dark') return { type, light: readColor(a), dark: readColor(b) };
  const [first, second, third] = CHANNELS[type];
  return { type, [first]: a ?? NaN, [second]: b ?? NaN, [third]: c ?? NaN, alpha: alpha ?? NaN };
}

/**
 * `NaN` is `none`, and so is the `null` that JSON makes of it.
 * @type {Write}
 */
const channel = (value) => (value === null || Number.isNaN(value) ? 'none' : text.number(value));

/** @type {Write} */
function writeChannels(node) {
  const { type } = node;
  const channels = [...CHANNELS[type]].map((key) => field(node, key, channel));
  const alpha = field(node, 'alpha', channel);
  if (type === 'rgb' && alpha !== 'none' && !channels.includes('none'))
    return writeRgb(channels.map(Number), Number(alpha));
  // Percentages came to these channels before numbers did.
  const percent = (/** @type {number} */ index, scale = 1) => {
    if (channels[index] !== 'none') channels[index] = `${text.number(Number(channels[index]) * scale)}%`;
  };
  if (type === 'hsl' || type === 'hwb') for (const index of [1, 2]) percent(index);
  if (/^(ok)?l(ab|ch)$/.test(type)) percent(0, type.startsWith('ok') ? 100 : 1);
  const contents = channels.join(' ') + (alpha === '1' ? '' : `/${alpha}`);
  return /^(rgb|hsl|hwb|(ok)?l(ab|ch))$/.test(type) ? `${type}(${contents})` : `color(${type} ${contents})`;
}

/**
 * In the spellings that every browser reads.
 * @param {number[]} channels
 * @param {number} alpha
 */
function writeRgb(channels, alpha) {
  const bytes = channels.map((value) => Math.round(Math.min(Math.max(value, 0), 255)));
  if (alpha >= 1) return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  const isByte = Math.abs(alpha * 255 - Math.round(alpha * 255)) < 1e-4;
  return `rgba(${bytes.join(',')},${isByte ? Number(alpha.toFixed(3)) : alpha})`;
}

/** @type {Write} */
const writeObject = byType({
  currentcolor: () => 'currentcolor',
  'light-dark': recursive(
    (node) => `light-dark(${field(node, 'light', writeColor)},${field(node, 'dark', writeColor)})`,
  ),
  ...Object.fromEntries(Object.keys(CHANNELS).map((type) => [type, writeChannels])),
});

/** @type {Write} */
const writeColor = (node) => (typeof node === 'string' ? text.ident(node) : writeObject(node));

const SYSTEM_COLOR =
  /^((accentcolor|canvas|field|highlight|mark|selecteditem|menu|window)(text)?|(active|gray|link|visited|caption|inactivecaption|info)text|button(border|face|text|highlight|shadow)|(in)?active(border|caption)|appworkspace|(info)?background|scrollbar|threed(face|highlight|(dark|light)?shadow)|windowframe)$/i;

/** A system colour is its name. */
const color = single((token) => {
  if (token.color) return readColor(token.color);
  return token.kind === 'ident' && SYSTEM_COLOR.test(token.text) ? token.text.toLowerCase() : undefined;
}, writeColor);

const currentColor = () => ({ type: 'currentcolor' });

module.exports = { color, currentColor, readColor };
