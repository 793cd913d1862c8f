- id: irsem
  name: irsem
  description: Validate and lint textual LLVM IR
  entry: irsem check
  language: node
  files: '\.ll$'
  require_serial: true # irsem starts threads of its own

- id: irsem-fix
  name: irsem --fix
  description: Validate and lint textual LLVM IR, and apply the safe fixes
  entry: irsem check --fix
  language: node
  files: '\.ll$'
  require_serial: true
