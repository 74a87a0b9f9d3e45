00010 REM "Adds a line to FKINDEX, the list of all that the kit has done, and shows it."
00020 REM "In: KIND$, DISK$, DETAIL$ and NAME$, which are the line's four fields."
00030 ENTER KIND$,DISK$,DETAIL$,NAME$
00040 LET CHANNEL=UNT
00050 OPEN (CHANNEL,OPT="TEXT") "FKINDEX"
00060 REM "OPT=APPEND came only with release 8.5.1, so this writes at the file's size."
00070 LET STATUS$=XFD(CHANNEL,0)
00080 WRITE RECORD (CHANNEL,IND=DEC(STATUS$(38,4))) KIND$+"|"+DISK$+"|"+DETAIL$+"|"+NAME$+$0A$
00090 CLOSE (CHANNEL)
00100 PRINT KIND$," ",DISK$," ",NAME$," ",DETAIL$
00110 EXIT
