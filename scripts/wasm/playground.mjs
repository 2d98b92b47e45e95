// Serves the playground. Usage: node scripts/wasm/playground.mjs [port]

import { serve } from './serve.mjs';

const { origin } = await serve(Number(process.argv[2] ?? 8080));
console.log(`${origin}/playground/`);
