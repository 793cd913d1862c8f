define i8 @first(i8* %p) {
  %v = load i8* %p, !tbaa !0
  ret i8 %v
}

!0 = metadata !{metadata !"char", metadata !1}
!1 = metadata !{metadata !"root", null}
