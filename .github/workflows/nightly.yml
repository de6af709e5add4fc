name: Nightly accuracy

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet tool restore
      # This writes the drift summary to the run's page, whether the gate passes or not.
      - run: dotnet pwsh build.ps1 nightly
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: report
          path: artifacts/report
      # These rows may not be passed on, so they and their report stay out of the artifact. A failed download is only a warning.
      - name: Fetch and score the datasets that are not bundled
        if: ${{ !cancelled() }}
        run: dotnet pwsh build.ps1 fetched
