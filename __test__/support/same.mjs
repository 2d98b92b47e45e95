import assert from 'node:assert/strict';

/** Shows only where two texts part: a diff of megabytes would take minutes. */
export function assertSameText(actual, expected) {
  if (actual === expected) return;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const around = (text) => text.slice(Math.max(0, at - 200), at + 200);
  assert.equal(around(actual), around(expected));
}

/** The order of keys counts too. */
export function assertSameJson(actual, expected) {
  assertSameText(JSON.stringify(actual), JSON.stringify(expected));
}
