// The frames that stylesheets are loaded into. A frame's size, zoom and colour scheme are its viewport's.

export function createFrame() {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.style.cssText = 'position: absolute; border: 0; visibility: hidden';
  // Without a doctype, quirks mode would accept `width: 30`.
  frame.contentDocument.write('<!doctype html>');
  frame.contentDocument.close();
  renewRoot(frame);
  return frame;
}

/** Once `:has()` has been tried on an element, Chromium restyles it for each change inside, even under the next sheet. */
export function renewRoot({ contentDocument }) {
  const root = contentDocument.createElement('html');
  root.toggleAttribute('state-root');
  root.innerHTML = '<style id="backdrop"></style><style id="sheet"></style><body>';
  for (const element of [root, root.lastChild]) force(element, { display: 'block', transition: 'none' });
  contentDocument.documentElement.replaceWith(root);
}

export function setViewport(frames, { width, height, zoom, scheme }) {
  for (const { style } of frames) {
    Object.assign(style, { width: `${width}px`, height: `${height}px`, zoom, colorScheme: scheme });
  }
  // A frame learns of this when the page around it is laid out, and in Firefox only once it is laid out too.
  for (const page of [document, ...frames.map((frame) => frame.contentDocument)]) page.body.getBoundingClientRect();
}

/** Replaces the frame's content with a query container that fills the viewport and has all these names. */
export function resetToContainer(frame, names) {
  frame.contentDocument.body.replaceChildren();
  return addBox(frame.contentDocument.body, {
    display: 'block',
    width: '100vw',
    height: '100vh',
    container: `${names.join(' ').trim() || 'none'} / size`,
  });
}

export function addBox(parent, style) {
  return force(parent.appendChild(parent.ownerDocument.createElement('judge-box')), style);
}

/** Sets styles that the stylesheet on trial cannot override. */
function force(element, style) {
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, value, 'important');
  return element;
}
