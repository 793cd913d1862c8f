; --- in one block and below it
declare void @llvm.experimental.noalias.scope.decl(metadata)

define void @f() {
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0})
  call void @llvm.experimental.noalias.scope.decl(metadata !{!1})
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0}) ; warning[redeclared-scope]: already declared
  br label %next
next:
  call void @llvm.experimental.noalias.scope.decl(metadata !{!1}) ; warning[redeclared-scope]: already declared
  ret void
}

!0 = distinct !{!0, !2, !"first"}
!1 = !{!"second", !2}
!2 = distinct !{!2, !"domain"}

; --- side by side, and then in a block that one of them dominates
declare void @llvm.experimental.noalias.scope.decl(metadata)

define void @f(i1 %c) {
  br i1 %c, label %left, label %right
left:
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0})
  br i1 %c, label %join, label %below
right:
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0})
  br label %join
below:
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0}) ; warning[redeclared-scope]: already declared
  br label %join
join:
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0})
  ret void
}

!0 = distinct !{!0, !2, !"first"}
!1 = !{!"second", !2}
!2 = distinct !{!2, !"domain"}
