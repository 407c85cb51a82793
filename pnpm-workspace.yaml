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
