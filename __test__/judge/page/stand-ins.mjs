// What a headless page cannot bring about is replaced, in both stylesheets alike, by something that it can.

import { closingParenthesis, STRING } from './selector.mjs';

// The pseudos that markup decides, or that getComputedStyle can be asked about.
const REAL_CLASSES = /^(is|where|not|has|matches|-webkit-any|scope|empty|dir|lang|(nth|first|last|only)-.*)$/;
const REAL_ELEMENTS = /^(before|after)$/;
const ALIASES = {
  '-webkit-autofill': 'autofill',
  '-webkit-full-screen': 'fullscreen',
  '-moz-full-screen': 'fullscreen',
  '-webkit-any-link': 'any-link',
  '-moz-any-link': 'any-link',
  '-moz-read-only': 'read-only',
  '-moz-read-write': 'read-write',
  '-moz-selection': 'selection',
  '-moz-placeholder': 'placeholder',
  '-webkit-input-placeholder': 'placeholder',
  '-webkit-backdrop': 'backdrop',
  '-webkit-file-upload-button': 'file-selector-button',
};
const PSEUDO = new RegExp(String.raw`${STRING}|\\.|(::?)([-\w]+)`, 'g');

/**
 * Makes every state an attribute, and every other pseudo-element a child element. Each stand-in is as
 * specific as the real thing, and the browser has already dropped the rules that it rejects.
 */
export function withPseudoStandIns(text) {
  let result = '';
  let copied = 0;
  for (const { 0: whole, 1: colons, 2: written, index } of text.matchAll(PSEUDO)) {
    const name = ALIASES[written] ?? written;
    if (!colons || index < copied || (colons === ':' ? REAL_CLASSES : REAL_ELEMENTS).test(name)) continue;
    result += text.slice(copied, index);
    copied = index + whole.length;
    if (name === 'any-link') result += ':is([state-link], [state-visited])';
    else if (colons === ':') result += `[state-${name}]`;
    else result += `${index === 0 || text[index - 1] === ' ' ? '*' : ''} > pseudo-${name}`;
    if (text[copied] !== '(') continue;
    const end = closingParenthesis(text, copied);
    result += argumentStandIn(name, text.slice(copied + 1, end));
    copied = end + 1;
  }
  return result + text.slice(copied);
}

function argumentStandIn(name, argument) {
  if (/^(host|host-context|slotted|cue)$/.test(name)) return `:is(${withPseudoStandIns(argument)})`;
  return `:where([argument-of-${name}=${JSON.stringify(argument)}])`;
}

// Strings and comments are matched only to be skipped.
const PRELUDE =
  /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|\/\*[\s\S]*?\*\/|\\.|@(supports|container|starting-style)\b([^{};]*)(?=\{)/gi;

/**
 * Turns blocks that would never apply here into `@media dormant`, which applies on the other device.
 * A prelude that only one sheet has stays, since dropping or adding a fallback can be right for the targets.
 */
export function withConditionStandIns(sources) {
  const keyOf = (prelude) => prelude.replace(/\s/g, '').toLowerCase();
  const [first, second] = sources.map(
    (css) => new Set([...css.matchAll(PRELUDE)].filter(isDormant).map(([prelude]) => keyOf(prelude))),
  );
  const shared = new Set([...first].filter((key) => second.has(key)));
  if (shared.size === 0) return sources;
  return sources.map((css) =>
    css.replace(PRELUDE, (...match) => (isDormant(match) && shared.has(keyOf(match[0])) ? '@media dormant' : match[0])),
  );
}

function isDormant([, name, condition]) {
  switch (name?.toLowerCase()) {
    case 'supports':
      return !CSS.supports(condition);
    case 'container':
      return /(style|scroll-state)\(/i.test(condition);
    case 'starting-style':
      return true;
    default:
      return false;
  }
}

const DEVICE_FEATURE =
  /\((?:-\w+-)?(?:prefers-(?!color)|forced-|(?:any-)?(?:hover|pointer)|scripting|inverted|update|color-gamut|dynamic-range|display-mode)[^()]*\)/g;

/** A media query as on a device that prints, has every preference and ability, and wakes dormant blocks. */
export function onOtherDevice(query) {
  return query.replace(/\b(print|dormant)\b/g, 'all').replace(DEVICE_FEATURE, '(min-width: 0px)');
}
