packages:
  - packages/*
  - apps/*
  - tools/*

# Every binary that we use ships inside a registry package, so no install script needs to run.
ignoredBuiltDependencies:
  - esbuild
  - koffi
  - msgpackr-extract
  - nx

# optimization-js lists its own build tools as dependencies, and uses none of them.
overrides:
  optimization-js>browserify: "-"
  optimization-js>inchjs: "-"
  optimization-js>jsdoc: "-"
  optimization-js>semantic-release-cli: "-"
  optimization-js>travis: "-"
