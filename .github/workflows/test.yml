name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# A new push to a pull request cancels its earlier run. A run on main ends by itself, because it may be publishing.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests build earlier releases from history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - name: Cache the dependencies
        uses: actions/cache@v4
        with:
          path: |
            ~/.local/share/pnpm/store
            ~/.npm
          key: dependencies-${{ runner.os }}-${{ hashFiles('pnpm-lock.yaml') }}
          restore-keys: dependencies-${{ runner.os }}-
      - name: Cache the builds of earlier releases
        uses: actions/cache@v4
        with:
          path: .cache/releases
          key: releases-${{ hashFiles('packages/acceptance/test/compatibility/releases.ts') }}
      - run: npm test

  # It opens a pull request that consumes the pending changesets. Once that is merged, it publishes each new version,
  # if the repository has an NPM_TOKEN secret.
  release:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run setup
      - uses: changesets/action@v1
        with:
          version: npm run changeset -- version
          publish: ${{ secrets.NPM_TOKEN && 'npm run release' || '' }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
