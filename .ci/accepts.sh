# accepts VERSION FILE: fails unless llvm-as takes the file in silence, since it only warns when it drops the debug info.
accepts() {
  local said
  said=$("llvm-as-$1" -disable-output "$2" 2>&1) && [[ -z $said ]] || { echo "$said" >&2 && exit 1; }
}
