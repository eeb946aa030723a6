# Save as .github/workflows/schemas.yml, in a Node project that `npx jaxb init` has set up.
name: Schemas

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Is the committed code what the schemas give, and are the documents valid?
  check:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: >-
          npx jaxb generate --check --reporter github
          --shard ${{ matrix.shard }}/${{ strategy.job-total }}

  # Has a pinned schema changed upstream?
  upstream:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: >-
          npx jaxb update --check
