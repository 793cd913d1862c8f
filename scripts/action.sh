# The step of the GitHub Action. It makes sure of Node, which a container or a self-hosted runner may lack.
# The releases that can `require` an ES module are the ones that irsem runs on.
if ! node -e 'process.exit(process.features.require_module ? 0 : 1)' 2>/dev/null; then
  found=$(node --version 2>/dev/null) || found=none
  echo "::error title=irsem::irsem needs Node 20.19 or a later Node 20, or Node 22.12 or later, and this runner has $found." \
    'Add the step `uses: actions/setup-node@v4` with `node-version: 24` before this one.'
  exit 2
fi
exec node "$GITHUB_ACTION_PATH/scripts/action.js"
