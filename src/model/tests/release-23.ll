module asm "plain:"
module asm(target_features: "+sse", target_cpu: "x86-64") "nop"

define void @f(ptr dead_on_return(4) %p, i32 %i) noipa denormal_fpenv(ieee|dynamic, float: preservesign) align 2 prefalign(16) {
  %a = sitofp nnan i32 %i to float
  %b = atomicrmw volatile elementwise fmaximumnum ptr %p, <2 x float> zeroinitializer acquire
  ret void
}
