00010 REM "For FKRULES. Out: RESULT$, a third at the precision that a called program starts with."
00020 ENTER RESULT$
00030 LET THIRD=1/3,RESULT$=STR(THIRD)
00040 PRECISION 6
00050 EXIT
