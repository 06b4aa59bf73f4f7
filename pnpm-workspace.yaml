packages:
  - packages/*
  - examples/*
  - docs
  - bench

allowBuilds:
  node: true
  esbuild: true
  "@parcel/watcher": false
