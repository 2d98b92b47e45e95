// Asks Vite's development server for one stylesheet, with no port, and saves the answer.

import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createServer } from 'vite';

const server = await createServer({ root: 'vite', mode: 'transformer', server: { middlewareMode: true, ws: false } });
const { code, map } = await server.transformRequest(`/@fs/${resolve('site/style.css')}?direct`);
await server.close();

mkdirSync('vite/dist/dev', { recursive: true });
writeFileSync('vite/dist/dev/style.css', code);
writeFileSync('vite/dist/dev/style.css.map', JSON.stringify(map));
