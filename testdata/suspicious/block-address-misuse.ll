define void @uses(i32 %way, ptr %unknown) {
entry:
  load i8, ptr blockaddress(@uses, %target) ; warning[block-address-misuse]: reads through the address of a block
  call void blockaddress(@uses, %target)() ; warning[block-address-misuse]: calls the address of a block
  switch i32 %way, label %sound [ i32 0, label %nowhere
                                  i32 1, label %function ]
nowhere:
  indirectbr ptr %unknown, [] ; warning[block-address-misuse]: lists no destination
function:
  indirectbr ptr @uses, [label %target] ; warning[block-address-misuse]: not the address of a block
sound:
  indirectbr ptr blockaddress(@uses, %target), [label %target]
target:
  ret void
}
