! *EPSD: erases programs and files, after showing which.

CALL "UTILITIES::RUN", "Erase files", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_CHOOSE::SEVERAL", "Files", "", FILES$[ALL], COUNT
    CALL "UTILITY_SHOW_DIRECTORY::REPORT", FILES$[ALL], COUNT
    CALL "UTILITY_ASK::ASK_WORD", "Erase for good", "Yes, No, Ask for each", "No", CHOICE$
    ERASED = 0
    FOR ITEM = 1 TO COUNT
        IF CHOICE$ <> "No" THEN CALL "::ONE_FILE", FILES$[ITEM], CHOICE$ = "Yes", ERASED
    NEXT ITEM
    CALL "UTILITIES::TALLY", "Erased", ERASED, "file"
    EXIT

! In: FILE$; IS_AGREED, 0 to ask first. In and out: ERASED, the count so far.
ONE_FILE:
    ENTER FILE$, IS_AGREED, ERASED
    CALL "UTILITY_FILE::PARTS", FILE$, DISK$, NAME$, PATH$
    IF IS_AGREED = 0 THEN CALL "UTILITY_ASK::CONFIRM", "Erase " + DISK$ + ":" + NAME$, IS_AGREED
    IF IS_AGREED = 0 THEN EXIT
    ERASE PATH$, ERR=FAILED
    ERASED = ERASED + 1
    EXIT

FAILED:
    CALL "UTILITIES::SKIP", NAME$
    EXIT
