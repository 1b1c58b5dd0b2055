packages:
  - packages/*
  - examples

linkWorkspacePackages: true

# These ship their binaries inside their packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - zeromq

# fivebeans pins versions with known vulnerabilities.
overrides:
  fivebeans>js-yaml: ^3.14.2
  fivebeans>lodash: ^4.17.23
  fivebeans>semver: ^5.7.2
  fivebeans>yargs: ^17.7.2
