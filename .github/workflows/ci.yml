name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # The script installs Debian's packages, and Ubuntu has Chromium only as a snap.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v4
      - name: Let git use the checkout, which belongs to another user
        run: git config --global --add safe.directory '*'
      - run: bash .ci/run
