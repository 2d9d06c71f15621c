# A tag makes a release. Started by hand, it builds and tests, and publishes nothing.
# packaging/README.md lists the settings.
name: Release

on:
  push:
    tags: ["v[0-9]*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  NPM_SCOPE: ${{ vars.NPM_SCOPE }}
  VSCODE_PUBLISHER: ${{ vars.VSCODE_PUBLISHER }}

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  # Each platform builds its own binary, so that it can also run it.
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04, host: x86_64-unknown-linux-gnu }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm, host: aarch64-unknown-linux-gnu }
          - { platform: darwin-x64, runner: macos-15-intel, host: x86_64-apple-darwin }
          - { platform: darwin-arm64, runner: macos-15, host: aarch64-apple-darwin }
          - { platform: win32-x64, runner: windows-2025, host: x86_64-pc-windows-msvc }
          - { platform: win32-arm64, runner: windows-11-arm, host: aarch64-pc-windows-msvc }
    runs-on: ${{ matrix.runner }}
    env:
      PLATFORM: ${{ matrix.platform }}
      HOST: ${{ matrix.host }}
      BINARY: packaging/vscode/bin/misnomer${{ startsWith(matrix.platform, 'win32') && '.exe' || '' }}
    steps:
      - &checkout
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - &python
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: "3.13"
      - &node
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: rustup default "1.95-$HOST"
      - run: python -m pip install --requirement packaging/tests/requirements.txt

      - name: Test the code
        # The tests of the command line need Unix, and `check` has run them all on Linux.
        run: cargo test --locked --lib
      - name: Compile
        if: runner.os != 'Linux'
        run: packaging/compile "$(dirname "$BINARY")"
      - name: Compile with a profile
        if: runner.os == 'Linux'
        run: |
          rustup component add llvm-tools
          packaging/optimize "$(dirname "$BINARY")"
      - name: Test the binary and its packages
        run: python -m pytest packaging/tests --binary="$BINARY"
      - name: Run it beside an old glibc, and on musl
        if: runner.os == 'Linux'
        run: |
          for image in centos:7 alpine:3; do
            report=$(echo 'def readAll(): ...' | docker run --rm -i -v "$PWD/$BINARY:/misnomer" \
              "$image" /misnomer - --language python --format github --exit-zero)
            grep naming/function-case <<< "$report"
          done

      - name: Pack
        run: python packaging/pack.py --out dist --npm-scope "$NPM_SCOPE" platform "$BINARY" --name "$PLATFORM"
      - name: Offer the wheel to the action
        run: |
          folder=$RUNNER_TEMP/releases/v$("$BINARY" --version | cut -d ' ' -f 2)
          mkdir -p "$folder"
          cp dist/*.whl "$folder"
          python packaging/pack.py --out "$folder" finish
      - uses: ./
        env:
          MISNOMER_RELEASES: ${{ runner.temp }}/releases
        with:
          args: packaging/release
      - name: See that the action took it
        run: cmp "$BINARY" "$RUNNER_TEMP/misnomer/bin/$(basename "$BINARY")"
      - name: Pack the editor extension
        working-directory: packaging/vscode
        run: |
          version=$(bin/misnomer --version | cut -d ' ' -f 2)
          npm ci
          npm pkg set version="$version" ${VSCODE_PUBLISHER:+publisher="$VSCODE_PUBLISHER"}
          targets=("$PLATFORM")
          [[ $PLATFORM != linux-* ]] || targets+=("${PLATFORM/linux/alpine}")
          for target in "${targets[@]}"; do
            npm run package -- --target "$target" --out "../../dist/misnomer-$version-$target.vsix"
          done
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: platform-${{ matrix.platform }}
          path: dist
          if-no-files-found: error

  gather:
    needs: [check, build]
    runs-on: ubuntu-24.04
    steps:
      - *checkout
      - *python
      - *node
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: platform-*
          merge-multiple: true
          path: dist
      - env:
          TAG: ${{ github.ref_type == 'tag' && github.ref_name || '' }}
        run: python packaging/pack.py --out dist --npm-scope "$NPM_SCOPE" finish --tag "$TAG"
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: release
          path: dist

  github:
    if: github.event_name == 'push'
    needs: gather
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      id-token: write
      attestations: write
    steps:
      - &release
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: release
          path: dist
      - if: ${{ !github.event.repository.private }}
        uses: actions/attest-build-provenance@0f67c3f4856b2e3261c31976d6725780e5e4c373 # v4.1.1
        with:
          subject-path: dist/*
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes dist/*

  # A registry gets nothing until a variable says that the name there is ours.
  pypi:
    if: vars.PYPI_PROJECT == 'misnomer'
    needs: github
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      id-token: write
    steps:
      - *release
      - *python
      - run: python -m pip install 'uv<1'
      - run: uv publish --trusted-publishing always dist/*.whl

  npm:
    if: vars.NPM_SCOPE != ''
    needs: github
    runs-on: ubuntu-24.04
    environment: release
    permissions:
      id-token: write
    steps:
      - *release
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
          registry-url: https://registry.npmjs.org
      - name: Publish the launcher last, so that it never lacks a binary
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          version=${GITHUB_REF_NAME#v}
          for package in ./dist/*-misnomer-{linux,darwin,win32}-*.tgz ./dist/*-misnomer-"$version".tgz; do
            name=$(tar -xOzf "$package" package/package.json | jq -r .name)
            # A second attempt goes on where the first one failed.
            npm view "$name@$version" version > /dev/null 2>&1 || npm publish "$package"
          done

  marketplace:
    if: vars.VSCODE_PUBLISHER != ''
    needs: github
    runs-on: ubuntu-24.04
    environment: release
    steps:
      - *release
      - *node
      - env:
          VSCE_PAT: ${{ secrets.VSCE_PAT }}
        run: npx --yes @vscode/vsce@3 publish --skip-duplicate --packagePath dist/*.vsix

  open-vsx:
    if: vars.VSCODE_PUBLISHER != '' && vars.OPEN_VSX_NAMESPACE == vars.VSCODE_PUBLISHER
    needs: github
    runs-on: ubuntu-24.04
    environment: release
    steps:
      - *release
      - *node
      - env:
          OVSX_PAT: ${{ secrets.OVSX_PAT }}
        run: npx --yes ovsx@1 publish --skip-duplicate --packagePath dist/*.vsix
