// @adobe/css-tools takes time quadratic in its input, and minutes on the largest files of the corpus.

import postcss from 'postcss';

const PIECE_LENGTH = 8000;

/**
 * Cuts a stylesheet between its top-level rules.
 * @param {string} css
 */
export function piecesOf(css) {
  const cuts = [0];
  for (const { source } of postcss.parse(css, { map: false }).nodes) {
    const offset = source?.start?.offset ?? 0;
    if (offset - cuts[cuts.length - 1] >= PIECE_LENGTH) cuts.push(offset);
  }
  return cuts.map((cut, index) => css.slice(cut, cuts[index + 1]));
}
