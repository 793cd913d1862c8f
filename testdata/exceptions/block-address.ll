; --- valid
@g = constant ptr blockaddress(@run, %0)
define void @run(ptr %to) {
entry:
  indirectbr ptr %to, [label %0, label %stop]

0:
  ret void

stop:
  ret void
}
define ptr @other() {
  ret ptr blockaddress(@run, %stop)
}
!notes = !{!0}
!0 = !{ptr blockaddress(@run, %entry)}

; --- entry block
@g = constant ptr blockaddress(@run, %entry) ; error[block-address]: entry block
define void @run(ptr %to) {
entry:
  indirectbr ptr %to, [label %0, label %stop]

0:
  ret void

stop:
  ret void
}

; --- no such block
@g = constant ptr blockaddress(@run, %to) ; error[block-address]: has no block `%to`
define void @run(ptr %to) {
entry:
  indirectbr ptr %to, [label %0, label %stop]

0:
  ret void

stop:
  ret void
}

; --- a number afterwards
define void @run(ptr %to) {
entry:
  indirectbr ptr %to, [label %0, label %stop]

0:
  ret void

stop:
  ret void
}
@g = constant ptr blockaddress(@run, %0) ; error[block-address]: no longer known

; --- declaration
@g = constant ptr blockaddress(@run, %stop) ; error[block-address]: not a function definition
declare void @run()

; --- type
@g = constant ptr addrspace(1) blockaddress(@run, %stop) ; error[block-address]: is `ptr`, not
define void @run(ptr %to) {
entry:
  indirectbr ptr %to, [label %0, label %stop]

0:
  ret void

stop:
  ret void
}

; --- indirectbr
define void @f(i64 %to) {
  indirectbr i64 %to, [] ; error[block-address]: jumps to a pointer
}

; --- a call of a later block in another address space
define void @early() addrspace(1) {
  unreachable
inside:
  ret void
}
define void @run() {
  call addrspace(1) void blockaddress(@early, %inside)() ; warning[block-address-misuse]
  call addrspace(1) void blockaddress(@late, %inside)() ; error[block-address]: only after the definition of `@late` ; warning[block-address-misuse]
  ret void
}
define void @late() addrspace(1) {
  unreachable
inside:
  ret void
}
