// Asks the browser what a value comes to on a real box.

export const BOX = { width: 137, height: 71 };

const probe = document.body.appendChild(document.createElement('div'));

export function resolved(property, value) {
  // The font size tells `em` from `rem`.
  probe.style.cssText = `position: absolute; width: ${BOX.width}px; height: ${BOX.height}px; font-size: 13px`;
  probe.style.setProperty(property, value);
  return getComputedStyle(probe).getPropertyValue(property);
}

/** The channels of every pixel of an image, painted over grey. */
export async function painted(image) {
  const size = `width="${BOX.width}" height="${BOX.height}"`;
  const box = document.createElement('div');
  box.style.cssText = `width: ${BOX.width}px; height: ${BOX.height}px; background: #888; background-image: ${image}`;
  const markup = new XMLSerializer().serializeToString(box);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><foreignObject ${size}>${markup}</foreignObject></svg>`;
  const picture = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await picture.decode();
  const context = Object.assign(document.createElement('canvas'), BOX).getContext('2d');
  context.drawImage(picture, 0, 0);
  return context.getImageData(0, 0, BOX.width, BOX.height).data;
}
