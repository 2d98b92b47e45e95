const withExits = (hooks) => hooks.flatMap((hook) => [hook, `${hook}Exit`]);

/** Gives every node back, through `copy`. */
export function echo(copy) {
  const whole = withExits(['StyleSheet', 'Rule', 'Declaration', 'MediaQuery', 'SupportsCondition', 'Image']);
  whole.push(
    'Selector',
    'Url',
    'Color',
    'Length',
    'Angle',
    'Ratio',
    'Resolution',
    'Time',
    'CustomIdent',
    'DashedIdent',
  );
  const items = { Function: 'function', Variable: 'var', EnvironmentVariable: 'env' };
  return Object.fromEntries([
    ...whole.map((hook) => [hook, copy]),
    ...Object.entries(items).flatMap(([name, type]) =>
      withExits([name]).map((hook) => [hook, (value) => copy({ type, value })]),
    ),
    ['Token', (value) => copy({ type: 'token', value })],
  ]);
}
