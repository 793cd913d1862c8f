; --- a lexer source ; error[not-ir]: a lexer source for flex
%{
#include "parser.h"
%}
%%
"if" { return IF; }
%%
; --- the same signs in a string, a comment and a name
@format = constant [4 x i8] c"
%%
"
/*
%{
*/
%option = type { i1 }
