// Takes jobs from the judge's server until the browser closes.

import { compare } from './compare.mjs';

let result = {};
for (;;) {
  const response = await fetch('/', { method: 'POST', body: JSON.stringify(result) }).catch(() => null);
  if (!response) break;
  try {
    result = { differences: [] };
    for (const each of await response.json()) result.differences.push(await compare(each));
  } catch (error) {
    result = { error: `${error}\n${error.stack}` };
  }
}
