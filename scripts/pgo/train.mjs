// npm run train: runs an instrumented addon over workload.mjs, stores its counts, and builds with them.

import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddon, root } from '../addon.mjs';
import { compilerInfo, guidingFlags, SCRATCH, storeCounts } from './counts.mjs';

/** The format of raw counts changes with LLVM, so the tool must be as new as rustc's. */
function findMerger() {
  const libraries = execFileSync('rustc', ['--print=target-libdir'], { cwd: root, encoding: 'utf8' }).trim();
  const major = compilerInfo('LLVM version').split('.')[0];
  const tools = [join(libraries, '..', 'bin', 'llvm-profdata'), `llvm-profdata-${major}`];
  const found = tools.find((tool) => spawnSync(tool, ['--version']).status === 0);
  if (!found) throw new Error(`Run \`rustup component add llvm-tools\` or, on Debian, install llvm-${major}`);
  return found;
}

const merger = findMerger();
const here = join(root, 'scripts', 'pgo');
const [raw, merged] = [join(SCRATCH, 'raw'), join(SCRATCH, 'merged.profdata')];
if (!existsSync(join(here, 'node_modules'))) {
  execSync('npm ci --ignore-scripts --legacy-peer-deps', { cwd: here, stdio: 'inherit' });
}

buildAddon('release', [`-Cprofile-generate=${raw}`]);
rmSync(raw, { recursive: true, force: true });
execFileSync(process.execPath, [join(here, 'workload.mjs')], { stdio: 'inherit' });
execFileSync(merger, ['merge', '--output', merged, raw], { stdio: 'inherit' });
storeCounts(readFileSync(merged));
buildAddon('release', guidingFlags());
