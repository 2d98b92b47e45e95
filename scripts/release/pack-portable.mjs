// Packs into dist/ what is the same on every platform: the main package, the WebAssembly one and the plugins.

import { join } from 'node:path';
import { root } from './platforms.mjs';
import { PLUGINS, packMain, packPlugin, packWasm } from './tarballs.mjs';

const dist = join(root, 'dist');
console.log(packWasm(dist));
console.log(packMain(dist));
for (const name of PLUGINS) console.log(packPlugin(name, dist));
