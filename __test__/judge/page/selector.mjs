// Reads selectors as the browser has serialised them, which spares us every irregular spelling.

const NAME = String.raw`(?:[-\w\u0080-\uffff]|\\[0-9a-f]{1,6} ?|\\.)+`;
const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const PIECE = new RegExp(
  String.raw`(?<combinator> ?[>+~] | )|(?<sigil>::|[.#:]|)(?<name>${NAME})|\[(?:[-\w*]*\|(?!=))?(?<attribute>${NAME})(?:[~|^$*]?=(?<value>${STRING}))?(?: \w)?\]|(?<other>[\s\S])`,
  'y',
);
const TAKES_SELECTORS = /^(is|where|not|has|-webkit-any|matches)$/;

export function unescaped(text) {
  return text.replace(
    /\\(?:([0-9a-f]{1,6}) ?|(.))/g,
    (_, hex, char) => char ?? String.fromCodePoint(Number.parseInt(hex, 16)),
  );
}

/** A list of selectors, each a list of `{ sigil, name, argument, selectors }`, `{ attribute, value }` or `{ combinator }`. */
export function parseSelectors(text) {
  const list = [[]];
  for (let at = 0; at < text.length; ) {
    PIECE.lastIndex = at;
    const piece = { ...PIECE.exec(text).groups };
    at = PIECE.lastIndex;
    if (piece.other === ',') {
      list.push([]);
      at += text[at] === ' ' ? 1 : 0;
      continue;
    }
    if (piece.name && text[at] === '(') {
      const end = closingParenthesis(text, at);
      piece.argument = text.slice(at + 1, end);
      if (TAKES_SELECTORS.test(piece.name)) piece.selectors = parseSelectors(piece.argument);
      at = end + 1;
    }
    list.at(-1).push(piece);
  }
  return list;
}

function closingParenthesis(text, open) {
  const token = new RegExp(String.raw`${STRING}|\\.|[()]`, 'g');
  token.lastIndex = open;
  let depth = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    depth += { '(': 1, ')': -1 }[match[0]] ?? 0;
    if (depth === 0) return match.index;
  }
  return text.length;
}

/** Puts `:is(parents)` for each `&`. */
export function resolveNesting(selector, parents) {
  return selector.map((piece) => {
    if (piece.other === '&') return { sigil: ':', name: 'is', selectors: parents };
    return piece.selectors
      ? { ...piece, selectors: piece.selectors.map((inner) => resolveNesting(inner, parents)) }
      : piece;
  });
}

export function specificity(selector) {
  const of = (piece) => {
    if (piece.selectors) return piece.name === 'where' ? 0 : Math.max(0, ...piece.selectors.map(specificity));
    return piece.attribute ? 1e3 : ({ '#': 1e6, '.': 1e3, ':': 1e3, '::': 1, '': 1 }[piece.sigil] ?? 0);
  };
  return selector.reduce((sum, piece) => sum + of(piece), 0);
}

// The pseudos that markup decides, or that getComputedStyle can be asked about.
const REAL_CLASSES = /^(is|where|not|has|matches|-webkit-any|scope|empty|dir|lang|(nth|first|last|only)-.*)$/;
const REAL_ELEMENTS = /^(before|after)$/;
const ALIASES = {
  '-webkit-autofill': 'autofill',
  '-webkit-full-screen': 'fullscreen',
  '-moz-full-screen': 'fullscreen',
  '-webkit-any-link': 'any-link',
  '-moz-any-link': 'any-link',
  '-moz-read-only': 'read-only',
  '-moz-read-write': 'read-write',
  '-moz-selection': 'selection',
  '-moz-placeholder': 'placeholder',
  '-webkit-input-placeholder': 'placeholder',
  '-webkit-file-upload-button': 'file-selector-button',
};
const PSEUDO = new RegExp(String.raw`${STRING}|\\.|(::?)([-\w]+)(\()?`, 'g');

/**
 * Makes every state an attribute, and every other pseudo-element a child element. Each stand-in is as
 * specific as the real thing, and the browser has already dropped the rules that it rejects.
 */
export function withStandIns(text) {
  return text.replace(PSEUDO, (whole, colons, written, functional, at) => {
    const name = ALIASES[written] ?? written;
    if (!colons || functional || (colons === ':' ? REAL_CLASSES : REAL_ELEMENTS).test(name)) return whole;
    if (colons === ':') return `[state-${name}]`;
    return `${at === 0 || text[at - 1] === ' ' ? '*' : ''} > pseudo-${name}`;
  });
}
