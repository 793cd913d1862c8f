define void @branches(i32 %x) {
entry:
  br i1 undef, label %choose, label %done ; warning[undefined-branch]: this `br` depends on `undef`
choose:
  switch i32 poison, label %compare [] ; warning[undefined-branch]: `poison`
compare:
  %same = icmp eq i32 %x, undef
  br i1 %same, label %frozen, label %done ; warning[undefined-branch]
frozen:
  %any = freeze i1 undef
  br i1 %any, label %folded, label %done
folded:
  br i1 false, label %deleted, label %done
deleted:
  br i1 poison, label %deleted, label %done
done:
  ret void
}

; --- a variable that nothing sets
@enabled = internal global i1 undef
define void @check() {
  %on = load i1, ptr @enabled
  br i1 %on, label %done, label %done ; warning[undefined-branch]: `undef`
done:
  ret void
}
