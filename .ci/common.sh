# What the scripts in .ci/checks share. Sourcing it sets `project` and a `scratch` folder that is removed at the end.
set -euo pipefail
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# expect CODE TEXT COMMAND...
expect() {
  local output code=0
  output=$("${@:3}" 2>&1) || code=$?
  if [[ $code != "$1" || $output != *"$2"* ]]; then
    printf '%s\nexpected exit code %s and "%s" from: %s\n' "$output" "$1" "$2" "${*:3}" >&2
    exit 1
  fi
}

# Installs npm packages into $scratch/tools/node_modules, apart from the project's own.
fetch_tools() {
  npm install --silent --no-audit --no-fund --ignore-scripts --no-bin-links --prefix "$scratch/tools" "$@"
}

# Sets `node24` to a folder that holds Node 24, for the front of PATH.
fetch_node24() {
  local package
  package=node-linux-$(node --print process.arch)
  fetch_tools "$package@24"
  node24=$scratch/tools/node_modules/$package/bin
}
