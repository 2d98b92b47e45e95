// Packs the addon that `npm run build` made into dist/, with the main package.

import { join } from 'node:path';
import { addonFile, platformName } from '../../js/platform.js';
import { root } from './platforms.mjs';
import { packMain, packPlatform } from './tarballs.mjs';

const dist = join(root, 'dist');
console.log(packPlatform(platformName(), join(root, addonFile()), dist));
console.log(packMain(dist));
