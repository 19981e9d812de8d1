# A tag such as v0.1.0 makes a draft release with every system's packages. A run by hand only builds them.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  packages:
    strategy:
      fail-fast: false
      matrix:
        # windows-2022 has WiX 3, which the jpackage of Java 17 needs.
        system: [ubuntu-24.04, windows-2022, macos-15]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # Temurin bundles libjpeg, which Debian and Ubuntu do not have in the same version.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Compare the tag with the project's version
        if: github.ref_type == 'tag'
        run: grep --max-count=1 '<version>' pom.xml | grep --fixed-strings ">${GITHUB_REF_NAME#v}<"

      - name: Install what the build needs on Linux
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes binutils fakeroot libgtk-3-0t64 fonts-dejavu-core

      - name: Build
        run: mvn --batch-mode --no-transfer-progress -Pinstaller -DskipTests package

      - name: Install and start on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install --yes ./installer/target/packages/*.deb
          aqualife --version
      - name: Install and start on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $msi = (Get-Item installer/target/packages/*.msi).FullName
          if ((Start-Process msiexec "/i `"$msi`" /qn" -Wait -PassThru).ExitCode -ne 0) { exit 1 }
          netsh advfirewall firewall show rule name=Aqualife-program
          if ($LASTEXITCODE -ne 0) { exit 1 }
          & "$env:ProgramFiles/Aqualife/aqualife.exe" --version
      - name: Install and start on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/disk" installer/target/packages/*.dmg
          sudo ditto "$RUNNER_TEMP/disk/Aqualife.app" /Applications/Aqualife.app
          /Applications/Aqualife.app/Contents/app/aqualife --version

      - name: Keep one copy of the bootstrap server
        if: runner.os != 'Linux'
        run: rm installer/target/packages/aqualife-bootstrap.*
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: installer/target/packages/*
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: packages
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum -- * > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --title "Aqualife ${GITHUB_REF_NAME#v}" --generate-notes ./*
