import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installAddon, root } from '../addon.mjs';
import { compilerInfo, SCRATCH } from './counts.mjs';

/** The format of raw counts changes with LLVM, so the tool must be as new as rustc's. */
function findMerger() {
  const libraries = execFileSync('rustc', ['--print=target-libdir'], { cwd: root, encoding: 'utf8' }).trim();
  const major = compilerInfo('LLVM version').split('.')[0];
  const tools = [join(libraries, '..', 'bin', 'llvm-profdata'), `llvm-profdata-${major}`];
  const found = tools.find((tool) => spawnSync(tool, ['--version']).status === 0);
  if (!found) throw new Error(`Run \`rustup component add llvm-tools\` or, on Debian, install llvm-${major}`);
  return found;
}

/**
 * Runs workload.mjs on an instrumented addon, which is left in place, and returns the path of the counts.
 * @param {(compilerFlags: string[]) => string} compile Returns the path of a library that this machine can load.
 */
export function train(compile) {
  const merger = findMerger();
  const here = join(root, 'scripts', 'pgo');
  const [raw, merged] = [join(SCRATCH, 'raw'), join(SCRATCH, 'merged.profdata')];
  if (!existsSync(join(here, 'node_modules'))) {
    execSync('npm ci --ignore-scripts --legacy-peer-deps', { cwd: here, stdio: 'inherit' });
  }
  installAddon(compile([`-Cprofile-generate=${raw}`]));
  rmSync(raw, { recursive: true, force: true });
  execFileSync(process.execPath, [join(here, 'workload.mjs')], { stdio: 'inherit' });
  execFileSync(merger, ['merge', '--output', merged, raw], { stdio: 'inherit' });
  return merged;
}
