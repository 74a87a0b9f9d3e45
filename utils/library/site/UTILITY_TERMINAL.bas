! *NPSD: shows how this terminal is set up, tests its display and keys, and tries another table for it.

CALL "UTILITIES::RUN", "Configure this terminal", PGN + "::MAIN"
END

MAIN:
    CALL "::DISPLAY"
    WHILE 1
        CALL "UTILITY_ASK::ASK_WORD", "Action", "Table, Keys, Done", "Done", ACTION$
        IF ACTION$ = "Done" THEN EXIT 39
        CALL "::" + ACTION$
    WEND

DISPLAY:
    CALL "UTILITIES::BANNER"
    CALL "::TABLE_IN_USE", TABLE$
    DEVICE$ = XFD(0, 1)
    PRINT "Task      ", FID(0)
    PRINT "Table     ", TABLE$
    PRINT "Screen    ", STR(DEC(DEVICE$(8, 2))), " columns, ", STR(DEC(DEVICE$(10, 2))), " rows"
    PRINT "Text      plain ", 'SB', "dim", 'SF', " ", 'BF', "reverse", 'ER', " ", 'BU', "underlined", 'EU'
    PRINT "Colours   ", 'LRED', "red ", 'LGREEN', "green ", 'LBLUE', "blue ", 'YELLOW', "yellow", 'WHITE'
    PRINT "A box     ", 'G2', 'G0', 'G0', 'G3'
    PRINT "          ", 'G4', 'G0', 'G0', 'G5'
    PRINT
    EXIT

! Out: TABLE$.
TABLE_IN_USE:
    ENTER TABLE$
    STATUS$ = DSD(FID(0))
    TABLE$ = CVT(STATUS$(11, 8), 128)
    EXIT

! A wrong table may leave the screen unreadable, so anything but Yes puts the old one back.
TABLE:
    CALL "::TABLE_IN_USE", OLD_TABLE$
    CALL "UTILITY_ASK::ASK", "Table (? lists them)", OLD_TABLE$, NEW_TABLE$
    IF NEW_TABLE$ = OLD_TABLE$ THEN EXIT
    SETESC CARRY_ON
    SET TERM NEW_TABLE$, ERR=UNKNOWN_TABLE
    IS_AGREED = 0
    CALL "::DISPLAY", ERR=*NEXT
    CALL "UTILITY_ASK::CONFIRM", "Does this look right", IS_AGREED, ERR=*NEXT
    IF IS_AGREED THEN
        CALL "UTILITIES::SAY", "It lasts until this task ends. To keep it, name it in TERM.MAP."
    ELSE
        SET TERM OLD_TABLE$
        CALL "::DISPLAY"
    FI
    EXIT

UNKNOWN_TABLE:
    CALL "UTILITY_ASK::REJECT", "Unchanged: " + ERRCAUSE + "."
    EXIT

CARRY_ON:
    RETURN

KEYS:
    CALL "UTILITIES::SAY", "Press function, arrow and editing keys to see their CTL values. Enter ends."
    WHILE 1
        INPUT EDT (0, LEN=1) *
        IF CTL = 0 THEN EXIT
        CALL "UTILITIES::SAY", "CTL is " + STR(CTL)
    WEND
