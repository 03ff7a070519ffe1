name: Test, build and release

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  version:
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v5
      - name: A tag must name the version in package.json
        if: github.ref_type == 'tag'
        run: |
          version=$(jq -r .version package.json)
          [ "$GITHUB_REF_NAME" = "v$version" ] && exit
          echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version."
          exit 1

  test:
    needs: version
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/set-up
      - run: npm test
      - run: npm run test:long
      - if: runner.os == 'Linux'
        run: npm run test:drivers

  placement:
    needs: version
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/set-up
      - run: npm run test:placement
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v5
        with:
          name: screenshot-${{ matrix.os }}
          path: test-results/placement/**/*.png

  slow:
    needs: version
    strategy:
      fail-fast: false
      matrix:
        suite: [drawing, wallpapers, guards, containers]
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/set-up
      # As root, each suite installs the packages that it needs.
      - run: sudo env "PATH=$PATH" CI=true npm run test:${{ matrix.suite }}

  installers:
    needs: version
    strategy:
      fail-fast: false
      matrix:
        # macOS and Windows each build for both x64 and ARM.
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # Only a release gets an updater.
      ODDSHELL_RELEASE_PAGE: ${{ github.ref_type == 'tag' && format('{0}/{1}/releases/latest', github.server_url, github.repository) || '' }}
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/set-up
      - name: Build, and sign where there are credentials
        shell: bash
        # A secret that is not set arrives empty, which electron-builder would take for a path.
        run: |
          [ -n "$CSC_LINK" ] || unset CSC_LINK CSC_KEY_PASSWORD
          npm run dist:release
        env:
          CSC_LINK: ${{ secrets[format('{0}_CSC_LINK', runner.os)] }}
          CSC_KEY_PASSWORD: ${{ secrets[format('{0}_CSC_KEY_PASSWORD', runner.os)] }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
      - name: Run the packaged program
        run: npx playwright test --config test/package
      - uses: actions/upload-artifact@v5
        with:
          name: installers-${{ matrix.os }}
          if-no-files-found: error
          path: |
            dist/*.dmg
            dist/*.zip
            dist/*.exe
            dist/*.AppImage
            dist/*.deb

  release:
    if: github.ref_type == 'tag'
    needs: [test, placement, slow, installers]
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      # The checkout drops a tag's message: https://github.com/actions/checkout/issues/290
      - name: Take the notes from the tag
        run: |
          git fetch --force --depth=1 origin "$GITHUB_REF:$GITHUB_REF"
          git tag --list --format='%(contents)' "$GITHUB_REF_NAME" | sed '/^-----BEGIN /,$d' > notes.txt
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - uses: actions/download-artifact@v5
        with:
          pattern: installers-*
          merge-multiple: true
          path: release
      - name: Write the checksums and the updater's lists
        run: npx tsx scripts/release/index.ts release notes.txt
      # gh keeps it a draft until every file is there, so no updater sees half a release.
      - name: Publish
        run: |
          case "$GITHUB_REF_NAME" in *-*) prerelease=true ;; *) prerelease=false ;; esac
          gh release create "$GITHUB_REF_NAME" release/* --verify-tag --prerelease="$prerelease" \
            --title "Oddshell ${GITHUB_REF_NAME#v}" --notes-file notes.txt
        env:
          GH_TOKEN: ${{ github.token }}
