// Properties that compete, with values for each. A value is text, or a function of a source of choices.

const list = (text) => text.split('|');
const some =
  (...parts) =>
  (random) =>
    random
      .shuffled(parts.filter(() => random.chance(0.6)))
      .map((part) => pick(random, part))
      .join(' ') || pick(random, parts[0]);
const repeated =
  (part, most, separator = ' ') =>
  (random) =>
    random.times(1, most, () => pick(random, part)).join(separator);
const joined =
  (separator, ...parts) =>
  (random) =>
    parts.map((part) => pick(random, part)).join(separator);
const layers = (part) => (random) => random.times(1, random.chance(0.7) ? 1 : 2, () => pick(random, part)).join(',');
const each = (names, values) => Object.fromEntries(names.map((name) => [name, values]));

export function pick(random, values) {
  if (Array.isArray(values)) return pick(random, random.pick(values));
  return typeof values === 'function' ? values(random) : values;
}

const length = list('0|0px|1px|2px|0.50em|calc(1px + 2px)|1dvh');
const offset = [...length, '10%', 'auto', '-1px'];
const color = list('red|#00f|currentcolor|transparent|rgba(0,0,0,.5)|oklch(.5 .1 20)');
const width = list('0|1px|2px|medium|thin');
const style = list('none|solid|dotted|hidden');
const image = list('none|url(data:,a)|linear-gradient(red,blue)');
const time = list('0s|0ms|1s|500ms');
const easing = list('ease|linear|cubic-bezier(.25,.1,.25,1)|steps(1,end)');
const position = list('0 0|0% 0%|left top|center|top|right 1px bottom 2px|1px 50%|bottom left|100% 0');
const size = list('auto|auto auto|cover|1px|1px 2px');
const repeat = list('repeat|no-repeat|repeat-x|repeat repeat|space round');
const box = list('border-box|padding-box|content-box');
const line = list('auto|1|2|a|b|span 2|-1');
const tracks = list('none|auto|1fr|1px 2px|auto 1fr|repeat(2,1fr)|[a] 1px');
const alignment = list('normal|center|start|stretch|baseline|safe end');
const border = some(width, style, color);
const SIDES = list('top|right|bottom|left');
const LOGICAL = list('inline-start|inline-end|block-start|block-end');
const AXES = list('inline|block');

const sided = (name, values, physical = SIDES.map((side) => `${name}-${side}`)) => ({
  [name]: repeated(values, 4),
  ...each([...physical, ...LOGICAL.map((side) => `${name}-${side}`)], values),
  ...each(
    AXES.map((axis) => `${name}-${axis}`),
    repeated(values, 2),
  ),
});
const borderPart = (part, values) => ({
  [`border-${part}`]: repeated(values, 4),
  ...each(
    [...SIDES, ...LOGICAL].map((side) => `border-${side}-${part}`),
    values,
  ),
  [`border-inline-${part}`]: repeated(values, 2),
});
const placed = (what, extra) => ({
  [`place-${what}`]: repeated([...alignment, ...extra], 2),
  ...each([`align-${what}`, `justify-${what}`], [...alignment, ...extra]),
});
const imageLayer = (name, others) => ({
  [name]: layers(
    some(image, [position, joined('/', position, size)], repeat, repeated(box, 2), ...Object.values(others)),
  ),
  [`${name}-image`]: layers(image),
  [`${name}-position`]: layers(position),
  [`${name}-size`]: layers(size),
  [`${name}-repeat`]: layers(repeat),
  ...each([`${name}-origin`, `${name}-clip`], layers(box)),
  ...others,
});
const animation = {
  'animation-name': list('none|a|ease|"both"'),
  'animation-duration': time,
  'animation-timing-function': easing,
  'animation-delay': [...time, '-1s'],
  'animation-iteration-count': list('1|2|infinite'),
  'animation-direction': list('normal|reverse'),
  'animation-fill-mode': list('none|both'),
  'animation-play-state': list('running|paused'),
};
const transition = {
  'transition-property': list('all|none|top|linear'),
  'transition-duration': time,
  'transition-timing-function': easing,
  'transition-delay': [...time, '-1s'],
  'transition-behavior': list('normal|allow-discrete'),
};
const layered = (name, parts) => ({
  ...each([name, `-webkit-${name}`], layers(some(...Object.values(parts)))),
  ...Object.fromEntries(Object.entries(parts).map(([longhand, values]) => [longhand, layers(values)])),
});
const anyOrder = (name, parts) => ({ [name]: some(...Object.values(parts)), ...parts });

