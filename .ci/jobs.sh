# How .ci/run starts its jobs.

step() {
  printf '\n== %s\n' "$*"
  "$@"
}

# Prints a job's output in one piece when it ends, so that the outputs of two jobs do not mix.
run_job() {
  local output code=0 started=$SECONDS
  output=$(timeout --verbose 30m bash -c "$1" 2>&1 </dev/null) || code=$?
  flock "$failed_jobs" cat <<<$'\n'"== $1 (exit code $code, $((SECONDS - started)) s)"$'\n'"$output"
  ((code == 0)) || echo "$1" >>"$failed_jobs"
}

# side_by_side COMMAND...: runs as many at a time as there are cores. All of them run, and it fails if one has failed.
side_by_side() (
  failed_jobs=$(mktemp)
  trap 'rm "$failed_jobs"' EXIT
  export failed_jobs
  export -f run_job
  printf '%s\0' "$@" | xargs --null --max-args 1 --max-procs "$(nproc)" bash -c 'run_job "$0"' || exit
  if [[ -s $failed_jobs ]]; then
    printf '\nThese jobs failed:\n%s\n' "$(<"$failed_jobs")" >&2
    exit 1
  fi
)
