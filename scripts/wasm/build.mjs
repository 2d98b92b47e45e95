// Builds honecss-wasm into wasm/dist.

import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileModule } from './module.mjs';
import { writePackage } from './package.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const dist = join(root, 'wasm', 'dist');

const compiled = compileModule(root);
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
copyFileSync(compiled, join(dist, 'honecss.wasm'));
await writePackage(root, dist);
