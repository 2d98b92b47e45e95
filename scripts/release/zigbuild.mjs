// Builds the addon with Zig as its C compiler and linker. Zig brings each target's libc, in any version.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installDebianPackages, output, run } from './commands.mjs';
import { GLIBC, RUST_TARGETS, root } from './platforms.mjs';

const ZIG = '0.17.1';
const CARGO_ZIGBUILD = '0.24.1';

/** Apart from the usual target folder, as another compiler may fill it. */
export const crossFolder = join(root, 'target', 'cross');

/** The Windows packages need Microsoft's SDK. */
export const CROSS_PLATFORMS = Object.keys(RUST_TARGETS).filter((platform) => !platform.endsWith('-msvc'));

/**
 * Returns the path of the library.
 * @param {string} platform
 * @param {string} profile
 * @param {string[]} compilerFlags For our own crate only.
 */
export function crossBuild(platform, profile, compilerFlags = []) {
  const target = RUST_TARGETS[platform];
  const rust = rustFor(target);
  const env = { ...process.env, ...installZig(), ...rust.env, CARGO_TARGET_DIR: crossFolder };
  // Rust links musl statically unless told not to, and then cannot make a shared library.
  const musl = target.endsWith('-musl') ? { RUSTFLAGS: '-Ctarget-feature=-crt-static' } : {};
  const flags = [
    '--crate-type=cdylib',
    '--features=node',
    `--profile=${profile}`,
    `--target=${target.endsWith('-gnu') ? `${target}.${GLIBC}` : target}`,
  ];
  run('cargo-zigbuild', ['rustc', '--lib', '--locked', ...flags, ...rust.flags, '--', ...compilerFlags], {
    cwd: root,
    env: { ...env, ...musl },
  });
  const library = target.endsWith('-darwin') ? 'libhonecss.dylib' : 'libhonecss.so';
  return join(crossFolder, target, profile === 'dev' ? 'debug' : profile, library);
}

/**
 * The usual Rust if it has the target's standard library. Otherwise Debian's, which builds one from source.
 * @param {string} target
 */
function rustFor(target) {
  if (existsSync(output('rustc', ['--print=target-libdir', `--target=${target}`]))) return { env: {}, flags: [] };
  installDebianPackages(['rustc-web', 'cargo-web', 'rust-web-src']);
  return { env: { RUSTC: '/usr/bin/rustc', CARGO: '/usr/bin/cargo', RUSTC_BOOTSTRAP: '1' }, flags: ['-Zbuild-std'] };
}

/** Returns the variables that lead to Zig and cargo-zigbuild. */
function installZig() {
  const tools = join(crossFolder, 'tools');
  const wheels = [`ziglang-${ZIG}`, `cargo_zigbuild-${CARGO_ZIGBUILD}`];
  if (!wheels.every((wheel) => existsSync(join(tools, `${wheel}.dist-info`)))) {
    if (!hasPip()) installDebianPackages(['python3-pip']);
    const requirements = [`ziglang==${ZIG}`, `cargo-zigbuild==${CARGO_ZIGBUILD}`];
    run('python3', ['-m', 'pip', 'install', '--quiet', '--upgrade', '--target', tools, ...requirements]);
  }
  return {
    PATH: `${join(tools, 'bin')}${delimiter}${process.env.PATH}`,
    PYTHONPATH: tools,
    CARGO_ZIGBUILD_PYTHON_PATH: output('python3', ['-c', 'import sys; print(sys.executable)']),
  };
}

function hasPip() {
  try {
    output('python3', ['-m', 'pip', '--version']);
    return true;
  } catch {
    return false;
  }
}
