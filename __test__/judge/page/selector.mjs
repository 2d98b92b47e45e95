// Reads selectors as the browser has serialised them, which spares us every irregular spelling.

const NAME = String.raw`(?:[-\w\u0080-\uffff]|\\[0-9a-f]{1,6} ?|\\.)+`;
export const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = String.raw`\[(?:[-\w*]*\|(?!=))?(?<attribute>${NAME})(?:(?<operator>[~|^$*]?=)(?<value>${STRING}))?(?: (?<flag>\w))?\]`;
const PIECE = new RegExp(
  String.raw`(?<combinator> ?[>+~] | )|(?<sigil>::|[.#:]|)(?<name>${NAME})|${ATTRIBUTE}|(?<other>[\s\S])`,
  'y',
);
const TAKES_SELECTORS = /^(is|where|not|has|-webkit-any|matches)$/;

export function unescaped(text) {
  return text.replace(
    /\\(?:([0-9a-f]{1,6}) ?|(.))/g,
    (_, hex, char) => char ?? String.fromCodePoint(Number.parseInt(hex, 16)),
  );
}

/**
 * A list of selectors, each a list of pieces: `{ combinator }`, `{ attribute, operator, value, flag }`,
 * `{ sigil, name, argument, selectors }`, or `{ other }` for `*` and `&`.
 */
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
      Object.assign(piece, parseArgument(piece.name, text.slice(at + 1, end)));
      at = end + 1;
    }
    list.at(-1).push(piece);
  }
  return list;
}

function parseArgument(name, text) {
  if (TAKES_SELECTORS.test(name)) return { selectors: parseSelectors(text) };
  const [, argument, filter] = (name.startsWith('nth-') && /^(.*?) of (.*)$/.exec(text)) || [];
  return filter ? { argument, selectors: parseSelectors(filter) } : { argument: text };
}

export function closingParenthesis(text, open) {
  const token = new RegExp(String.raw`${STRING}|\\.|[()]`, 'g');
  token.lastIndex = open;
  let depth = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    depth += { '(': 1, ')': -1 }[match[0]] ?? 0;
    if (depth === 0) return match.index;
  }
  return text.length;
}

export const pseudoClass = (name, selectors) => ({ sigil: ':', name, selectors });

export const isPseudoElement = ({ sigil, name }) => sigil === '::' || (sigil === '' && name.startsWith('pseudo-'));

/** Makes a selector stand alone. `&` stands for the list `parents`, and `:scope` for the piece `root`. */
export function resolveNesting(selector, parents, root) {
  const parent = pseudoClass('is', parents);
  let isRelative = true;
  const resolve = (piece) => {
    const outer = piece.other === '&' ? parent : piece.sigil === ':' && piece.name === 'scope' && root;
    isRelative &&= !outer;
    if (outer || !piece.selectors) return outer || piece;
    return { ...piece, selectors: piece.selectors.map((each) => each.map(resolve)) };
  };
  const resolved = selector.map(resolve);
  if (isRelative) resolved.unshift(parent, ...(resolved[0]?.combinator ? [] : [{ combinator: ' ' }]));
  // `:is(a b) c` is `a b c`. In that form, a rule is seen to be unchanged by flattening.
  const isPlain = resolved[0] === parent && parents.length === 1 && !parents[0].some(isPseudoElement);
  return isPlain ? [...parents[0], ...resolved.slice(1)] : resolved;
}

export function specificity(selector) {
  const of = (piece) => {
    if (piece.name === 'where' && piece.selectors) return 0;
    const own = piece.attribute ? 1e3 : ({ '#': 1e6, '.': 1e3, ':': 1e3, '::': 1, '': 1 }[piece.sigil] ?? 0);
    return piece.selectors ? Math.max(...piece.selectors.map(specificity)) + (piece.argument ? own : 0) : own;
  };
  return selector.reduce((sum, piece) => sum + of(piece), 0);
}
