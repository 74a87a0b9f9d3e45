! *DPSD: renames programs and files. Each stays on its disk, and a program keeps its ".bas".

CALL "UTILITIES::RUN", "Rename files", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_CHOOSE::SEVERAL", "Files", "", FILES$[ALL], COUNT
    RENAMED = 0
    FOR ITEM = 1 TO COUNT
        CALL "::ONE_FILE", FILES$[ITEM], RENAMED
    NEXT ITEM
    CALL "UTILITIES::TALLY", "Renamed", RENAMED, "file"
    EXIT

! In: FILE$. In and out: RENAMED, the count so far.
ONE_FILE:
    ENTER FILE$, RENAMED
    CALL "UTILITY_FILE::PARTS", FILE$, DISK$, NAME$, PATH$
    CALL "UTILITY_NEW_FILE::ASK_NEW_NAME", "New name for " + DISK$ + ":" + NAME$ + " (Enter keeps it)", NEW_NAME$
    IF NEW_NAME$ = "" THEN EXIT
    IF NAME$ LIKE "*.bas" AND POS("." = NEW_NAME$) = 0 THEN NEW_NAME$ = NEW_NAME$ + ".bas"
    RENAME PATH$, NEW_NAME$, ERR=FAILED
    RENAMED = RENAMED + 1
    EXIT

FAILED:
    CALL "UTILITIES::SKIP", NAME$
    EXIT
