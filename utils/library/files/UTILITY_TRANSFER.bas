! *SPSD: copies or moves programs and files to a disk. An original goes only once its copy is safely stored.

CALL "UTILITIES::RUN", "Transfer programs and files", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_CHOOSE::SEVERAL", "Files", "", FILES$[ALL], COUNT
    CALL "UTILITY_CHOOSE::SHOW", FILES$[ALL], COUNT
    TARGET_DISK$ = ""
    CALL "UTILITY_DISK::ASK", "To disk", TARGET_DISK$
    CALL "UTILITY_ASK::CONFIRM", "Erase the originals afterwards", IS_MOVING
    DONE = 0
    FOR ITEM = 1 TO COUNT
        CALL "::ONE_FILE", FILES$[ITEM], TARGET_DISK$, IS_MOVING, DONE
    NEXT ITEM
    VERB$ = "Copied"
    IF IS_MOVING THEN VERB$ = "Moved"
    CALL "UTILITIES::TALLY", VERB$, DONE, "file"
    IF DONE AND IS_MOVING = 0 THEN CALL "UTILITIES::SAY", "Of two files with one name, the first disk's is used."
    EXIT

! In: FILE$, TARGET_DISK$, IS_MOVING. In and out: DONE, the count so far.
ONE_FILE:
    ENTER FILE$, TARGET_DISK$, IS_MOVING, DONE
    CALL "UTILITY_FILE::PARTS", FILE$, DISK$, NAME$, PATH$
    SETERR FAILED
    CALL "UTILITY_FILE::PLACE_ON", TARGET_DISK$, NAME$, TARGET$
    CALL "UTILITY_FILE::EXISTS", TARGET$, IS_REPLACING
    IF IS_REPLACING THEN
        CALL "UTILITY_FILE::TRUE_PATH", PATH$, TRUE_SOURCE$
        CALL "UTILITY_FILE::TRUE_PATH", TARGET$, TRUE_TARGET$
        IF TRUE_SOURCE$ = TRUE_TARGET$ THEN
            CALL "UTILITIES::SAY", NAME$ + " is already on " + TARGET_DISK$ + "."
            EXIT
        FI
        CALL "UTILITY_ASK::CONFIRM", "Replace " + TARGET_DISK$ + ":" + NAME$, IS_AGREED
        IF IS_AGREED = 0 THEN EXIT
    FI
    CALL "UTILITIES::PROGRESS", "Transferring " + NAME$
    IF IS_MOVING THEN CALL "::MOVE", PATH$, TARGET$ ELSE CALL "UTILITY_DRAFT::COPY", PATH$, TARGET$
    DONE = DONE + 1
    EXIT

FAILED:
    CALL "UTILITIES::SKIP", NAME$
    EXIT

! The original is first set aside, so that no task can add a record to it between the copy and the ERASE.
! In: PATH$, TARGET$.
MOVE:
    ENTER PATH$, TARGET$
    SETESC FINISH_FIRST
    ASIDE$ = PATH$ + ".moving"
    RENAME PATH$, ASIDE$
    CALL "UTILITY_DRAFT::COPY", ASIDE$, TARGET$, ERR=PUT_BACK
    ERASE ASIDE$
    EXIT

PUT_BACK:
    RENAME ASIDE$, PATH$
    EXIT ERR

FINISH_FIRST:
    RETURN
