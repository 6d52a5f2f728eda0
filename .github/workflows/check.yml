name: Check

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:
    inputs:
      site:
        description: Keep the built site, for a job that deploys it
        type: boolean

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      # .ci/run installs CRuby, the databases and actionlint with it.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: bash .ci/run ${{ github.event_name != 'pull_request' && '--all' || '' }}
      - if: inputs.site
        uses: actions/upload-pages-artifact@v5
        with:
          path: docs/site

  others:
    # A release waits only for the system that it is built on.
    if: ${{ !inputs.site }}
    strategy:
      fail-fast: false
      matrix:
        system: [macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: npm test
