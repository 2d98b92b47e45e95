// A stylesheet in a frame of its own, and what the browser has read from it.

import { parseSelectors, resolveNesting, withStandIns } from './selector.mjs';

/** An element with no box reports no transform, so a custom property carries a copy through the cascade. */
export const TRANSFORM = '--judged-transform';

export function createFrame() {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.style.cssText = 'height: 800px; border: 0; visibility: hidden';
  // Without a doctype, quirks mode would accept `width: 30`.
  frame.contentDocument.write('<!doctype html><html state-root><style></style><body>');
  frame.contentDocument.close();
  return frame;
}

export function loadSheet(frame, css) {
  const style = frame.contentDocument.querySelector('style');
  style.replaceChildren(css);
  const sheet = { styles: [], keyframes: [], definitions: [], media: [], containers: new Set() };
  readRules(style.sheet.cssRules, null, sheet);
  return sheet;
}

/** `parents` is what `&` stands for. */
function readRules(rules, parents, sheet, conditional = false) {
  for (const rule of rules) {
    let selectors = parents;
    switch (rule.constructor.name) {
      case 'CSSStyleRule': {
        const written = rule.selectorText;
        const text = withStandIns(written);
        if (text !== written) rule.selectorText = text;
        selectors = nest(text, parents);
        addStyle(rule, selectors, sheet, conditional);
        break;
      }
      case 'CSSNestedDeclarations':
        addStyle(rule, parents, sheet, conditional);
        break;
      case 'CSSScopeRule':
        selectors = rule.start ? nest(rule.start, parents) : parents;
        break;
      case 'CSSKeyframesRule':
        sheet.keyframes.push({ name: rule.name, properties: [...rule.cssRules].flatMap(({ style }) => [...style]) });
        continue;
      case 'CSSMediaRule':
        sheet.media.push(rule.media);
        break;
      case 'CSSContainerRule':
        sheet.containers.add(rule.containerName);
        break;
      case 'CSSSupportsRule':
      case 'CSSLayerBlockRule':
      case 'CSSLayerStatementRule':
      case 'CSSStartingStyleRule':
        break;
      default:
        sheet.definitions.push(rule);
        continue;
    }
    readRules(rule.cssRules ?? [], selectors, sheet, conditional || 'media' in rule || 'containerName' in rule);
  }
}

function nest(text, parents) {
  const selectors = parseSelectors(text);
  if (!parents) return selectors;
  const implied = text.includes('&') || text.includes(':scope') ? [] : [{ other: '&' }, { combinator: ' ' }];
  return selectors.map((selector) => resolveNesting([...implied, ...selector], parents));
}

function addStyle({ style }, selectors, sheet, conditional) {
  if (!selectors || style.length === 0) return;
  const values = new Map([...style].map((name) => [name, style.getPropertyValue(name) || style.cssText]));
  if (values.has('transform')) {
    style.setProperty(TRANSFORM, style.transform.replace(/^initial$/, 'none'), style.getPropertyPriority('transform'));
    values.set(TRANSFORM, style.transform);
  }
  sheet.styles.push({ selectors, values, conditional });
}

const OTHER_DEVICES =
  /\((?:-\w+-)?(?:prefers-(?!color)|forced-|(?:any-)?(?:hover|pointer)|scripting|inverted|update)[^()]*\)/g;

/** Makes print and preference queries hold, since a headless browser meets few of them. */
export function switchOnOtherMedia(sheet) {
  let any = false;
  for (const media of sheet.media) {
    const text = media.mediaText.replace(/\bprint\b/g, 'all').replace(OTHER_DEVICES, '(min-width: 0px)');
    any ||= text !== media.mediaText;
    media.mediaText = text;
  }
  return any;
}
