packages:
  - packages/*
  - examples/*
  - test
  - test/matrix/*
  - bench

# These put their binary in place when installed.
onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd
