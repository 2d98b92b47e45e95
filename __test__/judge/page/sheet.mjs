// Loads a stylesheet into a frame, and lists what the browser has read from it.

import { parseSelectors, pseudoClass, resolveNesting } from './selector.mjs';
import { onOtherDevice, withPseudoStandIns } from './stand-ins.mjs';

/** An element with no box reports no transform, so a custom property carries a copy through the cascade. */
export const TRANSFORM = '--judged-transform';

/** Each style, keyframes rule and definition has `conditions`: the preludes of the conditional rules around it. */
export function loadSheet(frame, css) {
  const style = frame.contentDocument.getElementById('sheet');
  style.replaceChildren(css);
  const sheet = {
    styles: [],
    keyframes: [],
    definitions: [],
    conditions: new Set(),
    containers: [],
    deviceQueries: [],
  };
  readRules(style.sheet.cssRules, { conditions: [], layer: '', scope: '' }, sheet);
  return sheet;
}

export function setOtherDevice(sheet, isOther) {
  for (const query of sheet.deviceQueries) {
    const text = isOther ? onOtherDevice(query.written) : query.written;
    if (query.media.mediaText !== text) query.media.mediaText = text;
  }
}

function readRules(rules, context, sheet) {
  for (const rule of rules) {
    const inner = readRule(rule, context, sheet);
    if (inner) readRules(rule.cssRules, inner, sheet);
  }
}

/** Returns the context of the rules inside, if there can be any. */
function readRule(rule, context, sheet) {
  const { conditions, layer } = context;
  const under = (prelude) => {
    sheet.conditions.add(prelude);
    return { ...context, conditions: [...conditions, prelude] };
  };
  switch (rule.constructor.name) {
    case 'CSSStyleRule': {
      const written = rule.selectorText;
      const text = withPseudoStandIns(written);
      if (text !== written) rule.selectorText = text;
      const inner = { ...context, selectors: selectorsIn(context, text) };
      addStyle(rule.style, inner, sheet);
      return inner;
    }
    case 'CSSNestedDeclarations':
      addStyle(rule.style, context, sheet);
      return null;
    case 'CSSScopeRule': {
      const roots = rule.start ? selectorsIn(context, rule.start) : (context.selectors ?? [[]]);
      const root = pseudoClass('where', roots);
      return { ...context, root, scope: `${context.scope} ${rule.start} to ${rule.end}`, selectors: [[root]] };
    }
    case 'CSSMediaRule': {
      const written = rule.media.mediaText;
      if (onOtherDevice(written) !== written) sheet.deviceQueries.push({ media: rule.media, written });
      return under(`@media ${written}`);
    }
    case 'CSSContainerRule':
      sheet.containers.push(rule.containerName);
      return under(`@container ${rule.conditionText}`);
    case 'CSSSupportsRule':
      return under(`@supports ${rule.conditionText}`);
    case 'CSSStartingStyleRule':
      return under('@starting-style');
    case 'CSSLayerBlockRule':
      return { ...context, layer: `${layer}.${rule.name || sheet.styles.length}` };
    case 'CSSLayerStatementRule':
      return null;
    case 'CSSKeyframesRule':
      sheet.keyframes.push({ name: rule.name, frames: [...rule.cssRules], conditions });
      return null;
    default:
      sheet.definitions.push({ text: rule.cssText, conditions });
      return null;
  }
}

function selectorsIn({ selectors: parents, root }, text) {
  const selectors = parseSelectors(text);
  return parents ? selectors.map((each) => resolveNesting(each, parents, root)) : selectors;
}

function addStyle(style, { selectors, conditions, layer, scope }, sheet) {
  if (!selectors || style.length === 0) return;
  const transform = style.getPropertyValue('transform');
  // To a custom property, which inherits and has no initial value, these keywords mean something else.
  const copy = transform.replace(/^(initial|unset|revert)$/, 'none');
  if (copy) style.setProperty(TRANSFORM, copy, style.getPropertyPriority('transform'));
  const declarations = [...style].map((property) => ({
    property,
    value: style.getPropertyValue(property) || (property.startsWith('--') ? '' : pendingValue(style)),
    important: style.getPropertyPriority(property) !== '',
  }));
  sheet.styles.push({ selectors, declarations, conditions, layer, scope });
}

let unknownValues = 0;

/** A longhand has no value of its own if its shorthand holds `var()`, so the block's shorthands stand for it. */
function pendingValue(style) {
  const { cssText } = style;
  // Once a part of such a shorthand is overridden, the CSSOM no longer tells what it was.
  if (/(^|; )[a-z][-\w]*: ( !important)?;/.test(cssText)) return `unknown-${unknownValues++}`;
  const longhands = new Set(style);
  return [...cssText.matchAll(/(?<=^|; )([-\w]+): /g)]
    .filter(([, name]) => !longhands.has(name))
    .map(([, name]) => `${name}: ${style.getPropertyValue(name)}`)
    .join();
}
