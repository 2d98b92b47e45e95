// Loads two stylesheets into twin frames that hold the same elements, and compares computed styles.

import { compareDefinitions } from './definitions.mjs';
import { areEquivalent } from './equivalence.mjs';
import { createFrame, loadSheet, switchOnOtherMedia, TRANSFORM } from './sheet.mjs';
import { chooseSpecimens, propertiesOf } from './specimens.mjs';

const frames = [createFrame(), createFrame()];
const MAX_DIFFERENCES = 40;
const KEYFRAME_SAMPLES = [0, 0.07, 0.23, 0.4, 0.5, 0.62, 0.79, 0.93, 1];

export async function compare({
  input,
  output,
  html = '',
  directions = ['ltr'],
  schemes = ['light'],
  widths = [420, 1500],
  ignore,
}) {
  for (const frame of frames) frame.contentDocument.body.replaceChildren();
  const sheets = [input, output].map((css, index) => loadSheet(frames[index], css));
  const specimens = [...chooseSpecimens(sheets), ...keyframeSpecimens(sheets)];
  const containers = [...new Set(sheets.flatMap((sheet) => [...sheet.containers]))];
  const subjects = frames.map((frame) => populate(frame, specimens, containers, html, propertiesOf(sheets)));
  const ignored = ignore && new RegExp(ignore);

  const differences = compareDefinitions(sheets);
  const reported = new Set();
  const seen = new Set();
  async function look(width, direction, scheme, note = '') {
    for (const frame of frames) {
      Object.assign(frame.style, { width: `${width}px`, colorScheme: scheme });
      frame.contentDocument.documentElement.dir = direction;
    }
    // A frame learns its size and scheme when the page around it is laid out.
    document.body.getBoundingClientRect();
    // Another width changes nothing for a specimen that no conditional rule is about.
    const isNew = !seen.has(direction + scheme);
    seen.add(direction + scheme);
    const chosen = subjects.map((all) => all.filter((subject) => isNew || (subject.conditional ?? true)));
    const [before, after] = chosen.map(readStyles);
    let index = 0;
    for (const { label, properties } of chosen[0]) {
      for (const name of properties) {
        const property = name === TRANSFORM ? 'transform' : name;
        const [a, b] = [before[index], after[index++]];
        if (a === b || differences.length >= MAX_DIFFERENCES || ignored?.test?.(property)) continue;
        const change = `${property}: ${a} became ${b}`;
        if (reported.has(change) || (await areEquivalent(property, a, b))) continue;
        reported.add(change);
        differences.push(`${change} on ${label} (${width}px, ${direction}, ${scheme}${note})`);
      }
    }
  }

  // Each direction and scheme is seen at least once, without paying for every combination.
  const views = Math.max(widths.length, directions.length * schemes.length);
  const asksAboutWidth = sheets.some((sheet) => sheet.media.length > 0 || sheet.containers.size > 0);
  for (let view = 0; view < (asksAboutWidth ? views : directions.length * schemes.length); view++) {
    const direction = directions[(view + (view >> 1)) % directions.length];
    await look(
      widths[view % widths.length],
      direction,
      schemes[(directions.length > 1 ? view >> 1 : view) % schemes.length],
    );
  }
  if (sheets.map(switchOnOtherMedia).includes(true))
    await look(widths.at(-1), directions[0], schemes[0], ', other media');
  return differences;
}

function keyframeSpecimens(sheets) {
  const byName = Map.groupBy(
    sheets.flatMap((sheet) => sheet.keyframes),
    ({ name }) => name,
  );
  return [...byName].flatMap(([name, rules]) =>
    KEYFRAME_SAMPLES.map((time) => ({
      animation: `${JSON.stringify(name)} 1s linear ${-time}s both paused`,
      properties: new Set(
        rules.flatMap((rule) => rule.properties).filter((property) => !property.startsWith('animation')),
      ),
    })),
  );
}

/**
 * Specimens are not rendered, so that the browser reports computed values and lays nothing out.
 * Around them is one container, as wide as the frame, with every name that the sheets ask for.
 */
function populate(frame, specimens, containers, html, allProperties) {
  const page = frame.contentDocument;
  const add = (parent, css) => {
    const element = parent.appendChild(page.createElement('judge-frame'));
    element.style.cssText = css.replaceAll(';', ' !important;');
    return element;
  };
  for (const element of [page.documentElement, page.body])
    element.style.cssText = 'display: block !important; transition: none !important';
  const container = add(
    page.body,
    `display: block; width: 100vw; container: ${containers.join(' ').trim() || 'none'} / inline-size;`,
  );
  const still = specimens.filter((specimen) => specimen.html);
  const xml = `<x xmlns="http://www.w3.org/1999/xhtml">${still.map((specimen) => `<judge-item>${specimen.html}</judge-item>`).join('')}</x>`;
  const hidden = add(container, 'display: none;');
  hidden.append(page.adoptNode(new DOMParser().parseFromString(xml, 'application/xhtml+xml').documentElement));
  const elements = hidden.querySelectorAll('[subject]');
  if (elements.length !== still.length)
    throw new Error(`The specimens are not well formed: ${hidden.textContent.slice(0, 200)}`);
  const subjects = still.map(({ html: label, pseudo, properties, conditional }, index) => ({
    conditional,
    element: elements[index],
    pseudo,
    properties,
    label: label + pseudo,
  }));

  for (const { animation, properties } of specimens.filter((specimen) => specimen.animation)) {
    const element = add(container, '');
    element.style.cssText = `display: block; position: absolute; width: 137px; height: 71px; transition: none; animation: ${animation}`;
    subjects.push({ element, properties, label: `animation: ${animation}` });
  }
  const given = add(container, 'display: block;');
  given.innerHTML = html;
  for (const element of given.querySelectorAll('*')) {
    for (const pseudo of ['', '::before', '::after'])
      subjects.push({ element, pseudo, properties: allProperties, label: element.cloneNode().outerHTML + pseudo });
  }
  return subjects;
}

/** `transition: -webkit-mask 1s, mask 1s` is one transition, and it has the times of the last item. */
function withoutAliases(style, property) {
  const value = style.getPropertyValue(property);
  if (!/^(transition-|will-change)/.test(property) || !value.includes(',')) return value;
  const items = (text) => text.split(/, (?![^(]*\))/);
  const list = property === 'will-change' ? value : style.transitionProperty;
  const names = items(list).map((name) => name.replace(/^-(webkit|moz|ms|o)-/, ''));
  const own = list === value ? names : items(value);
  return [...new Set(names)].map((name) => own[names.lastIndexOf(name) % own.length]).join(', ');
}

/** These do nothing unless the element or its parent has `display: -webkit-box`. */
const OLD_FLEXBOX = /^-(webkit|moz)-box-(align|direction|flex|ordinal-group|orient|pack)$/;

function readStyles(subjects) {
  const values = [];
  for (const { element, pseudo, properties } of subjects) {
    const view = element.ownerDocument.defaultView;
    const style = view.getComputedStyle(element, pseudo || null);
    const isInOldBox = () =>
      [style, view.getComputedStyle(pseudo ? element : (element.parentElement ?? element))].some(
        (each) => each.display.startsWith('-webkit-') || each.webkitLineClamp !== 'none',
      );
    for (const property of properties) {
      values.push(OLD_FLEXBOX.test(property) && !isInOldBox() ? '' : withoutAliases(style, property));
    }
  }
  return values;
}
