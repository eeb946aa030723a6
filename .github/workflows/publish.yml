# Publishes a tag such as v1.2.3 to JSR and npm. Both trust this workflow through
# OpenID Connect, so there is no token to keep.
name: Publish

on:
  push:
    tags: ["v*"]

permissions:
  contents: read
  id-token: write

jobs:
  publish:
    runs-on: ubuntu-latest
    environment: release
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: The tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno task test
      - run: deno task package "$RUNNER_TEMP/jaxb.tgz"
      - run: deno publish
      - run: npm publish "$RUNNER_TEMP/jaxb.tgz" --access public
