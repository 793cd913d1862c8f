; --- entry in a plain function
define void @run() {
  %all = call token @llvm.experimental.convergence.entry() ; error[convergence]: only a `convergent` function
  ret void
}

; --- entry in a later block
define void @run() convergent {
  br label %later
later:
  %all = call token @llvm.experimental.convergence.entry() ; error[convergence]: in the entry block
  ret void
}

; --- entry after an anchor
define void @run() convergent {
  %some = call token @llvm.experimental.convergence.anchor()
  %all = call token @llvm.experimental.convergence.entry() ; error[convergence]: first convergent call
  ret void
}

; --- an anchor with a token
define void @run() {
  %some = call token @llvm.experimental.convergence.anchor()
  %more = call token @llvm.experimental.convergence.anchor() [ "convergencectrl"(token %some) ] ; error[convergence]: takes no
  ret void
}

; --- a loop without a token
define void @run() {
  %lap = call token @llvm.experimental.convergence.loop() ; error[convergence]: needs a
  ret void
}

; --- mixed with an intrinsic
define void @run() {
  %some = call token @llvm.experimental.convergence.anchor()
  call void @llvm.amdgcn.s.barrier() ; error[convergence]: has no token
  call void @llvm.amdgcn.s.barrier()
  ret void
}

; --- a token on a plain call
; llvm: 19
declare token @llvm.experimental.convergence.anchor()
define void @run(ptr %task) {
  %some = call token @llvm.experimental.convergence.anchor()
  call void %task() [ "convergencectrl"(token %some) ] ; error[convergence]: only a `convergent` call
  ret void
}

; --- regions that cross on one path
define void @run(ptr %task, i1 %early) {
  %outer = call token @llvm.experimental.convergence.anchor()
  %inner = call token @llvm.experimental.convergence.anchor()
  br i1 %early, label %side, label %join
side:
  call void %task() convergent [ "convergencectrl"(token %outer) ]
  br label %join
join:
  call void %task() convergent [ "convergencectrl"(token %inner) ] ; error[convergence]: an older token was used after it
  ret void
}

; --- a plain use in a cycle
define void @run(ptr %task) {
  %all = call token @llvm.experimental.convergence.anchor()
  br label %round
round:
  call void %task() convergent [ "convergencectrl"(token %all) ] ; error[convergence]: from outside the cycle through `round`
  br label %round
}

; --- a heart below the header
define void @run() {
  %all = call token @llvm.experimental.convergence.anchor()
  br label %round
round:
  br label %rest
rest:
  %lap = call token @llvm.experimental.convergence.loop() [ "convergencectrl"(token %all) ] ; error[convergence]: must go through the block of this call first
  br label %round
}

; --- a cycle with two entries
define void @run(i1 %odd) {
  %all = call token @llvm.experimental.convergence.anchor()
  br i1 %odd, label %left, label %right
left:
  br label %right
right:
  %lap = call token @llvm.experimental.convergence.loop() [ "convergencectrl"(token %all) ] ; error[convergence]: must go through the block of this call first
  br label %left
}

; --- a heart for two cycles
define void @run(i1 %again) {
  %all = call token @llvm.experimental.convergence.anchor()
  br label %outer
outer:
  br label %inner
inner:
  %lap = call token @llvm.experimental.convergence.loop() [ "convergencectrl"(token %all) ] ; error[convergence]: the cycle around it
  br i1 %again, label %inner, label %outer
}

; --- valid
define void @run(ptr %task, i1 %again) convergent {
  %all = call token @llvm.experimental.convergence.entry()
  br label %outer
outer:
  %row = call token @llvm.experimental.convergence.loop() [ "convergencectrl"(token %all) ]
  br label %inner
inner:
  %cell = call token @llvm.experimental.convergence.loop() [ "convergencectrl"(token %row) ]
  call void %task() convergent [ "convergencectrl"(token %cell) ]
  br i1 %again, label %inner, label %latch
latch:
  call void %task() convergent [ "convergencectrl"(token %row) ]
  call void %task()
  br label %outer
}
