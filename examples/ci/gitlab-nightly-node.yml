# Include this from .gitlab-ci.yml, in a Node project that `npx jaxb init` has
# set up, and add a nightly pipeline schedule in the project's settings.
.jaxb-nightly:
  image: node:22 # not Alpine: npm has no Deno for it
  before_script:
    - npm ci
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule"

# Is the committed code what the schemas give, and are the documents valid?
schemas:check:
  extends: .jaxb-nightly
  parallel: 3
  script:
    - >-
        npx jaxb generate --check --reporter junit
        --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" > jaxb-report.xml
  artifacts:
    when: always
    reports:
      junit: jaxb-report.xml

# Has a pinned schema changed upstream?
schemas:upstream:
  extends: .jaxb-nightly
  script:
    - >-
        npx jaxb update --check
