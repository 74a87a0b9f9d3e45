! *JPSD: disables and enables disks. A disabled disk's files are hidden from this task only, until it ends.

CALL "UTILITIES::RUN", "Enable or disable disks", PGN + "::MAIN"
END

MAIN:
    WHILE 1
        CALL "UTILITY_DISK::IDS", DISKS$, ENABLED$
        GOSUB SHOW_DISKS
        CALL "UTILITY_ASK::REQUIRE", "Disk to enable or disable (Enter for no more)", ANSWER$
        CALL "UTILITY_DISK::RECOGNISE", ANSWER$, DISKS$, DISK$
        IF DISK$ = "" THEN CALL "UTILITY_ASK::REJECT", "There is no disk " + ANSWER$ + "." ELSE CALL "::SWITCH", DISK$
    WEND

SHOW_DISKS:
    CALL "UTILITY_REPORT::SECTION", "Disk  State     Folder"
    FOR PLACE = 1 TO LEN(DISKS$) STEP 2
        DISK$ = DISKS$(PLACE, 2)
        STATE$ = "disabled"
        IF POS(DISK$ = ENABLED$, 2) THEN STATE$ = "enabled"
        CALL "UTILITY_DISK::FOLDER_OF", DISK$, FOLDER$
        CALL "UTILITY_REPORT::LINE", PAD(DISK$, 6) + PAD(STATE$, 10) + FOLDER$
    NEXT PLACE
    CALL "UTILITY_REPORT::FINISH"
    CALL "UTILITIES::SAY", ""
    RETURN

! In: DISK$.
SWITCH:
    ENTER DISK$
    CALL "UTILITY_DISK::NUMBER_OF", DISK$, NUMBER
    STATUS$ = DSD(DISK$)
    SETERR FAILED
    IF STATUS$(11, 1) = "D" THEN
        ENABLE NUMBER
    ELSE IF STATUS$(11, 1) = "L" THEN
        ENABLE NUMBER, LOCAL
    ELSE
        DISABLE NUMBER
    FI
    EXIT

FAILED:
    CALL "UTILITIES::SKIP", DISK$
    EXIT
