; --- empty
attributes #0 = { } ; error[attribute-group]: `#0` is empty

; --- only an attribute that stands for none
attributes #0 = { vscale_range(0, 0) } ; error[attribute-group]: is empty

; --- nested
attributes #0 = { nounwind }
attributes #1 = { #0 } ; error[attribute-group]: cannot include another group

; --- valid
declare void @tick() #0 #1 #2
attributes #0 = { "" }
attributes #1 = { nounwind }
attributes #1 = { cold }
