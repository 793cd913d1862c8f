; --- misspelt
; irsem-disable-nextline phi-first ; warning[invalid-suppression]: `irsem-disable-nextline` is not a suppression comment
; irsem-ignore ; warning[invalid-suppression]: `irsem-ignore` is not
; irsem-disable-file phi-frist ; warning[invalid-suppression]: no rule `phi-frist`
; irsem-disable-file internal ; warning[invalid-suppression]: always an error
declare void @stop()
; --- unused
; irsem-disable-file dominance ; warning[unused-suppression]: no `dominance` finding to suppress in this file
; irsem-disable-next-line ; warning[unused-suppression]: no finding to suppress on the next line
declare void @stop() ; irsem-disable-line phi-first -- a reason ; warning[unused-suppression]: on this line
; --- not comments of irsem's
; irsem-fix rewrote this file; see irsem-disable-file in the manual
@text = constant [24 x i8] c"; irsem-disable-file odd"
/* ; irsem-disable-file odd */
