// Builds markup that selectors match. A node is `{ tag, attributes, classes, children, row }`, where `row`
// is the list of it and its siblings, and `row.parent` their parent.

import { unique } from './collections.mjs';
import { pseudoClass, unescaped } from './selector.mjs';

const MAX_POSITION = 24;
const STRUCTURAL = /^(empty|(first|last|only)-(child|of-type))$/;

/**
 * `{ html, pseudo }` with one element, marked `subject`, that all the selectors match as far as they can,
 * or null if they plainly exclude each other. Of a list inside a selector, the first member is built.
 */
export function build(selectors) {
  const subject = createNode();
  subject.attributes.subject = '';
  // Alone, `a b` gets an element between the two, which tells it from `a > b`.
  const state = { spaced: selectors.length === 1, conflict: false, placed: [] };
  const pseudos = selectors.map((selector) => matchBackwards(selector, subject, state));
  if (state.conflict || pseudos.some((pseudo) => pseudo !== pseudos[0])) return null;
  for (const place of state.placed) place();
  return { html: topRow(subject).map(serialize).join(''), pseudo: pseudos[0] };
}

/** Selectors that differ in one piece: another member of a list, or a near miss that must not match. */
export function* variantsOf(selector) {
  for (const [index, piece] of selector.entries()) {
    for (const variant of variantsOfPiece(piece)) yield selector.with(index, variant);
  }
}

function* variantsOfPiece(piece) {
  if (piece.sigil !== ':') return;
  if (STRUCTURAL.test(piece.name)) yield pseudoClass('not', [[piece]]);
  if (piece.name.startsWith('nth-')) {
    const { first, step } = positions(piece.argument);
    for (const position of unique([first - 1, first + 1, first + step])) {
      if (position > 0) yield { ...piece, argument: String(position) };
    }
  }
  const isNegation = piece.name === 'not';
  for (const [index, member] of (piece.selectors ?? []).entries()) {
    const only = (selector) => ({ ...piece, name: isNegation ? 'is' : piece.name, selectors: [selector] });
    if (index > 0 || isNegation) yield only(member);
    for (const variant of variantsOf(member)) yield only(variant);
  }
}

/** The first position that `an+b` matches, and the step to the next. */
function positions(formula) {
  const [, coefficient, offset] = /^(?:(-?\d*)n)?(.*)$/.exec(formula);
  const step = coefficient === undefined ? 0 : Number(/\d/.test(coefficient) ? coefficient : `${coefficient}1`);
  let first = Number(offset) || 0;
  while (first < 1 && step > 0) first += step;
  return { first, step };
}

function createNode(row = [], at = row.length) {
  const node = { attributes: {}, classes: [], row };
  node.children = Object.assign([], { parent: node });
  row.splice(at, 0, node);
  return node;
}

function topRow(node) {
  return node.row.parent ? topRow(node.row.parent) : node.row;
}

function parentOf(row) {
  row.parent ??= Object.assign(createNode(), { children: row });
  return row.parent;
}

/** Works from right to left, adding the relatives that each combinator needs. Returns the pseudo-element. */
function matchBackwards(selector, subject, state) {
  let node = subject;
  let pseudo = '';
  for (const piece of selector.toReversed()) {
    if (piece.combinator) node = relativeBefore(node, piece.combinator.trim(), state);
    else if (piece.sigil === '::') pseudo = `::${piece.name}`;
    else pseudo = matchSimple(piece, node, state) || pseudo;
  }
  return pseudo;
}

function relativeBefore(node, combinator, { spaced }) {
  const { row } = node;
  if (combinator === '>') return parentOf(row);
  if (combinator === '+') return row[row.indexOf(node) - 1] ?? createNode(row, 0);
  const further = () => (combinator === '~' ? createNode(row, 0) : parentOf(topRow(node)));
  if (spaced) further();
  return further();
}

/** The argument of `:has()` leads away from its element, so it is built from left to right. */
function matchForwards(selector, anchor, state) {
  let node = selector[0]?.combinator ? anchor : relativeAfter(anchor, '', state);
  for (const piece of selector) {
    if (piece.combinator) node = relativeAfter(node, piece.combinator.trim(), state);
    else matchSimple(piece, node, state);
  }
}

