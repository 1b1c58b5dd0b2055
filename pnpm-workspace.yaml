packages:
  - packages/*
  - examples

linkWorkspacePackages: true

# These ship their binaries inside their packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - zeromq
