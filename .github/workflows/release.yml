name: Attach the downloads to a release
on:
  release:
    types: [published]
permissions:
  contents: write
jobs:
  downloads:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/build-downloads
      - run: gh release upload "$TAG" packages/untb-*.{tar.gz,zip} packages/SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
