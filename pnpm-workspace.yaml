packages:
  - packages/*
  - examples
  - scripts/typescript7

lockfileIncludeTarballUrl: false
