; --- select
define void @run(i1 %fast) {
  %scope = select i1 %fast, token none, token none ; error[token-merge]: `select` cannot choose
  ret void
}

; --- phi
define void @run() {
entry:
  br label %join
join:
  %scope = phi token [ none, %entry ] ; error[token-merge]: `phi` cannot choose
  ret void
}

; --- a type like token
define void @run() {
entry:
  br label %join
join:
  %sampler = phi target("dx.Sampler", 0) [ poison, %entry ] ; error[token-merge]: `phi` cannot choose
  ret void
}

; --- valid
define void @run(i1 %fast) {
  %sampler = select i1 %fast, target("dx.Sampler", 0) poison, target("dx.Sampler", 0) poison
  ret void
}
