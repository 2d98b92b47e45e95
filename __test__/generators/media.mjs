// Media queries with ranges and Boolean logic, around widths that lie on and beside their bounds.

import { Features } from 'honecss';
import { browsers } from '../support/table.mjs';

const SETTINGS = [
  { targets: browsers({ chrome: 80 }) },
  { targets: browsers({ chrome: 111 }), include: Features.MediaQueries },
  { include: Features.MediaIntervalSyntax },
];

export function generateMedia(random) {
  const bound = () => random.pick(['400px', '25em', '600px']);
  const less = () => random.pick(['<', '<=']);
  const test = () =>
    random.pick([
      `(width ${random.pick(['<', '<=', '>', '>=', '='])} ${bound()})`,
      `(${bound()} ${less()} width)`,
      `(400px ${less()} width ${less()} 600px)`,
      random.pick(['(color)', '(monochrome)', '(unknown)', '(min-width: 500px)']),
    ]);
  const operand = (depth) => (depth > 1 || random.chance(0.7) ? test() : `(${condition(depth + 1, ['and', 'or'])})`);
  const condition = (depth, joiners) =>
    random.chance(0.2)
      ? `not ${operand(depth)}`
      : random.times(1, 2, () => operand(depth)).join(` ${random.pick(joiners)} `);
  const query = () =>
    random.chance(0.6)
      ? condition(0, ['and', 'or'])
      : `${random.pick(['', 'not ', 'only '])}${random.pick(['screen', 'all', 'print'])} and ${condition(0, ['and'])}`;
  return {
    nodes: [[`@media ${random.times(1, 2, query)}`, [['a', ['order:1']]]]],
    options: { ...random.pick(SETTINGS), optimize: random.chance(0.5) },
    views: { widths: [399, 400, 401, 599, 600, 601] },
  };
}
