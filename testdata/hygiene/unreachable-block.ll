define void @blocks() {
entry:
  br label %done
orphan: ; warning[unreachable-block]: leads to `orphan`
  br label %circle
circle: ; warning[unreachable-block]: `circle`
  br label %circle
done:
  ret void
  ret void
}
