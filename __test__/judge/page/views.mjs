// The circumstances in which styles are compared.
//
// Elements are compared in two looks: bare, then over the backdrop and in the other direction and scheme, if any.
// A view is a look in one viewport: an element is compared in it only if its conditions get new answers there.

import { getOrCreate, unique } from './collections.mjs';
import { addBox, createFrame, resetToContainer, setViewport } from './frames.mjs';
import { onOtherDevice } from './stand-ins.mjs';

const HEIGHT = 800;

/** The two looks, each a list of views. */
export function chooseViews(conditions, { directions = ['ltr'], schemes = ['light'], widths = [420, 1500] }) {
  const others = otherViewports(conditions, widths);
  const views = (look, order) =>
    [...order.map((width) => ({ width })), ...others].map((viewport) => ({
      height: HEIGHT,
      zoom: 1,
      ...look,
      ...viewport,
    }));
  return [
    views({ direction: directions[0], scheme: schemes[0], backdrop: false }, widths),
    views({ direction: directions.at(-1), scheme: schemes.at(-1), backdrop: true }, widths.toReversed()),
  ];
}

/** Viewports on and beside every length that a query names, and with each kind of device that it asks about. */
function otherViewports(conditions, widths) {
  const queries = conditions.filter((prelude) => !prelude.startsWith('@supports'));
  const around = (axis) => {
    const lengths = queries
      .filter((query) => axis.test(query))
      .flatMap((query) => [...query.matchAll(/(\d*\.?\d+)(px|r?em)\b/g)])
      .map(([, number, unit]) => Math.round(number * (unit === 'px' ? 1 : 16)));
    // Half a pixel tells `width < 2px` from `max-width: 1px`. A zoomed frame can have that size.
    const sizes = unique(lengths.flatMap((length) => [length, length - 1, length + 1, length - 0.5, length + 0.5]));
    return sizes.filter((size) => size > 0).map((size) => [size, Number.isInteger(size) ? 1 : 2]);
  };
  const asked = (pattern, viewports) => (queries.some((query) => pattern.test(query)) ? viewports : []);
  const devices = [
    ...around(/height|block-size/).map(([height, zoom]) => ({ height, zoom })),
    ...asked(/resolution|pixel-ratio/, [{ zoom: 1.5 }, { zoom: 2 }, { zoom: 3 }]),
    ...asked(/prefers-color-scheme/, [{ scheme: 'dark' }]),
    ...(queries.some((query) => onOtherDevice(query) !== query) ? [{ otherDevice: true }] : []),
  ];
  return [
    ...around(/width|inline-size/).map(([width, zoom]) => ({ width, zoom })),
    ...devices.flatMap((device) => widths.map((width) => ({ width, ...device }))),
  ];
}

export function describeView({ width, height, zoom, direction, scheme, backdrop, otherDevice }) {
  const notes = [zoom !== 1 && `${zoom}dppx`, backdrop && 'backdrop', otherDevice && 'other device'];
  return [`${width}x${height}`, direction, scheme, ...notes.filter(Boolean)].join(', ');
}

const surveyFrame = createFrame();
const answersByViewport = new Map();

/** A map that says whether each prelude holds in the view. An empty frame finds out, which is quick. */
export function survey(conditions, containers, view) {
  const key = [view.width, view.height, view.zoom, view.scheme, view.otherDevice].join();
  const answers = getOrCreate(answersByViewport, key, () => new Map());
  const unknown = conditions.filter((prelude) => !answers.has(prelude));
  if (unknown.length === 0) return answers;
  surveyFrame.contentDocument.getElementById('sheet').textContent = unknown
    .map((prelude) => (view.otherDevice && prelude.startsWith('@media') ? onOtherDevice(prelude) : prelude))
    .map((prelude, index) => `${prelude} { judge-box { --holds-${index}: 1 } }`)
    .join('');
  const box = addBox(resetToContainer(surveyFrame, containers), {});
  setViewport([surveyFrame], view);
  const style = surveyFrame.contentWindow.getComputedStyle(box);
  for (const [index, prelude] of unknown.entries())
    answers.set(prelude, style.getPropertyValue(`--holds-${index}`) !== '');
  return answers;
}
