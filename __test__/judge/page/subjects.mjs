// Puts the elements to compare into both frames.

import { addBox, resetToContainer } from './frames.mjs';

/** A list of `{ elements, pseudo, properties, conditions, label }`, with an element from each frame. */
export function populate(frames, { specimens, moments, html, containers, properties, conditions }) {
  const stages = frames.map((frame) => resetToContainer(frame, containers));
  return [
    ...placeSpecimens(stages, specimens),
    ...moments.map((moment) => placeMoment(stages, moment)),
    ...placeMarkup(stages, html).map((subject) => ({ ...subject, properties, conditions })),
  ];
}

/**
 * Specimens are not rendered, so that the browser reports computed values and lays nothing out.
 * Each is in the page only after its `attach()`: together, `:has()` and `~` would take quadratic time.
 */
function placeSpecimens(stages, specimens) {
  const items = specimens.map(({ html }) => `<x>${html}</x>`).join('');
  const xml = `<x xmlns="http://www.w3.org/1999/xhtml">${items}</x>`;
  const parsed = new DOMParser().parseFromString(xml, 'application/xhtml+xml');
  const error = parsed.getElementsByTagName('parsererror')[0];
  if (error) throw new Error(`The specimens are not well formed: ${error.textContent}`);
  const sides = stages.map((stage) => {
    const copy = stage.ownerDocument.importNode(parsed.documentElement, true);
    const shelf = addBox(stage, { display: 'none' });
    shelf.toggleAttribute('shelf');
    return {
      shelf,
      rows: [...copy.children].map((item) => [...item.children]),
      elements: copy.querySelectorAll('[subject]'),
    };
  });
  return specimens.map((specimen, index) => ({
    ...specimen,
    elements: sides.map(({ elements }) => elements[index]),
    label: specimen.html + specimen.pseudo,
    attach() {
      for (const { shelf, rows } of sides) shelf.replaceChildren(...rows[index]);
    },
  }));
}

function placeMoment(stages, moment) {
  const elements = stages.map((stage) => {
    const element = addBox(stage, {});
    element.toggleAttribute('subject');
    // Not important, or the animation could not override it.
    element.style.cssText = `display: block; position: absolute; width: 137px; height: 71px; transition: none; animation: ${moment.animation}`;
    return element;
  });
  return { ...moment, elements, label: `animation: ${moment.animation}` };
}

function placeMarkup(stages, html) {
  if (!html) return [];
  const lists = stages.map((stage) =>
    Object.assign(addBox(stage, { display: 'block' }), { innerHTML: html }).querySelectorAll('*'),
  );
  return [...lists[0]].flatMap((element, index) =>
    ['', '::before', '::after'].map((pseudo) => ({
      elements: lists.map((list) => list[index]),
      pseudo,
      label: element.cloneNode().outerHTML + pseudo,
    })),
  );
}
