// Compares text piece by piece, so that spaces, numbers, strings and colours may be respelled.

import { resolved } from './probe.mjs';

export const VARIABLE = /(?<=var\(\s*)--[-\w]+/g;

const NUMBER = String.raw`[-+]?(?:\d*\.\d+|\d+)(?:e[-+]?\d+)?`;
const DIMENSION = new RegExp(String.raw`^(${NUMBER})(%|[a-z][-\w]*|)$`, 'i');
const PIECE = new RegExp(
  [
    /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|url\([^"')]*\)|\/\*[\s\S]*?\*\//.source,
    /(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/.source,
    String.raw`${NUMBER}(?:%|[a-z][-\w]*)?`,
    // The spaces are part of these operators.
    /\s[-+]\s/.source,
    /[-#\w\u0080-\uffff]+\(?|\S/.source,
  ].join('|'),
  'gi',
);

export function haveSamePieces(a, b) {
  const [piecesA, piecesB] = [a, b].map(piecesOf);
  return piecesA.length === piecesB.length && piecesA.every((piece, index) => isSamePiece(piece, piecesB[index]));
}

export function piecesOf(text) {
  return (text.match(PIECE) ?? []).flatMap((piece) => {
    if (piece.startsWith('/*')) return [];
    if (/^\s/.test(piece)) return ` ${piece.trim()} `;
    // An address means the same with quotes and without.
    if (/^url\(.*\)$/is.test(piece)) return ['url(', `"${piece.slice(4, -1).trim()}"`, ')'];
    // These are two names of one function.
    return piece.replace(/^(rgb|hsl)a\(/i, '$1(');
  });
}

function isSamePiece(a, b) {
  if (a === b) return true;
  const both = (test) => test(a) && test(b);
  if (both((piece) => /^["']/.test(piece))) return stringValue(a) === stringValue(b);
  // Two words may be names of something other than a colour.
  if (/[#(]/.test(a + b) && both((piece) => CSS.supports('color', piece) && !piece.endsWith('(')))
    return isSameColor(a, b);
  if (both((piece) => DIMENSION.test(piece))) return isSameDimension(a, b);
  const [callA, callB] = [a, b].map((piece) => /^(\w+)\((.*)\)$/s.exec(piece));
  return Boolean(callA && callB) && callA[1] === callB[1] && haveSamePieces(callA[2], callB[2]);
}

/** Browsers print six digits of a float, so the last may differ by the order of the arithmetic. */
function isSameDimension(a, b) {
  const [[, numberA, unitA], [, numberB, unitB]] = [a, b].map((piece) => DIMENSION.exec(piece));
  return unitA === unitB && Math.abs(numberA - numberB) <= 2e-6 * Math.abs(numberA) + 1e-12;
}

/** Without its CSS escapes, and for a data URL without its percent escapes. */
function stringValue(string) {
  const value = resolved('content', string).slice(1, -1).replace(/\\(.)/g, '$1');
  return value.startsWith('data:')
    ? // A bare # would end the data.
      value.replace(/%(?!23)([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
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
