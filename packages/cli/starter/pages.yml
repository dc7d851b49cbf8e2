# In the repository's settings, under Pages, set the source to GitHub Actions.
name: Pages

on: [push, workflow_dispatch]

permissions:
  contents: read

env:
  # Where seqcheck comes from, since it is not on the npm registry:
  #   a git URL    git+https://HOST/OWNER/seqcheck.git#COMMIT
  #   a tarball    ./seqcheck-0.1.0.tgz, made with "npm pack" and committed here
  SEQCHECK_PACKAGE: __PACKAGE__

jobs:
  build:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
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
          npm install --prefix "$RUNNER_TEMP/seqcheck/node_modules/seqcheck/site"
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the site
        env:
          SEQCHECK_SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          "$RUNNER_TEMP/seqcheck/node_modules/.bin/seqcheck" site __SOURCE__ --baseline baseline.json -o "$RUNNER_TEMP/site"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/site

  deploy:
    needs: build
    concurrency: pages
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
