// Hostile input, in a process of its own so that a crash fails one test. The caps only turn a runaway into a failure.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { STYLESHEETS } from './support/hostile.mjs';
import { onDisk } from './support/project.mjs';

const HOST = fileURLToPath(new URL('support/hostile-host.mjs', import.meta.url));
const MEMORY_CAP = process.platform === 'linux' ? ['sh', '-c', `ulimit -d ${1 << 20} && exec "$@"`, 'sh'] : [];

const HOSTS = { 'the main thread': [], 'a worker': ['4'], 'a worker with a small stack': ['1'] };

for (const [name, stack] of Object.entries(HOSTS)) {
  test(`hostile input gets an error or a result on ${name}, and on the threads that it starts`, () => {
    const [command, ...flags] = [...MEMORY_CAP, process.execPath, HOST, onDisk({}), ...stack];
    const env = { ...process.env, RAYON_NUM_THREADS: '2' };
    const { status, signal, stdout, stderr } = spawnSync(command, flags, { env, encoding: 'utf8', timeout: 300_000 });
    assert.deepEqual({ status, signal, stderr }, { status: 0, signal: null, stderr: '' });

    const { stylesheets, objects } = JSON.parse(stdout);
    const expected = Object.entries(STYLESHEETS).map(([input, [, outcome]]) => [input, outcome]);
    assert.deepEqual(stylesheets, Object.fromEntries(expected));
    assert.equal(Object.keys(objects).length, 8);
    for (const [input, outcome] of Object.entries(objects)) assert.match(outcome, /deep.*, or contains itself$/, input);
  });
}
