# seqcheck is not on the npm registry: a package of that name there is someone else's.
# Say where yours comes from in the repository variable SEQCHECK_PACKAGE, or in the env line below:
#   a git URL    git+https://HOST/OWNER/seqcheck.git#COMMIT
#   a tarball    ./seqcheck-0.1.0.tgz, made with "npm pack" and committed here
name: seqcheck

on: [push, pull_request]

permissions:
  contents: read

env:
  SEQCHECK_PACKAGE: ${{ vars.SEQCHECK_PACKAGE }}

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install seqcheck
        run: |
          case "$SEQCHECK_PACKAGE" in
            git+*://* | github:*/* | https://* | ./*.tgz | /*.tgz) ;;
            *) echo "::error::Set SEQCHECK_PACKAGE to a git URL or a tarball of seqcheck."; exit 1 ;;
          esac
          npm install --prefix "$RUNNER_TEMP/seqcheck" "$SEQCHECK_PACKAGE"
      - name: Check the formulas
        run: |
          "$RUNNER_TEMP/seqcheck/node_modules/.bin/seqcheck" check collection.yaml --baseline baseline.json --format github
