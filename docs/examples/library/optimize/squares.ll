; Sums the squares of 0 to 4, as a simple front end would write it.
define i32 @square(i32 %n) {
entry:
  %slot = alloca i32
  store i32 %n, ptr %slot
  %value = load i32, ptr %slot
  %square = mul i32 %value, %value
  ret i32 %square
}

define i32 @main() {
entry:
  %i = alloca i32
  %sum = alloca i32
  store i32 0, ptr %i
  store i32 0, ptr %sum
  br label %test

test:
  %index = load i32, ptr %i
  %total = load i32, ptr %sum
  %more = icmp slt i32 %index, 5
  br i1 %more, label %body, label %done

body:
  %square = call i32 @square(i32 %index)
  %larger = add i32 %total, %square
  store i32 %larger, ptr %sum
  br label %step

step:
  %next = add i32 %index, 1
  store i32 %next, ptr %i
  br label %test

done:
  ret i32 %total
}
