// Loads two stylesheets into twin frames that hold the same elements, and compares computed styles.

import { createBackdrop } from './backdrop.mjs';
import { unique } from './collections.mjs';
import { compareDefinitions } from './definitions.mjs';
import { areEquivalent, computedValue, isIdle } from './equivalence.mjs';
import { createFrame, renewRoot, setViewport } from './frames.mjs';
import { loadSheet, setOtherDevice, TRANSFORM } from './sheet.mjs';
import { chooseMoments, chooseSpecimens, propertiesOf } from './specimens.mjs';
import { withConditionStandIns } from './stand-ins.mjs';
import { populate } from './subjects.mjs';
import { chooseViews, describeView, survey } from './views.mjs';

const frames = [createFrame(), createFrame()];
const MAX_DIFFERENCES = 40;

export async function compare({ input, output, html, ignore, except, ...viewOptions }) {
  for (const frame of frames) renewRoot(frame);
  const sheets = withConditionStandIns([input, output]).map((css, index) => loadSheet(frames[index], css));
  const conditions = unique(sheets.flatMap((sheet) => [...sheet.conditions]));
  const containers = unique(sheets.flatMap((sheet) => sheet.containers));
  const properties = propertiesOf(sheets);
  const looks = chooseViews(conditions, viewOptions).map((views) =>
    views.map((view) => ({ ...view, answers: survey(conditions, containers, view) })),
  );
  const circumstancesOf = (preludes) =>
    BigInt(`0b${looks[0].map(({ answers }) => Number(preludes.every((prelude) => answers.get(prelude)))).join('')}`);
  const specimens = chooseSpecimens(sheets, { circumstancesOf, ignoresVariables: Boolean(ignore) }).filter(
    (specimen) => !except || !new RegExp(except).test(specimen.html),
  );
  const moments = chooseMoments(sheets);
  const groups = groupByConditions(populate(frames, { specimens, moments, html, containers, properties, conditions }));
  const backdrop = createBackdrop(
    input,
    sheets[0],
    unique([...properties, ...moments.flatMap((each) => each.properties)]),
  );
  for (const frame of frames) frame.contentDocument.getElementById('backdrop').textContent = backdrop;

  const ignored = ignore ? new RegExp(ignore) : null;
  const differences = new Map();
  const report = (change, where) => differences.has(change) || differences.set(change, `${change} ${where}`);
  for (const [look, views] of looks.entries()) {
    for (const view of views) {
      const { answers } = view;
      const definitions = look === 0 && compareDefinitions(sheets, answers);
      if (definitions) report(definitions, `(${describeView(view)})`);
      const subjects = groups.filter((group) => isDue(group, answers, look)).flatMap((group) => group.subjects);
      if (subjects.length > 0) show(view, sheets);
      for (const { property, before, after, label } of changes(subjects)) {
        if (ignored?.test(property) || (await areEquivalent(property, before, after))) continue;
        report(`${property}: ${before} became ${after}`, `on ${label} (${describeView(view)})`);
        if (differences.size >= MAX_DIFFERENCES) return [...differences.values()];
      }
    }
  }
  return [...differences.values()];
}

function groupByConditions(subjects) {
  const keyOf = ({ conditions, onlyConditional, unchanged }) =>
    [onlyConditional, unchanged, ...[...conditions].sort()].join('\n');
  return [...Map.groupBy(subjects, keyOf).values()].map((list) => ({ subjects: list, seen: new Set() }));
}

/** A group is due in each look, once for each set of answers to its conditions. One view is enough for two cases. */
function isDue({ subjects: [{ conditions, onlyConditional, unchanged }], seen }, answers, look) {
  const holding = [...conditions].map((prelude) => answers.get(prelude));
  const isNew = (key) => !seen.has(key) && Boolean(seen.add(key));
  if (onlyConditional && !holding.includes(true)) return !unchanged && isNew('unstyled');
  return isNew(unchanged ? 'unchanged' : `${look} ${holding}`);
}

function show(view, sheets) {
  for (const sheet of sheets) setOtherDevice(sheet, view.otherDevice);
  for (const { documentElement } of frames.map((frame) => frame.contentDocument)) {
    documentElement.dir = view.direction;
    documentElement.toggleAttribute('backdrop', view.backdrop);
  }
  setViewport(frames, view);
}

/** The computed values that are spelled differently in the two frames. */
function changes(subjects) {
  const windows = frames.map((frame) => frame.contentWindow);
  const found = [];
  for (const { elements, pseudo, properties, label, attach } of subjects) {
    attach?.();
    const [first, second] = elements.map((element, index) => windows[index].getComputedStyle(element, pseudo || null));
    for (const name of properties) {
      const [before, after] = [computedValue(first, name), computedValue(second, name)];
      if (before === after || elements.every((element) => isIdle(name, element, pseudo))) continue;
      found.push({ property: name === TRANSFORM ? 'transform' : name, before, after, label });
    }
  }
  return found;
}
