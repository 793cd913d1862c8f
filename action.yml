name: irsem
description: Validate and lint textual LLVM IR, with no LLVM installed
branding:
  icon: check-circle
  color: blue

inputs:
  paths:
    description: Files, folders and globs, separated by spaces. If a name has a space in it, write each on a line of its own.
    default: "."
  llvm-version:
    description: The version of LLVM whose verdict to give. By default .irsemrc decides, or else it is 22, or that of a newer clang that a file names.
    default: ""
  report:
    description: "`annotations` marks the lines in the pull request. `sarif` writes a report for code scanning."
    default: annotations
  source-first:
    description: Whether a finding is shown at the source line that its debug info names. Use it if the `.ll` files are not in the repository.
    default: "false"
  sarif-file:
    description: Where the SARIF report is written.
    default: irsem.sarif
  upload:
    description: "Whether the SARIF report is uploaded to code scanning, which needs `security-events: write`."
    default: "true"
  category:
    description: The category of the upload. Each upload closes the older alerts of its category.
    default: irsem
  args:
    description: More options for `irsem check`, separated by spaces. If a value has a space in it, write each option with its value on a line of its own.
    default: ""

outputs:
  sarif-file:
    description: The path of the SARIF report, if one was written.
    value: ${{ steps.check.outputs.sarif-file }}

runs:
  using: composite
  steps:
    - id: check
      name: Check the IR
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
      env:
        IRSEM_PATHS: ${{ inputs.paths }}
        IRSEM_LLVM_VERSION: ${{ inputs.llvm-version }}
        IRSEM_REPORT: ${{ inputs.report }}
        IRSEM_SOURCE_FIRST: ${{ inputs.source-first }}
        IRSEM_SARIF_FILE: ${{ inputs.sarif-file }}
        IRSEM_ARGS: ${{ inputs.args }}
    - name: Upload the report
      if: ${{ !cancelled() && inputs.upload == 'true' && steps.check.outputs.sarif-file != '' }}
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.check.outputs.sarif-file }}
        category: ${{ inputs.category }}