function relativeAfter(node, combinator, { spaced }) {
  const { row, children } = node;
  if (combinator === '+') return row[row.indexOf(node) + 1] ?? createNode(row);
  const next = createNode(combinator === '~' ? row : children);
  return spaced && combinator !== '>' ? createNode(combinator === '~' ? row : next.children) : next;
}

function matchSimple(piece, node, state) {
  const { sigil, name, selectors } = piece;
  const setOnce = (holder, key, text) => {
    state.conflict ||= (holder[key] ?? text) !== text;
    holder[key] = text;
  };
  if (piece.operator === '=') setOnce(node.attributes, unescaped(piece.attribute), attributeValue(piece));
  else if (piece.attribute) matchAttributeLoosely(piece, node.attributes);
  else if (sigil === '.') node.classes.push(unescaped(name));
  else if (sigil === '#') setOnce(node.attributes, 'id', unescaped(name));
  else if (sigil === '') setOnce(node, 'tag', unescaped(name));
  else if (sigil !== ':') return '';
  else if (name === 'dir' || name === 'lang') setOnce(node.attributes, name, piece.argument.match(/[-\w]*\w/)?.[0]);
  else if (name === 'has') matchForwards(selectors[0], node, state);
  else if (name === 'not') for (const member of selectors) avoid(member, node, state);
  else if (name.startsWith('nth-')) matchPosition(piece, node, state);
  else if (selectors) return matchBackwards(selectors[0], node, state);
  return '';
}

/** A value that only this operator and this flag match. */
function attributeValue({ operator, value, flag }) {
  const written = unescaped(value.slice(1, -1));
  const text = flag === 'i' ? written.toUpperCase() : written;
  return { '=': text, '~=': `${text} z`, '|=': `${text}-z`, '^=': `${text}z`, '$=': `z${text}`, '*=': `z${text}z` }[
    operator
  ];
}

function matchAttributeLoosely(piece, attributes) {
  const name = unescaped(piece.attribute);
  const values = [attributes[name], piece.operator && attributeValue(piece)].filter(Boolean);
  attributes[name] = (/^[|^]/.test(piece.operator) ? values.toReversed() : values).join(' ');
}

/** Siblings are added last, when it is known how many there are already and what type they need. */
function matchPosition({ name, argument, selectors }, node, state) {
  if (selectors) matchBackwards(selectors[0], node, state);
  state.placed.push(() => {
    const { row } = node;
    const fromEnd = name.includes('last');
    const others = () => (fromEnd ? row.length - 1 - row.indexOf(node) : row.indexOf(node));
    while (others() + 1 < Math.min(positions(argument).first, MAX_POSITION)) {
      const sibling = createNode(row, fromEnd ? row.length : 0);
      sibling.tag = node.tag;
      if (selectors) matchBackwards(selectors[0], sibling, state);
    }
  });
}

/** A bare node matches nothing but a few structural pseudo-classes and negations. */
function avoid(selector, node, state) {
  const { sigil, name, argument, selectors } = selector.at(-1) ?? {};
  if (sigil !== ':') return;
  if (name === 'not') matchBackwards(selectors[0], node, state);
  else if (name === 'empty') createNode(node.children);
  else if (STRUCTURAL.test(name) || (name.startsWith('nth-') && positions(argument).first === 1)) {
    matchPosition({ name, argument: '2' }, node, state);
  }
}

/** As XML, where any element can hold any other. */
function serialize({ tag = 'x', attributes, classes, children }) {
  const isName = (name) => /^[a-z][-\w]*$/i.test(name);
  const quoted = (text) => text.replace(/[^-\w :/.]/gu, (char) => `&#${Math.max(char.codePointAt(0), 32)};`);
  const all = { ...attributes };
  if (classes.length > 0) all.class = [attributes.class ?? '', ...unique(classes).sort()].join(' ').trim();
  const written = Object.keys(all)
    .filter((name) => isName(name) && !/^(xmlns|style|on.*)$/.test(name) && all[name] !== undefined)
    .sort();
  // These would load, run or style something.
  const element = isName(tag) && !/^(script|style|link|iframe|object|embed|meta|base|template)$/.test(tag) ? tag : 'x';
  const content = children.map(serialize).join('');
  return `<${element}${written.map((name) => ` ${name}="${quoted(all[name])}"`).join('')}>${content}</${element}>`;
}
