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
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet tool restore
      # This writes the drift summary to the run's page, whether the gate passes or not.
      - run: dotnet pwsh build.ps1 nightly
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report
          path: artifacts/report
