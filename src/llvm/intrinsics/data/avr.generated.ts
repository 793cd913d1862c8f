// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `;;
i8;i8;readnone

0 avr.cli -,-,-,-,-,-,-,-,-,0
4 nop
4 sei
5 leep
5 wap -,-,-,-,-,-,-,-,-,1
4 wdr -,-,-,-,-,-,-,-,-,0` as string;
