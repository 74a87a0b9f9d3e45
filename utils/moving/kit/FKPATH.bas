00010 REM "In: DISK$, and NAME$, which may be empty. Out: PATH$, the path of that name on that disk."
00020 ENTER DISK$,NAME$,PATH$
00030 LET STATUS$=DSD(DISK$)
00040 LET PATH$=STATUS$(23)+" "
00050 LET PATH$=PATH$(1,POS($00$=PATH$+$00$)-1)
00060 LET PATH$=PATH$(1,POS(" "<>PATH$,-1))+"/"+NAME$
00070 EXIT
