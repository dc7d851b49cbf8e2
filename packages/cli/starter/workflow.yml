name: seqcheck

on: [push, pull_request]

permissions:
  contents: read

env:
  # Where seqcheck comes from, since it is not on the npm registry:
  #   a git URL    git+https://HOST/OWNER/seqcheck.git#COMMIT
  #   a tarball    ./seqcheck-0.1.0.tgz, made with "npm pack" and committed here
  SEQCHECK_PACKAGE: __PACKAGE__

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install seqcheck
        run: |
          case "$SEQCHECK_PACKAGE" in
            git+*://* | github:*/* | https://* | ./*.tgz | /*.tgz) ;;
            *) echo "::error::Set SEQCHECK_PACKAGE to a git URL or a tarball of seqcheck."; exit 1 ;;
          esac
          npm install --prefix "$RUNNER_TEMP/seqcheck" --allow-git=root --allow-remote=root "$SEQCHECK_PACKAGE"
      - name: Check the formulas
        run: |
          "$RUNNER_TEMP/seqcheck/node_modules/.bin/seqcheck" check __SOURCE__ --baseline baseline.json --format github
