packages:
  - packages/*
  - examples/*
  - test
  - bench
# Its binary comes as an optional dependency; the install script only checks that.
ignoredBuiltDependencies:
  - esbuild
