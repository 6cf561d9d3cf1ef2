# Runs every night, keeps the history on the branch ehd-history, and publishes the site to GitHub Pages.
# In the repository's settings, set Pages to deploy from GitHub Actions.
name: nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: write
  pages: write
  id-token: write

concurrency:
  group: nightly

jobs:
  nightly:
    runs-on: ubuntu-latest
    timeout-minutes: 240
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Fetch the history
        id: history
        run: |
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          bash scripts/history-branch.sh fetch "$RUNNER_TEMP/history"
      - name: Verify and time
        run: npm run --silent ehd -- nightly --out ehd-results --history "$RUNNER_TEMP/history"
      # A red night is stored and published too, and the job still fails.
      - name: Store the history
        if: ${{ !cancelled() && steps.history.outcome == 'success' }}
        run: bash scripts/history-branch.sh push "$RUNNER_TEMP/history"
      - name: Summarise
        id: site
        if: ${{ !cancelled() }}
        run: cat ehd-results/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-pages-artifact@v3
        if: ${{ !cancelled() && steps.site.outcome == 'success' }}
        with:
          path: ehd-results
      - uses: actions/deploy-pages@v4
        id: deploy
        if: ${{ !cancelled() && steps.site.outcome == 'success' }}
