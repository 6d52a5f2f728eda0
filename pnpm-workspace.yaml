packages:
  # Listed so that changesets publishes the root too. No root script may then share a name with a turbo task.
  - .
  - packages/*
  - bench
  - docs
  - examples
  - release
  - scripts/typescript-7
  - tests

# npm has filled node_modules already when it installs this repository from a git URL.
confirmModulesPurge: false
