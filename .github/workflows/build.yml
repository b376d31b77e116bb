name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # The oldest Node.js that Retazo supports.
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: sudo apt-get update && sudo apt-get install --yes hp2xx poppler-utils python3-ezdxf python3-shapely
      - run: .ci/run
      - run: npm run test:packaging

  installers:
    needs: check
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            application: release/linux-unpacked/retazo-desktop
            display: xvfb-run --auto-servernum
          - os: windows-latest
            application: release/win-unpacked/Retazo.exe
          - os: macos-latest
            application: release/mac-arm64/Retazo.app/Contents/MacOS/Retazo
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      # A Debian package must name a home page.
      - run: npm run package -- "--config.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Let Chromium's sandbox start outside an installed package
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Start the packaged application
        run: ${{ matrix.display }} npx vitest run test/desktop/smoke.test.ts
        env:
          RETAZO_DESKTOP: ${{ matrix.application }}
      - uses: actions/upload-artifact@v4
        with:
          name: retazo-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.deb
            release/*.AppImage
            release/*.dmg
