# Builds and tests each binary on its own platform, and keeps the tarballs. Publishing is by hand: docs/platforms.md.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  # These need no development packages.
  TESTS: >-
    __test__/install/tarballs.test.mjs
    __test__/rules.test.mjs
    __test__/selectors.test.mjs
    __test__/nesting.test.mjs
    __test__/syntax.test.mjs

defaults:
  run:
    shell: bash

jobs:
  verify:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: .ci/run
      - run: node scripts/release/pack-portable.mjs
      - uses: actions/upload-artifact@v4
        with:
          name: portable
          path: dist/*.tgz
          if-no-files-found: error

  binary:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: darwin-x64, runner: macos-15-intel }
          - {
              platform: linux-arm64-gnu,
              runner: ubuntu-24.04-arm,
              target: aarch64-unknown-linux-gnu,
              image: "node:22-slim",
            }
          - {
              platform: linux-arm64-musl,
              runner: ubuntu-24.04-arm,
              target: aarch64-unknown-linux-musl,
              image: "node:22-alpine",
            }
          - { platform: linux-x64-gnu, runner: ubuntu-24.04, target: x86_64-unknown-linux-gnu, image: "node:22-slim" }
          - {
              platform: linux-x64-musl,
              runner: ubuntu-24.04,
              target: x86_64-unknown-linux-musl,
              image: "node:22-alpine",
            }
          - { platform: win32-arm64-msvc, runner: windows-11-arm }
          - { platform: win32-x64-msvc, runner: windows-2025 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22

      # Linked by Zig, since the runner's own glibc is too new.
      - name: Build and test on Linux
        if: runner.os == 'Linux'
        run: |
          rustup target add ${{ matrix.target }}
          rustup component add llvm-tools
          npm run build:cross -- --train ${{ matrix.platform }}
          tar -xzf dist/honecss-${{ matrix.platform }}-*.tgz --strip-components=1 package/honecss.${{ matrix.platform }}.node
          docker run --rm --volume "$PWD:/honecss" --workdir /honecss ${{ matrix.image }} node --test $TESTS

      - name: Build and test on macOS or Windows
        if: runner.os != 'Linux'
        env:
          # So that users need no Visual C++ runtime.
          RUSTFLAGS: ${{ runner.os == 'Windows' && '-Ctarget-feature=+crt-static' || '' }}
        run: |
          rustup component add llvm-tools
          npm run ${{ runner.os == 'macOS' && 'train' || 'build' }}
          node --test $TESTS
          node scripts/release/pack.mjs

      - uses: actions/upload-artifact@v4
        with:
          name: honecss-${{ matrix.platform }}
          path: dist/honecss-${{ matrix.platform }}-*.tgz
          if-no-files-found: error
