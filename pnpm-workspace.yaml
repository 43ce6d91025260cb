packages:
  - packages/*
  - examples/*
  - test
  - test/lint
  - test/packaging
  - test/matrix/*
  - bench
  - bench/peers

# These are too big for the root, which every command installs. Once installed, they are found there all the same.
publicHoistPattern:
  - "@biomejs/biome"
  - vitest

# These put their binary in place when installed.
onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd

# Only its own JavaScript and types are needed, and Expo would bring React Native and hundreds of others.
packageExtensions:
  expo-secure-store:
    peerDependenciesMeta:
      expo:
        optional: true
