00010 REM "Writes one line. In: PART, a channel; ROW$. In and out: CHECK$, the checksum of the part's lines."
00020 ENTER PART,ROW$,CHECK$
00030 WRITE RECORD (PART) ROW$+$0A$
00040 IF ROW$<>"" THEN LET CHECK$=CRC(ROW$,CHECK$)
00050 EXIT
