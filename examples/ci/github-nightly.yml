# Save as .github/workflows/schemas.yml, in a project that `jaxb init` has set up.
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
        with:
          submodules: true # where deno.json links to a submodule that holds Bindery
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - run: >-
          deno task generate --check --reporter github
          --shard ${{ matrix.shard }}/${{ strategy.job-total }}

  # Has a pinned schema changed upstream?
  upstream:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      # Name the hosts of remote.allowedHosts in --allow-net.
      - run: >-
          deno run --allow-read --allow-net=schemas.example.org
          @bindery/jaxb/cli update --check
