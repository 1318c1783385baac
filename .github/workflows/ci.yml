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
    timeout-minutes: 60
    # The script installs Debian's packages, and Ubuntu has Chromium only as a snap.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v4
      - name: Let git use the checkout, which belongs to another user
        run: git config --global --add safe.directory '*'
      - run: bash .ci/run

  image:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    env:
      # For this name, Caddy makes a certificate with an authority of its own.
      SHORTLIST_DOMAIN: localhost
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - name: Build the image, and start it behind Caddy
        run: docker compose up --build --detach --wait
      - name: See that the image runs as no root, holds no build tools and has made a create key
        run: |
          test "$(docker compose exec -T shortlist id -u)" != 0
          docker compose exec -T shortlist sh -c '! command -v npm && ! command -v cc && ! test -e node_modules/typescript'
          docker compose exec -T shortlist test -s /data/create-key
      - name: Try it as a phone would
        run: |
          curl --insecure --silent --fail --retry 20 --retry-all-errors --retry-delay 1 https://localhost/healthz
          docker compose cp caddy:/data/caddy/pki/authorities/local/root.crt authority.crt
          NODE_EXTRA_CA_CERTS=authority.crt npx shortlist check https://localhost
      - name: See that the data outlasts the container
        run: |
          before=$(docker compose exec -T shortlist cat /data/create-key)
          docker compose up --detach --wait --force-recreate
          test "$(docker compose exec -T shortlist cat /data/create-key)" = "$before"
      - if: failure()
        run: docker compose logs
