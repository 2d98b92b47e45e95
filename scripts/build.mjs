// Usage: node scripts/build.mjs [--profile dev|profiling|release]
// HONECSS_PROFILE chooses the profile where no flag can be passed, as in an install from git.

import { parseArgs } from 'node:util';
import { compileAddon, installAddon } from './addon.mjs';
import { guidingFlags } from './pgo/counts.mjs';

const { values } = parseArgs({ options: { profile: { type: 'string' } } });
const profile = values.profile ?? process.env.HONECSS_PROFILE ?? 'release';
installAddon(compileAddon(profile, profile === 'release' ? guidingFlags() : []));
