define i8 @first(i8* %p) {
  %v = load i8, i8* %p, !tbaa !0
  ret i8 %v
}

!0 = !{!"char", !1}
!1 = !{!"root"}
