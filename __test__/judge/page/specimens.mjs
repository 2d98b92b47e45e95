// Which elements to compare: one for each selector, and one for each pair of selectors that compete.

import { specificity, unescaped } from './selector.mjs';

/** Up to this many selectors, every pair gets an element, and every property is compared on it. */
const SMALL = 24;

/**
 * A list of `{ html, pseudo, properties, conditional }`. The element to look at has the attribute `subject`.
 * It is conditional if one of its rules is inside `@media` or `@container`.
 */
export function chooseSpecimens(sheets) {
  const specimens = new Map();
  const add = (writers, properties, variant = 0) => {
    const { html, pseudo } =
      build(
        writers.map((writer) => writer.selector),
        variant,
      ) ?? {};
    if (!html) return;
    const specimen = getOrCreate(specimens, html + pseudo, () => ({ html, pseudo, properties: new Set() }));
    for (const property of properties) specimen.properties.add(property);
    specimen.conditional ||= isSmall || writers.some((writer) => writer.conditional);
    return specimen;
  };

  const writersOf = ({ styles }) =>
    styles.flatMap((style) => style.selectors.map((selector) => ({ ...style, selector })));
  const writers = sheets.map(writersOf);
  const isSmall = writers[0].length <= SMALL;
  const everything = isSmall && propertiesOf(sheets);
  for (const writer of writers.flat()) {
    // The variant decides which member of an `:is()` is built.
    for (let variant = variants(writer.selector) - 1; variant >= 0; variant--) {
      const specimen = add([writer], everything || writer.values.keys(), variant);
      if (specimen) specimen.number ??= specimens.size;
      writer.number = specimen?.number;
    }
  }
  for (const list of writers.filter((each) => isSmall && each.length <= SMALL)) {
    const pairs = list.flatMap((a, index) => list.slice(0, index).map((b) => [a, b]));
    for (const [index, pair] of pairs.entries()) add(pair, everything, index);
  }
  // Rivals that stand in the same order in both sheets have nothing to show.
  const [before, after] = writers.map((list) => new Map(rivals(list)));
  for (const [key, [a, b]] of [...before, ...after]) {
    if (before.has(key) !== after.has(key)) add([a.writer, b.writer], [a.property, b.property]);
  }
  return [...specimens.values()];
}

export function propertiesOf(sheets) {
  return new Set(sheets.flatMap(({ styles }) => styles.flatMap(({ values }) => [...values.keys()])));
}

function variants(selector) {
  const counts = selector.flatMap(({ selectors = [] }) => [selectors.length, ...selectors.map(variants)]);
  return Math.min(4, Math.max(1, ...counts));
}

const SIDE = /(^|-)((inline|block|start|end)-(start|end)|(top|bottom)-(left|right)|top|right|bottom|left)(?=-|$)/;

/**
 * Order decides only between equally specific writers of a longhand, or of its logical and physical twins.
 * If their order changes, two neighbours with different values have changed places, so those are enough.
 */
function* rivals(writers) {
  const groups = new Map();
  for (const writer of writers) {
    const weight = specificity(writer.selector);
    for (const [property, value] of writer.values) {
      const entry = { writer, property, value: property + value };
      getOrCreate(groups, `${weight} ${property}`, Array).push(entry);
      const twins = property.replace(/^inset/, '').replace(SIDE, '');
      if (twins !== property && !property.startsWith('--'))
        getOrCreate(groups, `${weight} twins ${twins}`, Array).push(entry);
    }
  }
  for (const [key, group] of groups) {
    const isLogical = ({ property }) => /start|end/.test(property);
    const differ = key.includes(' twins ') ? (a, b) => isLogical(a) !== isLogical(b) : (a, b) => a.value !== b.value;
    for (const ordered of [group, group.toReversed()]) {
      let rival;
      for (const [index, entry] of ordered.entries()) {
        if (index > 0 && differ(entry, ordered[index - 1])) rival = ordered[index - 1];
        if (!rival || rival.writer === entry.writer) continue;
        const pair = ordered === group ? [rival, entry] : [entry, rival];
        yield [pair.map(({ writer, property }) => `${writer.number} ${property}`).join(), pair];
      }
    }
  }
}

