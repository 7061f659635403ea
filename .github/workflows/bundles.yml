name: Bundles

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

jobs:
  bundle:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Build and smoke-test, under a virtual screen
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xauth
          xvfb-run python packaging/build.py --test
      - name: Build and smoke-test
        if: runner.os != 'Linux'
        run: python packaging/build.py --test
      - name: Make the installer
        if: runner.os == 'Windows'
        run: |
          choco install innosetup --no-progress
          iscc packaging\windows\installer.iss
      - uses: actions/upload-artifact@v4
        with:
          name: PatrolCube-${{ runner.os }}
          path: dist/*
