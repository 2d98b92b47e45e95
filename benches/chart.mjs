// The README's chart: for each file, a bar for each tool's time as a multiple of ours.

import { meanSpeeds, milliseconds, multiple } from './measure.mjs';

const WIDTH = 760;
const MARGIN = 20;
const PLOT = { left: 152, right: WIDTH - 120, top: 92 };
const BAR_PITCH = 13;
const GROUP_GAP = 11;

// The chart has a background of its own, since a page's theme need not be the system's.
const STYLE = `
  svg { font: 11px system-ui, sans-serif; fill: #24292f }
  .title { font-size: 15px } .name, .legend { font-size: 13px } .title, .mean { font-weight: 600 }
  .paper { fill: #fff; stroke: #d0d7de } .tool-0 { fill: #0b7a75 } .tool-1 { fill: #e8a33d } .tool-2 { fill: #9aa5b1 }
  @media (prefers-color-scheme: dark) {
    svg { fill: #e6edf3 } .paper { fill: #0d1117; stroke: #30363d } .tool-0 { fill: #3fd0c9 } .tool-2 { fill: #6e7b8a }
  }
`;

/** @type {(name: string, attributes: Record<string, string | number>, content?: string) => string} */
function element(name, attributes, content = '') {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

/** @param {string[]} tools */
function legend(tools) {
  return tools.flatMap((name, index) => {
    const x = PLOT.left + 120 * index;
    return [
      element('rect', { class: `tool-${index}`, x, y: 64, width: 12, height: 12, rx: 2 }),
      element('text', { class: 'legend', x: x + 18, y: 75 }, name),
    ];
  });
}

/**
 * @param {{name: string, ours?: number, speeds: number[]}} group A mean has no time of its own.
 * @param {number} top
 * @param {number} unit The width of our bar.
 */
function bars({ name, ours, speeds }, top, unit) {
  const ratios = [1, ...speeds];
  const caption = (/** @type {number} */ ratio, /** @type {number} */ index) =>
    [ours && `${milliseconds(ours * ratio)} ms`, (index > 0 || !ours) && multiple(ratio)].filter(Boolean).join(', ');
  const middle = Math.round(top + (ratios.length * BAR_PITCH) / 2);
  return [
    element(
      'text',
      { class: ours ? 'name' : 'name mean', x: PLOT.left - 10, y: middle + 3, 'text-anchor': 'end' },
      name,
    ),
    ...ratios.flatMap((ratio, index) => {
      const [y, width] = [top + index * BAR_PITCH, Math.round(ratio * unit)];
      return [
        element('rect', { class: `tool-${index}`, x: PLOT.left, y, width, height: BAR_PITCH - 2, rx: 2 }),
        element('text', { x: PLOT.left + width + 6, y: y + 9 }, caption(ratio, index)),
      ];
    }),
  ];
}

/**
 * @param {({name: string} & import('./measure.mjs').Race)[]} files
 * @param {string[]} peers
 */
export function drawChart(files, peers) {
  const title = 'Time to minify';
  const groups = [{ name: 'Geometric mean', speeds: meanSpeeds(files) }, ...files];
  const unit = (PLOT.right - PLOT.left) / Math.max(1, ...files.flatMap(({ speeds }) => speeds));
  const pitch = (1 + peers.length) * BAR_PITCH + GROUP_GAP;
  const height = PLOT.top + groups.length * pitch - GROUP_GAP + MARGIN;
  const parts = [
    element('title', {}, `${title}: honecss beside ${peers.join(' and ')}`),
    element('style', {}, STYLE),
    element('rect', { class: 'paper', x: 0.5, y: 0.5, width: WIDTH - 1, height: height - 1, rx: 6 }),
    element('text', { class: 'title', x: MARGIN, y: 30 }, title),
    element('text', { x: MARGIN, y: 48 }, "Each bar is a multiple of honecss's time on that file. Shorter is better."),
    ...legend(['honecss', ...peers]),
    ...groups.flatMap((group, index) => bars(group, PLOT.top + index * pitch, unit)),
  ];
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}` };
  return `${element('svg', frame, `\n${parts.join('\n')}\n`)}\n`;
}
