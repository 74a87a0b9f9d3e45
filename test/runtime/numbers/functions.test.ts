import { error, examples } from "../../support/examples.ts";

examples("signs and parts", [
  ["ABS(-22)", 22],
  ["ABS(22)", 22],
  ['12+ABS(-2*NUM("50"))', 112],
  ["SGN(23)", 1],
  ["SGN(-.34)", -1],
  ["SGN(-3*4)", -1],
  ["SGN(INT(.76))", 0],
  ["INT(34.23)", 34],
  ["INT(3.56)", 3],
  ["INT(.234E45)", 0.234e45],
  ["INT(-65.3)", -65],
  ["INT(100/3)", 33],
  ["INT(25/2)", 12],
  ["INT(.999999)", 0],
  ["INT(-.5)", 0],
  ["FIX(123.4567)", 123],
  ["FIX(-123)", -123],
  ["FIX(-123.4567)", -124],
  ["FPT(13.85)", 0.85],
  ["FPT(-3.4)", -0.4],
  ["FPT(-5.23)", -0.23],
  ["FPT(.1234E+2)", 0.34],
  ["FPT(2.456)", 0.46],
  ["FPT(2.456)", 0.456, "PRECISION 3"],
  ["EPT(1)", 1],
  ["EPT(.0234)", -1],
  ["EPT(.003024)", -2],
  ["EPT(-231)", 3],
  ["EPT(100/4)", 2],
  ["EPT(0)", 0],
]);

examples("MAX and MIN", [
  ['MAX(10,5*3,LEN("SHORT"),-5)', 15],
  ['MIN(10,5*3,LEN("SHORT"),-5)', -5],
  ["MAX(1.005)", 1.01],
  ["MIN(1.004,2)", 1],
]);

examples("MOD", [
  ["MOD(8,3)", 2],
  ["MOD(25,4)", 1],
  ["MOD(-3,2)", -1],
  ["MOD(-3,2.5)", -0.5],
  ["MOD(-2,3)", -2],
  ["MOD(-4,2)", 0],
  ["MOD(7,-2)", 1],
  ["MOD(.3,.1)", 0],
  ["MOD(1E100,7)", 4],
  ["MOD(1,0)", error(40)],
]);

examples("ROUND", [
  ["ROUND(1.005,2)", 1.01],
  ["ROUND(-2.5,0)", -3],
  ["ROUND(-.004,2)", 0],
  ["ROUND(1.23456,4)", 1.2346],
  ["ROUND(1250,-2)", 1300],
  ["ROUND(1249.99,-2)", 1200],
  ["ROUND(1,.5)", error(41)],
]);

examples("roots and logarithms", [
  ["SQR(25)", 5],
  ["SQR(2*3+7)", 3.61],
  ["SQR(.40)", 0.63],
  ["SQR(0)", 0],
  ["SQR(1.010025)", 1.01],
  ["SQR(-1)", error(40)],
  ["LOG(2)", 0.301, "PRECISION 4"],
  ["LOG(5)", 0.699, "PRECISION 4"],
  ["LOG(10)", 1],
  ["LOG(100)", 2],
  ["LOG(0)", error(40)],
  ["NLG(2)", 0.6931, "PRECISION 4"],
  ["NLG(5)", 1.6094, "PRECISION 4"],
  ["NLG(10)", 2.3026, "PRECISION 4"],
  ["NLG(100)", 4.6052, "PRECISION 4"],
  ["NLG(-1)", error(40)],
  ["EXP(0)", 1],
  ["EXP(-100)", 0],
  ["EXP(325)", error(40)],
]);

examples("trigonometry", [
  ["SIN(1.57)", 1],
  ["SIN(0)", 0],
  ["SIN(3.14)", 0],
  ["SIN(-3.14)", 0],
  ["SIN(-1.57)", -1],
  ["COS(0)", 1],
  ["COS(1.57)", 0],
  ["COS(3.14)", -1],
  ["TAN(0)", 0],
  ["TAN(ACS(-1)/4)", 1, "PRECISION 14"],
  ["TAN(ACS(-1)/2)", 12732395447356, "PRECISION 14"],
  ["TAN(-ACS(-1)/2)", -12732395447356, "PRECISION 14"],
  ["ASN(0)", 0],
  ["ASN(1)", 1.57],
  ["ASN(-1)", -1.57],
  ["ASN(1.01)", error(40)],
  ["ACS(0)", 1.57],
  ["ACS(1)", 0],
  ["ACS(-1.01)", error(40)],
  ["ATN(0)", 0],
  ["ATN(1)", 0.79],
  ["ATN(-100)", -1.56],
  ["ATQ(0,-1)", 3.14],
  ["ATQ(2,-4)", 2.68],
  ["ATQ(6,6)", 0.79],
  ["ATQ(0,2)", 0],
]);

// The values are from bc -l.
examples(
  "all 14 digits, even where the curve is steep",
  [
    ["SQR(2)", 1.4142135623731],
    ["EXP(1)", 2.718281828459],
    ["EXP(300.12345678901)", 2.1976633884559e130],
    ["NLG(1.0000000000001)", 9.9999999999995e-14],
    ["LOG(.99999999)", -4.3429448407472e-9],
    ["SIN(3.1415926535898)", -6.7615373566167e-15],
    ["SIN(1E22)", -0.85220084976719],
    ["COS(1.5707963267949)", -3.3807686783084e-15],
    ["TAN(1.57079632679)", 204222536562.25],
    ["ACS(-1)", 3.1415926535898],
    ["ACS(.99999999999999)", 1.4142135623731e-7],
    ["ASN(.99999999999999)", 1.5707961853735],
    ["ATN(1E58)", 1.5707963267949],
    ["ATQ(1E-20,3)", 3.3333333333333e-21],
  ].map((row) => [...row, "FLOATING POINT"]),
);

examples(
  "a result that is too small, however far it falls short",
  ["EXP(-400)", "EXP(-1000)", "EXP(-1E100)", "10**-200", "2**-40000", "2**-1E100", "1E-100**32767"].flatMap((text) => [
    [text, error(40), "FLOATING POINT"],
    [text, 0, "PRECISION 14"],
  ]),
);

examples("RND", [
  ["RND(0)-A", 0, "FLOATING POINT; A=RND(-1)"],
  ["RND(1)-B", 0, "FLOATING POINT; A=RND(-7),B=RND(1),C=RND(1),A=RND(-7)"],
  ["ABS(SGN(RND(1)-A))", 1, "FLOATING POINT; A=RND(-7)"],
  ["ABS(SGN(RND(-1)-RND(-10)))", 1, "FLOATING POINT"],
  ["N", 0, "N=0; FOR I=1 TO 2000; R=RND(1),N=N+INT(R)+1-SGN(R); NEXT I"],
]);
