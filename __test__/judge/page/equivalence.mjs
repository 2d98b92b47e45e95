// Whether two computed values that are spelled differently mean the same. The browser decides wherever it can.

import { getOrCreate, unique } from './collections.mjs';
import { haveSamePieces } from './pieces.mjs';
import { painted, resolved } from './probe.mjs';
import { closingParenthesis, STRING } from './selector.mjs';

const verdicts = new Map();

/** `transition: -webkit-mask 1s, mask 1s` is one transition, and it has the times of the last item. */
export function computedValue(style, property) {
  const value = style.getPropertyValue(property);
  const items = (text) => text.split(/, (?![^(]*\))/);
  if (!/^(transition-|will-change)/.test(property) || items(value).length === 1) return value;
  const list = property === 'will-change' ? value : style.transitionProperty;
  const names = items(list).map((name) => name.replace(/^-(webkit|moz|ms|o)-/, ''));
  const own = list === value ? names : items(value);
  return unique(names)
    .map((name) => own[names.lastIndexOf(name) % own.length])
    .join(', ');
}

const OLD_FLEXBOX = /^-(webkit|moz)-box-(align|direction|flex|ordinal-group|orient|pack)$/;

/** The properties of old flexbox do nothing unless the element or its parent has `display: -webkit-box`. */
export function isIdle(property, element, pseudo) {
  if (!OLD_FLEXBOX.test(property)) return false;
  const styles = [
    getComputedStyle(element, pseudo || null),
    getComputedStyle(pseudo ? element : element.parentElement),
  ];
  return !styles.some((style) => style.display.startsWith('-webkit-') || style.webkitLineClamp !== 'none');
}

export function areEquivalent(property, a, b) {
  return getOrCreate(verdicts, `${property}\n${a}\n${b}`, () => {
    // A custom property is text, whose use is not known.
    if (property.startsWith('--')) return haveSamePieces(a, b);
    const [plainA, plainB] = [a, b].map((value) => withoutIdleSpelling(property, value));
    return haveSamePieces(plainA, plainB) || resolveAlike(property, a, b) || paintAlike(a, b);
  });
}

const EASINGS = {
  ease: 'cubic-bezier(0.25, 0.1, 0.25, 1)',
  'ease-in': 'cubic-bezier(0.42, 0, 1, 1)',
  'ease-out': 'cubic-bezier(0, 0, 0.58, 1)',
  'ease-in-out': 'cubic-bezier(0.42, 0, 0.58, 1)',
  linear: 'cubic-bezier(0, 0, 1, 1)',
};

// In quotes, these name a font instead of a kind of font.
const GENERIC_FAMILY = /^"((sans-)?serif|monospace|cursive|fantasy|math|system-ui|ui-[-\w]+)"$/;

function withoutIdleSpelling(property, value) {
  if (property.endsWith('timing-function')) {
    const curves = value.replace(/[-\w]+(?=,|$)/g, (name) => EASINGS[name] ?? name).replaceAll('jump-start', 'start');
    // A short list is repeated as far as it is needed, and Chromium sometimes prints it so.
    return curves.replace(/^(.+?\))(, \1)+$/, '$1');
  }
  if (property === 'quotes') return value.replace(/^("" ?)+$/, 'none');
  // No offset is no offset, of whatever it is a share.
  if (/position|origin|clip-path/.test(property)) {
    return value.replace(/calc\(0% \+ ([^()]*)\)/g, '$1').replace(/(?<![\d.])0%/g, '0px');
  }
  if (property === 'font-family') {
    return value.toLowerCase().replace(/"[^"]*"/g, (name) => (GENERIC_FAMILY.test(name) ? name : name.slice(1, -1)));
  }
  return value;
}

/** On a real box, a list of transforms becomes a matrix and `calc()` a length. */
function resolveAlike(property, a, b) {
  const isTransform = /^(transform|translate|rotate|scale)/.test(property);
  const isMath = /(calc|min|max|clamp)\(/.test(a + b) && !/(gradient|url)\(/.test(a);
  // Unlike an identity, `none` makes no stacking context.
  if (!(isTransform || isMath) || a === 'none' || b === 'none') return false;
  // An invalid value may be in the copy of a transform. It resolves to `none`, as it would in the real one.
  return haveSamePieces(resolved(property, a), resolved(property, b));
}

/** A gradient has many spellings, so compare its pixels. Each is painted alone, or one could hide another. */
async function paintAlike(a, b) {
  const [first, second] = [a, b].map(takeGradients);
  if (first.gradients.length === 0 || !haveSamePieces(first.rest, second.rest)) return false;
  for (const [index, gradient] of first.gradients.entries()) {
    const [pixelsA, pixelsB] = await Promise.all([gradient, second.gradients[index]].map(painted));
    // Two steps: one for the rounding of the colours, and one for dithering.
    if (pixelsA.some((channel, at) => Math.abs(channel - pixelsB[at]) > 2)) return false;
  }
  return true;
}

function takeGradients(value) {
  const gradients = [];
  let rest = value;
  for (const { 0: start, index } of [
    ...value.matchAll(new RegExp(String.raw`${STRING}|[-\w]+gradient\(`, 'g')),
  ].reverse()) {
    if (start.startsWith('"')) continue;
    const end = closingParenthesis(value, index) + 1;
    gradients.push(value.slice(index, end));
    rest = `${rest.slice(0, index)}gradient()${rest.slice(end)}`;
  }
  return { gradients, rest };
}
