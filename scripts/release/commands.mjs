import { execFileSync, spawnSync } from 'node:child_process';

/** @typedef {{cwd?: string, env?: NodeJS.ProcessEnv}} Options */

/**
 * Runs a command in view, and throws if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(command, args, options) {
  execFileSync(command, args, { ...options, stdio: ['ignore', 'inherit', 'inherit'] });
}

/**
 * Returns what a command prints. If it fails, the error has its messages.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function output(command, args, options) {
  // On Windows these two are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && (command === 'npm' || command === 'npx');
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  return execFileSync(command, words, { ...options, shell, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/**
 * Installs those of these Debian packages that are absent.
 * @param {string[]} names
 */
export function installDebianPackages(names) {
  const missing = names.filter((name) => !spawnSync('dpkg', ['--status', name]).stdout?.includes('ok installed'));
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0) throw new Error(`Run this first, as root: apt-get install ${missing.join(' ')}`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing]);
}
