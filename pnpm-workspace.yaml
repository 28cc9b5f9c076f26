packages:
  - packages/*
  - apps/*

verifyDepsBeforeRun: install
autoInstallPeers: false
updateNotifier: false

# These ship their binaries in platform packages and need no install script.
ignoredBuiltDependencies:
  - esbuild

# .npmrc silences npm, which pnpm would otherwise follow.
loglevel: info