export const FAMILIES = [
  { ...sided('margin', offset), '-webkit-margin-start': offset },
  sided('padding', offset),
  sided('inset', offset, SIDES),
  sided('scroll-margin', length),
  sided('scroll-padding', offset),
  {
    ...each(
      ['border', 'border-inline', 'border-block', ...[...SIDES, ...LOGICAL].map((side) => `border-${side}`)],
      border,
    ),
    ...borderPart('width', width),
    ...borderPart('style', style),
    ...borderPart('color', color),
    'border-image-source': image,
  },
  {
    ...anyOrder('border-top', { 'border-top-width': width, 'border-top-style': style, 'border-top-color': color }),
    border,
  },
  {
    'border-radius': [repeated(length, 4), joined('/', repeated(length, 4), repeated(length, 4))],
    ...each(
      list('top-left|top-right|bottom-right|bottom-left|start-end').map((corner) => `border-${corner}-radius`),
      repeated(length, 2),
    ),
    '-webkit-border-radius': repeated(length, 2),
  },
  {
    'border-image': some(image, list('100%|1 fill|1/1|1/2/0|100%//1px'), list('stretch|round stretch')),
    'border-image-source': image,
    'border-image-slice': list('100%|1 2'),
    'border-image-width': list('1|auto|2px'),
    'border-image-outset': list('0|1px'),
    'border-image-repeat': list('stretch|round'),
    border,
  },
  anyOrder('outline', { 'outline-width': width, 'outline-style': [...style, 'auto'], 'outline-color': color }),
  {
    ...imageLayer('background', { 'background-color': color, 'background-attachment': list('scroll|fixed') }),
    'background-position-x': list('0|left|right 1px|50%'),
    'background-position-y': list('0%|bottom|top 1px|center'),
    'background-blend-mode': list('normal|multiply'),
  },
  {
    ...imageLayer('mask', { 'mask-composite': list('add|exclude'), 'mask-mode': list('match-source|alpha') }),
    '-webkit-mask-image': image,
  },
  {
    font: [
      joined(
        ' ',
        some(list('normal|italic'), list('normal|small-caps'), list('400|bold'), list('normal|condensed')),
        list('9px|1em/normal|9px/2'),
        list('a|"B c",serif'),
      ),
      'menu',
    ],
    'font-style': list('normal|italic|oblique 10deg'),
    'font-variant-caps': list('normal|small-caps|unicase'),
    'font-variant': list('normal|small-caps|tabular-nums'),
    'font-weight': list('normal|bold|bolder|450'),
    'font-stretch': list('normal|condensed|90%'),
    'font-size': list('medium|9px|0'),
    'line-height': list('normal|0|2|9px'),
    'font-family': list('a|"serif"|monospace'),
    'font-kerning': list('auto|none'),
  },
  {
    ...each(
      ['flex', '-webkit-flex'],
      list('1|none|auto|0 1 auto|1 1 0|1 1 0%|1 1 0px|2 0 1px|1px 2|0 0|1 1 calc(1px + 1%)|1 calc(2)'),
    ),
    ...each(['flex-grow', 'flex-shrink'], list('0|1|2')),
    'flex-basis': list('0|0%|auto|1px|content'),
  },
  anyOrder('flex-flow', { 'flex-direction': list('row|column'), 'flex-wrap': list('nowrap|wrap') }),
  {
    ...each(
      ['grid', 'grid-template'],
      [joined('/', tracks, tracks), list('none|"a" 1px "b"/1fr|"a b" auto|auto-flow 1px/1fr|1px/auto-flow dense')],
    ),
    ...each(['grid-template-rows', 'grid-template-columns'], tracks),
    'grid-template-areas': list('none|"a"|"a b"|"a" "b"'),
    ...each(['grid-auto-rows', 'grid-auto-columns'], list('auto|1px')),
    'grid-auto-flow': list('row|column|dense'),
  },
  {
    'grid-area': repeated(line, 4, '/'),
    ...each(['grid-row', 'grid-column'], repeated(line, 2, '/')),
    ...each(
      list('row-start|row-end|column-start|column-end').map((edge) => `grid-${edge}`),
      line,
    ),
  },
  {
    ...each(['gap', 'grid-gap'], repeated([...length, 'normal'], 2)),
    ...each(['row-gap', 'column-gap', 'grid-row-gap'], [...length, 'normal']),
  },
  placed('content', ['space-between']),
  placed('items', ['legacy']),
  placed('self', ['auto']),
  {
    overflow: repeated(list('visible|hidden|auto|clip'), 2),
    ...each(['overflow-x', 'overflow-y', 'overflow-inline'], list('visible|hidden|auto|clip')),
  },
  layered('transition', transition),
  {
    ...layered('animation', animation),
    'animation-timeline': list('auto|view()'),
    'animation-composition': list('replace|add'),
  },
  anyOrder('text-decoration', {
    'text-decoration-line': list('none|underline|underline overline'),
    'text-decoration-style': list('solid|wavy'),
    'text-decoration-color': color,
    'text-decoration-thickness': list('auto|1px'),
  }),
  anyOrder('text-emphasis', { 'text-emphasis-style': list('none|dot|open circle|"a"'), 'text-emphasis-color': color }),
  anyOrder('list-style', {
    'list-style-type': list('none|disc|square|inside'),
    'list-style-position': list('outside|inside'),
    'list-style-image': image,
  }),
  anyOrder('columns', { 'column-width': list('auto|9px'), 'column-count': list('auto|2') }),
  {
    container: list('a|a/normal|none/size'),
    'container-name': list('none|a|a b'),
    'container-type': list('normal|size'),
  },
  each(list('width|height|inline-size|block-size'), offset),
  {
    ...each(['word-wrap', 'overflow-wrap'], list('normal|break-word')),
    'white-space': list('normal|pre'),
    'text-wrap': list('wrap|nowrap|balance'),
  },
  { color, '--a': [...length, 'red'], '--b': list('1px|var(--a)| ') },
];
