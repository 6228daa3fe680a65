packages:
  - packages/*
  - examples

lockfileIncludeTarballUrl: false
