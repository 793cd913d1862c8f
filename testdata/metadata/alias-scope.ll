; --- valid
declare void @llvm.experimental.noalias.scope.decl(metadata)

define void @f(ptr %p) {
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0})
  %a = load i8, ptr %p, !alias.scope !{!0, !1}, !noalias !{}
  ret void
}

!0 = distinct !{!0, !2, !"first"}
!1 = !{!"second", !2}
!2 = distinct !{!2, !"domain"}

; --- a scope in place of a list
define void @f(ptr %p) {
  %v = load i8, ptr %p, !alias.scope !0
  ret void
}

!0 = !{!"scope", !{!"domain"}} ; error[alias-scope]: needs an alias scope here

; --- a scope without a domain
define void @f(ptr %p) {
  %v = load i8, ptr %p, !noalias !{!0}
  ret void
}

!0 = distinct !{!0} ; error[alias-scope]: at least 2

; --- a scope that starts with another node
define void @f(ptr %p) {
  %v = load i8, ptr %p, !noalias !{!0}
  ret void
}

!0 = !{!1, !1} ; error[alias-scope]: itself or a string
!1 = distinct !{!1}

; --- a scope's name
define void @f(ptr %p) {
  %v = load i8, ptr %p, !noalias !{!0}
  ret void
}

!0 = !{!0, !1, i8 1} ; error[alias-scope]: needs a string
!1 = distinct !{!1}

; --- an empty domain
define void @f(ptr %p) {
  %v = load i8, ptr %p, !noalias !{!0}
  ret void
}

!0 = !{!0, !1}
!1 = distinct !{} ; error[alias-scope]: at least 1

; --- a scope as a domain
define void @f(ptr %p) {
  %v = load i8, ptr %p, !noalias !{!0}
  ret void
}

!0 = !{!0, !0} ; error[alias-scope]: needs a string

; --- two scopes declared at once
declare void @llvm.experimental.noalias.scope.decl(metadata)

define void @f() {
  call void @llvm.experimental.noalias.scope.decl(metadata !{!0, !1}) ; error[alias-scope]: takes 1 operand
  ret void
}

!0 = distinct !{!0, !2, !"first"}
!1 = !{!"second", !2}
!2 = distinct !{!2, !"domain"}

; --- a string declared
declare void @llvm.experimental.noalias.scope.decl(metadata)

define void @f() {
  call void @llvm.experimental.noalias.scope.decl(metadata !"scope") ; error[alias-scope]: with a list
  ret void
}

; --- a local declared
declare void @llvm.experimental.noalias.scope.decl(metadata)

define void @f(ptr %p) {
  call void @llvm.experimental.noalias.scope.decl(metadata ptr %p) ; error[alias-scope]: not with `%p`
  ret void
}
