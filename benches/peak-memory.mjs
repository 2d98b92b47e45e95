// How much one call raises a fresh process's peak resident memory.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const CHILD = `
  const [path, call, json] = process.argv.slice(1);
  const [tool, options] = [require(path), JSON.parse(json)];
  tool.transform({ ...options, code: Buffer.from('a{top:0}') });
  if (call === 'transform') options.code = require('node:fs').readFileSync(options.filename);
  // On Linux, maxRSS starts from that of the parent process.
  const status = () => require('node:fs').readFileSync('/proc/self/status', 'utf8');
  const peak = () => (process.platform === 'linux' ? /VmHWM:\\s*(\\d+)/.exec(status())[1] : process.resourceUsage().maxRSS);
  const before = peak();
  tool[call](options);
  console.log(peak() - before);`;

/**
 * @param {'honecss' | 'lightningcss'} tool
 * @param {'transform' | 'bundle'} call
 * @param {{filename: string}} options
 * @returns {number} Megabytes.
 */
export function peakMemory(tool, call, options) {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const path = tool === 'honecss' ? cwd : tool;
  return (
    Number(
      execFileSync(process.execPath, ['-e', CHILD, path, call, JSON.stringify(options)], { cwd, encoding: 'utf8' }),
    ) / 1024
  );
}
