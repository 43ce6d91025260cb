packages:
  - packages/*
  - examples/*
  - test
  - test/lint
  - test/packaging
  - test/matrix/*
  - bench

# Biome is too big for the root, which every command installs. This lets editors and `npx biome` find it there.
publicHoistPattern:
  - '@biomejs/biome'

# These put their binary in place when installed.
onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd
