# Runs the tests on Linux and on Windows, for each push and before each release.
name: Tests

on:
  push:
    branches: ["**"] # a release tag calls this workflow itself
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --privileged --init # the PC/SC tests give their pcscd namespaces of its own
    timeout-minutes: 60
    env:
      LANG: C.UTF-8
      DEBIAN_FRONTEND: noninteractive
    steps:
      - name: Install what the bare container lacks
        run: |
          apt-get update
          apt-get install --yes --no-install-recommends ca-certificates git python3 python3-venv
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      # PYTHONUTF8 stays unset, so that the tests meet the code page that users have.
      - run: python packaging/start.py test --durations=20