function getOrCreate(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return map.get(key);
}

const createNode = (parent) => ({ attributes: {}, classes: [], parent, children: [] });

/** Markup with one element that all the selectors match, as far as they can. */
function build(selectors, variant) {
  const subject = createNode();
  subject.attributes.subject = '';
  const pseudos = selectors.map((selector) => apply(selector, subject, variant));
  if (subject.conflict || pseudos.some((pseudo) => pseudo !== pseudos[0])) return null;
  let html = '';
  for (let node = subject; node; node = node.parent) {
    const row = [serialize(node, html), ...Array(node.followers ?? 0).fill('<x></x>')];
    for (let sibling = node.previous; sibling; sibling = sibling.previous) row.unshift(serialize(sibling, ''));
    html = row.join('');
  }
  return { html, pseudo: pseudos[0] };
}

/** Works from right to left, adding the relatives that each combinator needs. Returns the pseudo-element. */
function apply(selector, subject, variant) {
  let node = subject;
  let pseudo = '';
  for (const piece of selector.toReversed()) {
    if (piece.combinator) node = relative(node, piece.combinator.trim());
    else if (piece.sigil === '::') pseudo = `::${piece.name}`;
    else pseudo = applySimple(piece, node, variant) || pseudo;
  }
  return pseudo;
}

function relative(node, combinator) {
  const first = node.of ?? node;
  if (combinator === '+' || combinator === '~') {
    let last = node;
    while (combinator === '~' && last.previous) last = last.previous;
    last.previous ??= { ...createNode(), of: first };
    return last.previous;
  }
  let top = first;
  while (combinator === '' && top.parent) top = top.parent.of ?? top.parent;
  top.parent ??= createNode();
  return top.parent;
}

function applySimple({ sigil, name, argument, selectors, attribute, value }, node, variant) {
  const setOnce = (holder, key, text) => {
    node.conflict ||= (holder[key] ?? text) !== text;
    holder[key] = text;
  };
  if (attribute)
    node.attributes[unescaped(attribute)] = value ? unescaped(value.slice(1, -1)) : (node.attributes[attribute] ?? '');
  else if (sigil === '.') node.classes.push(unescaped(name));
  else if (sigil === '#') setOnce(node.attributes, 'id', unescaped(name));
  else if (sigil === '') setOnce(node, 'tag', unescaped(name));
  else if (name === 'dir' || name === 'lang') node.attributes[name] = argument?.match(/[-\w]+/)?.[0];
  else if (name === 'nth-child' || name === 'nth-of-type') {
    const position = Number(/^\d+$|(?<=\+)\d+|^\d+(?=n$)/.exec(argument) ?? 1);
    for (let count = 1, last = node; count < Math.min(position, 16); count++) last = relative(last, '+');
  } else if (name === 'has') {
    const child = createNode();
    apply(
      selectors[variant % selectors.length].filter((piece) => !piece.combinator),
      child,
      variant,
    );
    node.children.push(child);
  } else if (name === 'not') {
    if (/first-|only-/.test(argument)) relative(node, '+');
    if (/last-/.test(argument)) node.followers = 1;
  } else if (selectors) return apply(selectors[variant % selectors.length], node, variant);
  return '';
}

/** As XML, where any element can hold any other. */
function serialize({ tag = 'x', attributes, classes, children }, inside) {
  const isName = (name) => /^[a-z][-\w]*$/i.test(name);
  const quoted = (text) => text.replace(/[^-\w :/.]/gu, (char) => `&#${Math.max(char.codePointAt(0), 32)};`);
  const all = { ...attributes, class: [...new Set([attributes.class ?? '', ...classes])].sort().join(' ').trim() };
  const written = Object.keys(all)
    .filter((name) => isName(name) && name !== 'xmlns' && all[name] !== undefined)
    .sort();
  // These would load, run or style something.
  const element = isName(tag) && !/^(script|style|link|iframe|object|embed|meta|base|template)$/.test(tag) ? tag : 'x';
  const content = inside + children.map((child) => serialize(child, '')).join('');
  return `<${element}${written.map((name) => ` ${name}="${quoted(all[name])}"`).join('')}>${content}</${element}>`;
}
