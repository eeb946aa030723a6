# Include this from .gitlab-ci.yml, in a project that `jaxb init` has set up,
# and add a nightly pipeline schedule in the project's settings.
.jaxb-nightly:
  image: denoland/deno:latest
  variables:
    GIT_SUBMODULE_STRATEGY: normal # where deno.json links to a submodule that holds Bindery
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule"

# Is the committed code what the schemas give, and are the documents valid?
schemas:check:
  extends: .jaxb-nightly
  parallel: 3
  script:
    - >-
        deno task generate --check --reporter junit
        --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" > jaxb-report.xml
  artifacts:
    when: always
    reports:
      junit: jaxb-report.xml

# Has a pinned schema changed upstream?
schemas:upstream:
  extends: .jaxb-nightly
  script:
    # Name the hosts of remote.allowedHosts in --allow-net.
    - >-
        deno run --allow-read --allow-net=schemas.example.org
        @bindery/jaxb/cli update --check
