# Builds and checks the downloads of both systems. A tag such as v1.2.3 also makes a draft release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    uses: ./.github/workflows/tests.yml

  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12 # its glibc is the oldest that the downloads run on
      options: --privileged --init # for debootstrap, and the check's unshare, mount and chroot
    timeout-minutes: 45
    env:
      LANG: C.UTF-8
      DEBIAN_FRONTEND: noninteractive
    steps:
      - name: Install what the bare container lacks
        run: |
          apt-get update
          apt-get install --yes --no-install-recommends ca-certificates git \
            python3 python3-venv libpython3.11 binutils xz-utils debootstrap iproute2
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Install the libraries that Qt needs
        run: |
          PYTHONPATH=core:gui python3 -c '
          from tagbench_gui.app.system_libraries import missing
          print(*(missing("xcb") | missing("wayland")).values())' > /tmp/packages
          xargs apt-get install --yes --no-install-recommends < /tmp/packages
      - run: python3 packaging/build.py linux
      - name: Run both downloads in a minimal Debian
        run: |
          debootstrap --variant=minbase --include=xvfb,xauth bookworm /var/tmp/minimal
          python3 packaging/check.py linux --root /var/tmp/minimal
      - uses: actions/upload-artifact@v6
        with:
          name: linux
          path: dist/
          if-no-files-found: error

  windows:
    runs-on: windows-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install NSIS
        run: |
          choco install nsis --yes --no-progress
          Add-Content $env:GITHUB_PATH "${env:ProgramFiles(x86)}\NSIS"
      - run: python packaging/build.py windows
      - run: python packaging/check.py windows --install
        env:
          QT_QPA_PLATFORM: offscreen # the runner's screen is smaller than the self-test's window
          QT_QPA_FONTDIR: C:\Windows\Fonts
      - uses: actions/upload-artifact@v6
        with:
          name: windows
          path: dist/
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [tests, linux, windows]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          merge-multiple: true
      - name: Draft the release, if the tag is the program's version
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          test -f "tagbench_${GITHUB_REF_NAME#v}_amd64.deb"
          sha256sum tagbench* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --generate-notes tagbench* SHA256SUMS
