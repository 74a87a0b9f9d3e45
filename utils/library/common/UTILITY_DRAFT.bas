! Makes files whole or not at all. Files go by their full paths.

! In: PATH$; TARGET$, a path, whose file is replaced if there is one.
COPY:
    ENTER PATH$, TARGET$
    CALL "::DRAFT_FOR", TARGET$, DRAFT$
    SETESC ABANDON_COPY
    COPY FILE PATH$, DRAFT$
    CALL "::PUT_IN_PLACE", DRAFT$, TARGET$, ERR=NOT_IN_PLACE
    EXIT

NOT_IN_PLACE:
    IF ERR <> 39 THEN EXIT ERR
ABANDON_COPY:
    ERASE DRAFT$, ERR=*NEXT
    EXIT 39

! A file is built under another name, so that the one it replaces is kept until it is complete.
! In: PATH$. Out: DRAFT$, a path in the same folder that is not in use.
DRAFT_FOR:
    ENTER PATH$, DRAFT$
    NUMBER = 0
    IS_TAKEN = 1
    WHILE IS_TAKEN
        NUMBER = NUMBER + 1
        DRAFT$ = PATH$(1, POS("/" = PATH$, -1)) + "~" + FID(0) + "-" + STR(NUMBER)
        CALL "UTILITY_FILE::EXISTS", DRAFT$, IS_TAKEN
    WEND
    EXIT

! In: PATH$. Out: DRAFT$, an empty ordinary file; CHANNEL, on which it is open.
NEW_TEXT_DRAFT:
    ENTER PATH$, DRAFT$, CHANNEL
    CALL "::DRAFT_FOR", PATH$, DRAFT$
    ! The path decides where the file goes, but TEXT must still be given a disk that is enabled.
    CALL "UTILITY_DISK::FIRST", DISK
    TEXT DRAFT$, DISK, 0
    CHANNEL = UNT
    OPEN (CHANNEL, OPT="TEXT") DRAFT$
    EXIT

! Puts a finished draft in place. If the old file cannot go, the draft does.
! In: DRAFT$, PATH$.
PUT_IN_PLACE:
    ENTER DRAFT$, PATH$
    CALL "UTILITY_FILE::EXISTS", PATH$, IS_REPLACING
    SETESC FINISH_FIRST
    IF IS_REPLACING THEN ERASE PATH$, ERR=OLD_FILE_STAYS
    RENAME DRAFT$, PATH$
    EXIT

OLD_FILE_STAYS:
    ERASE DRAFT$
    EXIT ERR

FINISH_FIRST:
    RETURN
