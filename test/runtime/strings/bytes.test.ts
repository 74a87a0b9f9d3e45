import { error, examples } from "../../support/examples.ts";

examples("characters and hexadecimal", [
  ['ASC("A")', 65],
  ['ASC("BUG")', 66],
  ["ASC($FF$)", 255],
  ['ASC("")', error(46)],
  ["CHR(2*30+5)", "A"],
  ['CHR(NUM("65"))', "A"],
  ["CHR(13)", "\r"],
  ["CHR(1.5)", error(26)],
  ["CHR(256)", error(41)],
  ["CHR(-1)", error(41)],
  ['HTA("A")', "41"],
  ['HTA("ABC")', "414243"],
  ["HTA($0123456789ABCDEF$)", "0123456789ABCDEF"],
  ["HTA(DIM(40000))", error(33)],
  ['ATH("123456789ABCDEF")', "\x01\x23\x45\x67\x89\xab\xcd\xef"],
  ['ATH("2A")', "*"],
  ['ATH("2G")', error(26)],
]);

examples("binary and packed integers", [
  ["BIN(65,1)", "A"],
  ["BIN(16706,2)", "AB"],
  ["HTA(BIN(65,3))", "000041"],
  ["HTA(BIN(-65,3))", "FFFFBF"],
  ["HTA(BIN(-128,1))", "80"],
  ["HTA(BIN(-1,8))", "FFFFFFFFFFFFFFFF"],
  ["HTA(BIN(1E23,10))", "152D02C7E14AF6800000"],
  ["BIN(1.5,1)", error(26)],
  ["BIN(256,1)", error(40)],
  ["BIN(-129,1)", error(40)],
  ["BIN(1,0)", error(41)],
  ["BIN(1,32601)", error(41)],
  ['DEC("A")', 65],
  ['DEC("AB")', 16706],
  ['DEC("")', 0],
  ["DEC(BIN(193,1))", -63],
  ["DEC(BIN(-9E127,59))", -9e127],
  ["DEC($7FFFFFFFFFFFFFFF$)", 9.2233720368548e18],
  ["DEC(DIM(60,$7F$))", error(40)],
  ["HTA(PCK(12345678.901,4))", "0D23394F"],
  ["PCK(12345,2)", error(41)],
  ["PCK(-12,1)", error(41)],
  ["PCK(1,7)", error(41)],
  ["UPK($0D23394F$)", 12345678],
  ["UPK(PCK(-99999999999,6))", -99999999999],
  ["UPK($FF$)", error(26)],
]);

examples("bits", [
  ['AND("ABCdef",$DFDFDFDFDFDF$)', "ABCDEF"],
  ["AND($C1C2$,DIM(2,$7F$))", "AB"],
  ['IOR("A","B")', "C"],
  ['IOR("A",$60$)', "a"],
  ['XOR("A","B")', "\x03"],
  ['XOR("C",$01$)', "B"],
  ['NOT("A")', "\xbe"],
  ['AND("AB",NOT("AB"))', "\0\0"],
  ['XOR("AB",NOT("AB"))', "\xff\xff"],
  ['AND("A","AB")', error(17)],
  ['IOR("A","AB")', error(17)],
  ['XOR("A","AB")', error(17)],
  ['HTA(GAP("ABC"))', "C1C243"],
]);

examples("checksums", [
  ['HTA(CRC("C"))', "F141"],
  ['HTA(CRC("123456789"))', "BB3D"],
  ['HTA(CRC("6789",CRC("12345")))', "BB3D"],
  ['CRC("A","B")', error(17)],
  ['HTA(HSH("A"))', "0041"],
  ['HTA(HSH("AB"))', "0146"],
  ['HTA(HSH("B",HSH("A")))', "0146"],
  ['LRC("A")', "A"],
  ['LRC("AA")', "\0"],
  ['LRC("AAA")', "A"],
]);

examples("SWP", [
  ...["12345678", "21436587", "34127856", "43218765", "56781234", "65872143", "78563412", "87654321"].map(
    (half, option) => [`SWP("1234567812345678","${option}")`, half + half],
  ),
  ['SWP("1234567","2")', "3412567"],
  ['SWP("12","")', error(17)],
]);

const TRANSLATED = "1234567\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f01234567\x08\x09\x0a";

