name: Release

on: workflow_dispatch

concurrency: release

permissions: {}

jobs:
  # Apart from the job that may publish, so that no test tool runs with that right.
  check:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/check.yml
    with:
      site: true
    permissions:
      contents: read

  site:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    outputs:
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

  publish:
    needs: site
    runs-on: ubuntu-latest
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      # Trusted publishing needs Node 22.14 and npm 11.5.1, or later.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm install --global npm@^11.5.1
      - name: Record and publish
        env:
          AUTHOR: ${{ github.actor }}
          NPM_CONFIG_PROVENANCE: "true"
          SITE_URL: ${{ needs.site.outputs.url }}
        run: |
          git config user.name "$AUTHOR"
          git config user.email "$AUTHOR@users.noreply.github.com"
          npm run release
