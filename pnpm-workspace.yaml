packages:
  - packages/*
  - apps/*

verifyDepsBeforeRun: install
autoInstallPeers: false
updateNotifier: false

# These work without their install scripts.
ignoredBuiltDependencies:
  - core-js
  - es5-ext
  - esbuild
  - ttf2woff2

# .npmrc silences npm, which pnpm would otherwise follow.
loglevel: info