examples("TBL", [
  ['TBL("ABCDEFGHIJKLMNOPQRSTUVWXYZ",$0F3031323334353637$)', TRANSLATED],
  ['TBL("ABCDEFGHIJKLMNOPQRSTUVWXYZ",TBL=10)', TRANSLATED, "10 TABLE 0F3031323334353637"],
  ['TBL("A","")', error(17)],
]);

examples("DCM and UCM", [
  ['HTA(DCM("AAAABCDEFGGGGG"))', "00044180054243444546000547"],
  ['HTA(DCM("AAAB"))', "800441414142"],
  ['HTA(DCM(DIM(40000,"A")))', "7FFF411C4141"],
  ["UCM($00044180054243444546000547$)", "AAAABCDEFGGGGG"],
  ["POS(A$=UCM(DCM(A$)))", 1, 'A$=DIM(40000,"AB")'],
  ["UCM($80054243$)", error(20)],
  ["UCM($00$)", error(20)],
  ["UCM($7FFF417FFF41$)", error(33)],
]);

examples(
  "RTD and DTR",
  [
    ['RTD("ABC"+$8A$+"DEF"+$8A$+"GHIJKLM"+$8A$+$0000$,T$)', "ABCDEF  GHIJKLM   "],
    ['RTD("A|B|C",T$,SEP="|")', "A  B    C         "],
    ['RTD("ABCD|B|C|",T$,SEP="|")', error(1)],
    ['RTD("A|B|",T$,SEP="|")', error(1)],
    ['RTD("ABCD|B|",$00000000$+T$,SEP="|")', "ABCB              "],
    ['RTD("A",T$+$00$)', error(17)],
    ['DTR("ABCDEF  GHIJKLM   ",T$)', "ABC\x8aDEF  \x8aGHIJKLM   \x8a"],
    ['DTR("ABCDEF  GHIJKLM   ",T$,SEP="|")', "ABC|DEF  |GHIJKLM   |"],
  ].map((row) => [...row, "T$=BIN(1,2)+BIN(3,2)+BIN(4,2)+BIN(5,2)+BIN(9,2)+BIN(10,2)"]),
);

const ROW = 'DIM S$[-5:5]; FOR I=-5 TO 5; S$[I]="ELEMENT "+STR(I); NEXT I';
const HEAD = "$01$+BIN(0,4)+BIN(0,4)";

examples("PACK ARRAY and UNPACK ARRAY", [
  ["HTA(P$)", "01FFFFFFFF00000000000241420000", 'DIM S$[-1:0]; S$[-1]="AB"; PACK ARRAY S$[ALL],P$'],
  ["HTA(P$)", "1100000001000000010003000558", 'DIM S$[1:1]; S$[1]="XXXXX"; PACK ARRAY S$[ALL],P$,1'],
  ["S$[-5]+S$[5]", "ELEMENT -5ELEMENT 5", `${ROW}; PACK ARRAY S$[ALL],P$; DIM S$[1]; UNPACK ARRAY P$,S$[ALL]`],
  [
    "T$[3,5,1]",
    "XXXXXXXX,Y",
    'DIM S$[3,4:6,5],T$[1]; S$[3,5,1]="XXXXXXXX,Y"; PACK ARRAY S$[ALL],P$,1; UNPACK ARRAY P$,T$[ALL]',
  ],
  [
    "S$[-10,0,1]+S$[10,10,10]",
    "",
    "DIM S$[1]; UNPACK ARRAY CHR(3)+BIN(-10,4)+BIN(10,4)+BIN(0,4)+BIN(10,4)+BIN(1,4)+BIN(10,4),S$[ALL]",
  ],
  ["0", error(42), "PACK ARRAY S$[ALL],P$"],
  ["0", error(41), "DIM S$[1]; PACK ARRAY S$[ALL],P$,2"],
  ["0", error(32), "DIM S$[1]; S$[0]=DIM(32600); PACK ARRAY S$[ALL],P$"],
  ["0", error(42), `UNPACK ARRAY ${HEAD},S$[ALL]`],
  ["0", error(46), 'DIM S$[1]; UNPACK ARRAY "TEXT",S$[ALL]'],
  ["0", error(46), `DIM S$[1]; UNPACK ARRAY ${HEAD}+$000541$,S$[ALL]`],
  ["0", error(46), `DIM S$[1]; UNPACK ARRAY ${HEAD}+$00000000$,S$[ALL]`],
]);
