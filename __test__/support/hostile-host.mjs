// Runs every hostile input in this process, and prints the outcomes. The arguments are a folder, and the
// megabytes of stack for a worker if there is to be one.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread, Worker } from 'node:worker_threads';
import { bundle, bundleAsync, transform, transformAsync, validate } from 'honecss';
import { stringify } from 'honecss/css-tools';
import { generate } from 'honecss/css-tree';
import { hostileObjects, STYLESHEETS } from './hostile.mjs';

const [folder, stack] = process.argv.slice(2);

async function outcomeOf(call) {
  try {
    await call();
    return 'ok';
  } catch (error) {
    return error.loc?.line ? error.data.type : error.message;
  }
}

/** Enough files for a bundle to parse them on several threads. */
function writeProject(css) {
  const names = Array.from({ length: 8 }, (_, index) => `${index}.css`);
  for (const name of names) writeFileSync(join(folder, name), name === '5.css' ? css : 'b{left:0}'.repeat(1000));
  const filename = join(folder, 'entry.css');
  writeFileSync(filename, names.map((name) => `@import "${name}";`).join(''));
  return filename;
}

async function run() {
  const outcomes = { stylesheets: {}, objects: {} };
  for (const [name, [code]] of Object.entries(STYLESHEETS)) {
    const filename = writeProject(code);
    const found = new Set();
    for (const errorRecovery of [false, true]) {
      const options = { minify: true, targets: { chrome: 100 << 16 }, drafts: { customMedia: true }, errorRecovery };
      const calls = [
        () => transform({ ...options, code }),
        () => transformAsync({ ...options, code }),
        () => bundle({ ...options, filename }),
        () => bundleAsync({ ...options, filename }),
      ];
      for (const call of calls) found.add(await outcomeOf(call));
    }
    const validated = await outcomeOf(() => validate({ code }));
    if (validated !== 'ok') found.add(validated);
    outcomes.stylesheets[name] = [...found].join();
  }

  const visited = (hook, errorRecovery) => (result) =>
    transform({ code: 'a{top:f()}', errorRecovery, visitor: { [hook]: () => result } });
  const rule = (rules) => ({ type: 'starting-style', value: { rules } });
  const call = (list) => ({ type: 'function', value: { name: 'g', arguments: list } });
  const consumers = {
    'rule from a visitor': [rule, visited('Rule', false)],
    'function from a visitor, under errorRecovery': [call, visited('Function', true)],
    'tree for css-tools': [
      (rules) => ({ type: 'media', media: 'a', rules }),
      (media) => stringify({ type: 'stylesheet', stylesheet: { rules: [media] } }),
    ],
    'tree for css-tree': [(children) => ({ type: 'Parentheses', children }), generate],
  };
  for (const [name, [wrap, consume]] of Object.entries(consumers)) {
    for (const [shape, object] of Object.entries(hostileObjects(wrap))) {
      outcomes.objects[`${shape} ${name}`] = await outcomeOf(() => consume(object));
    }
  }
  console.log(JSON.stringify(outcomes));
}

if (stack && isMainThread) {
  new Worker(new URL(import.meta.url), { argv: [folder, stack], resourceLimits: { stackSizeMb: Number(stack) } });
} else await run();
