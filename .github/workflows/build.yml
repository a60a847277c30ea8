# Builds and tests lrun on each system, makes the packages and tries each on its own system, and for a tag such as
# v1.2.0 attaches them to a release.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - run: tools/test

  # So that every system compiles in the same font.
  font:
    runs-on: ubuntu-24.04
    steps:
      - run: sudo apt-get update && sudo apt-get install --yes fonts-open-sans
      - uses: actions/upload-artifact@v7
        with:
          name: font
          path: /usr/share/fonts/truetype/open-sans/OpenSans-Regular.ttf
          if-no-files-found: error

  macos:
    needs: font
    runs-on: macos-15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: font, path: build }
      # Homebrew lacks these headers.
      - uses: actions/checkout@v7
        with: { repository: nothings/stb, path: build/stb }
      - run: brew install bash boost cmake eigen fast_float fmt gmp jpeg-turbo libzip little-cms2 ninja nlohmann-json
      - run: >-
          cmake --preset release -DLRUN_TESTS=OFF "-DSTB_INCLUDE_DIR=$PWD/build/stb"
          "-DLRUN_FONT=$PWD/build/OpenSans-Regular.ttf"
      - run: cmake --build --preset release
      - uses: ./.github/actions/test-lrun
        with: { lrun: build/release/lrun }

  windows:
    needs: font
    runs-on: windows-2025
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: font, path: build }
      - uses: msys2/setup-msys2@v2
        with:
          msystem: CLANG64
          install: diffutils
          pacboy: >-
            boost:p clang:p cmake:p eigen3:p fast_float:p fmt:p gmp:p lcms2:p libjpeg-turbo:p libzip:p ninja:p
            nlohmann-json:p python:p stb:p zlib:p
      - run: cmake --preset release -DLRUN_TESTS=OFF "-DLRUN_FONT=$PWD/build/OpenSans-Regular.ttf"
      - run: cmake --build --preset release
      - run: bash tests/packages/portable.sh build/release/lrun.exe

  packages:
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends bzip2 ca-certificates curl file git
      - uses: actions/checkout@v7
      - uses: mamba-org/setup-micromamba@v3
        with: { init-shell: none }
      - run: git config --global --add safe.directory "$PWD"
      - run: tools/package windows macos linux
      - run: tools/run --version && cd build/release && cpack && mv lrun_*.deb ..
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: |
            build/lrun-*.zip
            build/lrun-*.tar.gz
            build/lrun_*.deb
          if-no-files-found: error

  try-package:
    needs: packages
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux, runner: ubuntu-24.04, unpack: tar -xf }
          - { system: macos, runner: macos-15, unpack: tar -xf }
          - { system: windows, runner: windows-2025, unpack: unzip -q }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: packages, path: build }
      - run: cd build && ${{ matrix.unpack }} lrun-*-${{ matrix.system }}-* && mv lrun-*-${{ matrix.system }}-*/ unpacked
        shell: bash
      - uses: ./.github/actions/test-lrun
        with: { lrun: build/unpacked/lrun }

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [linux, macos, windows, try-package]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: { name: packages }
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes lrun*
        env:
          GH_TOKEN: ${{ github.token }}
