// An install from a git URL has no binary until this builds one. npm also runs it on `npm pack` and
// `npm install` in a checkout, where an addon that is already built is left alone.

import { existsSync } from 'node:fs';
import { addonFile } from '../js/platform.js';

if (!existsSync(new URL(`../${addonFile()}`, import.meta.url))) await import('./build.mjs');
