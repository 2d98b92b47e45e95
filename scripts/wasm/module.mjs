// Compiles the core to WebAssembly, with whichever toolchain can.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const TARGET = 'wasm32-unknown-unknown';

/** Room for the deepest nesting that the parser allows, in each of the compilations that visitors may nest. */
const STACK_BYTES = 4 << 20;

/** Debian ships no current standard library for the target, so it is built from source. */
export const DEBIAN_PACKAGES = ['rustc-web', 'cargo-web', 'rust-web-src', 'lld-22'];

/** @returns {{cargo: string, flags: string[], env: Record<string, string>} | undefined} */
export function findToolchain() {
  const libraries = spawnSync('rustc', ['--print=target-libdir', `--target=${TARGET}`], { encoding: 'utf8' });
  if (libraries.status === 0 && existsSync(libraries.stdout.trim())) return { cargo: 'cargo', flags: [], env: {} };

  const [cargo, rustc] = ['/usr/bin/cargo', '/usr/bin/rustc'];
  if (![cargo, rustc, '/usr/bin/wasm-ld-22', '/usr/lib/rustlib/src/rust/library'].every(existsSync)) return undefined;
  return {
    cargo,
    flags: ['-Zbuild-std=std,panic_abort'],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: '1', CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: 'wasm-ld-22' },
  };
}

/**
 * Returns the path of the module.
 * @param {string} root
 */
export function compileModule(root) {
  const toolchain = findToolchain();
  if (!toolchain) {
    throw new Error(`Run \`rustup target add ${TARGET}\` or, on Debian, install ${DEBIAN_PACKAGES.join(' ')}`);
  }
  // Two compilers in one folder would rebuild each other's macros.
  const folder = join(root, 'target', 'wasm-build');
  const crate = ['--lib', '--crate-type=cdylib', '--no-default-features', '--features=wasm'];
  const output = ['--profile=wasm', `--target=${TARGET}`, `--target-dir=${folder}`];
  // The release profile would leave the last step, which is the longest, to one thread.
  const lastStep = ['--', '-Clto=thin', '-Ccodegen-units=16', `-Clink-arg=-zstack-size=${STACK_BYTES}`];
  const { status } = spawnSync(toolchain.cargo, ['rustc', ...crate, ...output, ...toolchain.flags, ...lastStep], {
    cwd: root,
    env: { ...process.env, ...toolchain.env },
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error('cargo could not build the WebAssembly module');
  return join(folder, TARGET, 'wasm', 'honecss.wasm');
}
