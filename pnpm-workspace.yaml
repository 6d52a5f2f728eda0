packages:
  - packages/*
  - bench
  - docs
  - release
  - tests

# npm has filled node_modules already when it installs this repository from a git URL.
confirmModulesPurge: false
