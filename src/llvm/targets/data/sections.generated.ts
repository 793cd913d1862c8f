// Made by `npm run targets -- sections`. Do not edit.
// object format, names of sections that no symbol can have ...
export default `elf .bss .comment .data .data.DW.ref.__gxx_personality_v0 .data.rel.ro .fini_array .gcc_except_table .init_array .note.GNU-stack .rodata .rodata.cst16 .rodata.cst4 .rodata.cst8 .rodata.str1.1 .strtab .symtab .tbss .tdata .text
coff .CRT$XCU .CRT$XTX .bss .data .eh_frame .pdata .rdata .text .tls$ .xdata` as string;
