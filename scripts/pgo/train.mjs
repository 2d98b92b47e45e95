// npm run train: makes and stores new counts, and builds with them.

import { readFileSync } from 'node:fs';
import { compileAddon, installAddon } from '../addon.mjs';
import { guidingFlags, storeCounts } from './counts.mjs';
import { train } from './training.mjs';

storeCounts(readFileSync(train((flags) => compileAddon('release', flags))));
installAddon(compileAddon('release', guidingFlags()));
