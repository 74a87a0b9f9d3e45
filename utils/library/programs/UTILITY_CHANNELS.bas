! *XPSD: lists, for each channel that a program names, the lines that use it.

CALL "UTILITIES::RUN", "Cross-reference channels", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_CHOOSE::SEVERAL", "Programs", "", FILES$[ALL], COUNT
    CALL "UTILITY_REPORT::CHOOSE_DEVICE", "Screen"
    FOR ITEM = 1 TO COUNT
        CALL "::ONE_PROGRAM", FILES$[ITEM]
    NEXT ITEM
    CALL "UTILITY_REPORT::FINISH"
    EXIT

! In: FILE$.
ONE_PROGRAM:
    ENTER FILE$
    CALL "UTILITY_FILE::PARTS", FILE$, DISK$, NAME$, PATH$
    LOAD SOURCE PATH$, ROWS$[ALL], ERR=FAILED
    ROW_COUNT = NEA("ROWS$", 1)
    ! Each row's channels, and all the program's in order, as lists with a line feed after each.
    DIM USED$[ROW_COUNT]
    EVERY$ = ""
    FOR ROW = 1 TO ROW_COUNT
        CALL "UTILITY_SOURCE::PARTS", ROWS$[ROW], ROW, NUMBER$, TEXT$
        CALL "::CHANNELS_IN", TEXT$, CHANNELS$, EVERY$
        USED$[ROW] = CHANNELS$
    NEXT ROW

    CALL "UTILITY_REPORT::SECTION", DISK$ + ":" + NAME$
    IF EVERY$ = "" THEN CALL "UTILITY_REPORT::LINE", "It names no channel."
    WHILE EVERY$ <> ""
        CALL "UTILITIES::TAKE_ITEM", $0A$, EVERY$, CHANNEL$
        CALL "UTILITY_REPORT::LINE", "Channel " + CHANNEL$
        FOR ROW = 1 TO ROW_COUNT
            IF POS($0A$ + CHANNEL$ + $0A$ = $0A$ + USED$[ROW]) = 0 THEN CONTINUE
            CALL "UTILITY_SOURCE::PARTS", ROWS$[ROW], ROW, NUMBER$, TEXT$
            CALL "UTILITY_REPORT::LINE", "  " + NUMBER$ + " " + CVT(TEXT$, 8)
        NEXT ROW
    WEND
    EXIT

FAILED:
    CALL "UTILITIES::SKIP", NAME$
    EXIT

! Looks outside strings and remarks for a bracket that follows one of the words that take a channel.
! In: TEXT$. Out: CHANNELS$. In and out: EVERY$.
CHANNELS_IN:
    ENTER TEXT$, CHANNELS$, EVERY$
    VERBS$ = " OPEN CLOSE READ PREAD FIND EXTRACT PEXTRACT INPUT FINPUT EDT WRITE PRINT RECORD REMOVE LOCK UNLOCK"
    VERBS$ = VERBS$ + " READRECORD WRITERECORD LIST MERGE SETTRACE KEY PKY FKY LKY IND FID XFD "
    CHANNELS$ = ""
    CODE$ = CVT(TEXT$, 32 + 256) + " "
    WORD$ = ""
    IS_IN_WORD = 0
    IS_QUOTED = 0
    FOR PLACE = 1 TO LEN(CODE$)
        CHARACTER$ = CODE$(PLACE, 1)
        IF CHARACTER$ = QUO THEN IS_QUOTED = 1 - IS_QUOTED
        IF IS_QUOTED THEN CONTINUE
        IF CHARACTER$ LIKE "[A-Z0-9_$%.#]" THEN
            IF IS_IN_WORD = 0 THEN WORD$ = ""
            WORD$ = WORD$ + CHARACTER$
            IS_IN_WORD = 1
        ELSE
            IF CHARACTER$ = "!" OR WORD$ = "REM" THEN BREAK
            IF CHARACTER$ = "(" AND POS(" " + WORD$ + " " = VERBS$) THEN GOSUB NOTE_CHANNEL
            IF CHARACTER$ <> " " THEN WORD$ = ""
            IS_IN_WORD = 0
        FI
    NEXT PLACE
    EXIT

! The channel runs to the first comma or closing bracket that is not inside its own brackets.
NOTE_CHANNEL:
    DEPTH = 0
    FOR LAST = PLACE + 1 TO LEN(CODE$)
        IF DEPTH = 0 AND POS(CODE$(LAST, 1) = ",)") THEN BREAK
        DEPTH = DEPTH + (POS(CODE$(LAST, 1) = "([") > 0) - (POS(CODE$(LAST, 1) = ")]") > 0)
    NEXT LAST
    CHANNEL$ = CVT(CODE$(PLACE + 1, LAST - PLACE - 1), 2)
    IF CHANNEL$ = "" THEN RETURN
    CHANNELS$ = CHANNELS$ + CHANNEL$ + $0A$
    CALL "::INSERT_IN_ORDER", CHANNEL$, EVERY$
    RETURN

! Numbers come first, by value, and then expressions.
! In: CHANNEL$. In and out: EVERY$.
INSERT_IN_ORDER:
    ENTER CHANNEL$, EVERY$
    BEFORE$ = ""
    WHILE EVERY$ <> ""
        OTHER$ = EVERY$(1, POS($0A$ = EVERY$) - 1)
        IF FNORDER$(OTHER$) > FNORDER$(CHANNEL$) THEN BREAK
        EVERY$ = EVERY$(LEN(OTHER$) + 2)
        IF OTHER$ <> CHANNEL$ THEN BEFORE$ = BEFORE$ + OTHER$ + $0A$
    WEND
    EVERY$ = BEFORE$ + CHANNEL$ + $0A$ + EVERY$
    EXIT

DEF FNORDER$(WRITTEN$)
    IF NMV(WRITTEN$) THEN RETURN PAD(WRITTEN$, 20, "R")
    RETURN WRITTEN$
FNEND
