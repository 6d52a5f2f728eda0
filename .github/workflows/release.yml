name: Release

on: workflow_dispatch

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
      - name: Version and publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          npm run release
      - name: Record the versions
        env:
          AUTHOR: ${{ github.actor }}
        run: |
          git config user.name "$AUTHOR"
          git config user.email "$AUTHOR@users.noreply.github.com"
          git add --all
          git diff --cached --quiet || git commit --message "Release"
          npx changeset tag
          git push --follow-tags
