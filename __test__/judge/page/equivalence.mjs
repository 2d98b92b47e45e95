// Whether two computed values that are spelled differently mean the same. The browser decides wherever it can.

const probe = document.body.appendChild(document.createElement('div'));
const verdicts = new Map();

export async function areEquivalent(property, a, b) {
  const key = `${property}\n${a}\n${b}`;
  if (!verdicts.has(key)) {
    const [plainA, plainB] = [a, b].map((value) => withoutIdleSpelling(property, value));
    verdicts.set(
      key,
      haveSamePieces(plainA, plainB) || resolveAlike(property, a, b) || (await paintAlike(property, a, b)),
    );
  }
  return verdicts.get(key);
}

const EASINGS = {
  ease: 'cubic-bezier(0.25, 0.1, 0.25, 1)',
  'ease-in': 'cubic-bezier(0.42, 0, 1, 1)',
  'ease-out': 'cubic-bezier(0, 0, 0.58, 1)',
  'ease-in-out': 'cubic-bezier(0.42, 0, 0.58, 1)',
  linear: 'cubic-bezier(0, 0, 1, 1)',
};

function withoutIdleSpelling(property, value) {
  if (property.endsWith('timing-function')) {
    const curves = value.replace(/[-\w]+(?=,|$)/g, (name) => EASINGS[name] ?? name).replaceAll('jump-start', 'start');
    // A short list is repeated as far as it is needed, and Chromium sometimes prints it so.
    return curves.replace(/^(.+?\))(, \1)+$/, '$1');
  }
  if (property === 'quotes') return value.replace(/^("" ?)+$/, 'none');
  // No offset is no offset, of whatever it is a share.
  if (/position|origin|clip-path/.test(property)) return value.replace(/(?<![\d.])0%/g, '0px');
  if (property === 'font-family') return value.replaceAll('"', '').toLowerCase();
  return value;
}

const PIECE =
  /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|url\([^"')]*\)|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|calc)\([^()]*\)|[-+]?(?:\d*\.\d+|\d+)(?:e[-+]?\d+)?[a-z%]*|[-#\w]+| [-+] |\S/gi;

/** Custom properties and descriptors are text, in which spaces, numbers and colours may be respelled. */
export function haveSamePieces(a, b) {
  const [piecesA, piecesB] = [a, b].map(
    (text) =>
      text
        .replace(/\/\*[\s\S]*?\*\//g, '')
        .replace(/\s+/g, ' ')
        .match(PIECE) ?? [],
  );
  return piecesA.length === piecesB.length && piecesA.every((piece, index) => isSamePiece(piece, piecesB[index]));
}

function isSamePiece(a, b) {
  if (a === b) return true;
  if (/^["']/.test(a) && /^["']/.test(b)) return stringValue(a) === stringValue(b);
  if (CSS.supports('color', a) && CSS.supports('color', b)) return isSameColor(a, b);
  const [numberA, numberB] = [a, b].map((piece) => /^([-+]?[\d.]+(?:e[-+]?\d+)?)([a-z%]*)$/i.exec(piece));
  // Browsers print six digits of a float, so the last may differ by the order of the arithmetic.
  if (numberA && numberB)
    return numberA[2] === numberB[2] && Math.abs(numberA[1] - numberB[1]) <= 2e-6 * Math.abs(numberA[1]) + 1e-12;
  const [callA, callB] = [a, b].map((piece) => /^(\w+?)a?\((.*)\)$/.exec(piece));
  return Boolean(callA && callB) && callA[1] === callB[1] && haveSamePieces(callA[2], callB[2]);
}

function stringValue(string) {
  const value = resolved('content', string).slice(1, -1).replace(/\\(.)/g, '$1');
  return value.startsWith('data:')
    ? value.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    : value;
}

/** The one rounding that is allowed: an 8-bit step in sRGB, or less than can be seen in a wider space. */
function isSameColor(a, b) {
  if (/currentcolor/i.test(a) !== /currentcolor/i.test(b)) return false;
  const within = (space, channels, tolerance) => {
    const numbers = (color) =>
      resolved('color', `${space}(from ${color} ${channels} / alpha)`)
        .replace(/none/g, '0')
        .match(/-?[\d.]+(e-?\d+)?/g);
    const [x, y] = [numbers(a), numbers(b)];
    return [0, 1, 2, 3].every((index) => Math.abs((x[index] ?? 1) - (y[index] ?? 1)) <= tolerance);
  };
  return within('color', 'srgb r g b', 1.01 / 255) || within('oklab', 'l a b', 0.002);
}

function resolved(property, value) {
  probe.style.cssText = 'position: absolute; width: 137px; height: 71px';
  probe.style.setProperty(property, value);
  return getComputedStyle(probe).getPropertyValue(property);
}

/** On a real box, a list of transforms becomes a matrix and `calc()` a length. */
function resolveAlike(property, a, b) {
  const usable = (value) => value.includes('(') && CSS.supports(property, value);
  if (property.startsWith('--') || !(usable(a) || usable(b)) || a === 'none' || b === 'none') return false;
  const isGeometry =
    /transform|translate|rotate|scale/.test(property) ||
    (/calc|min\(|max\(/.test(a + b) && !/(gradient|url)\(/.test(a));
  return (
    isGeometry &&
    CSS.supports(property, a) === CSS.supports(property, b) &&
    haveSamePieces(resolved(property, a), resolved(property, b))
  );
}

/** A gradient has many spellings, so compare its pixels. */
async function paintAlike(property, a, b) {
  const isPaintable = (value) => /gradient\(/.test(value) && CSS.supports('background-image', value);
  if (!isPaintable(a) || !isPaintable(b) || property.startsWith('--')) return false;
  const [pixelsA, pixelsB] = await Promise.all([a, b].map(paint));
  // Two steps: one for the rounding of the colours, and one for dithering.
  return pixelsA.every((channel, index) => Math.abs(channel - pixelsB[index]) <= 2);
}

async function paint(image) {
  const box = document.createElement('div');
  box.style.cssText = `width: 137px; height: 71px; background: #888; background-image: ${image}`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="137" height="71"><foreignObject width="137" height="71">${new XMLSerializer().serializeToString(box)}</foreignObject></svg>`;
  const picture = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await picture.decode();
  const context = Object.assign(document.createElement('canvas'), { width: 137, height: 71 }).getContext('2d');
  context.drawImage(picture, 0, 0);
  return context.getImageData(0, 0, 137, 71).data;
}
