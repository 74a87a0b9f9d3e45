! The task's disks, and the files on them.

! Out: EVERY$ and ENABLED$, the ids of the disks, in two characters each.
IDS:
    ENTER EVERY$, ENABLED$
    EVERY$ = ""
    ENABLED$ = ""
    FOR NUMBER = 0 TO 61
        CALL "::ID_OF", NUMBER, DISK$
        STATUS$ = DSD(DISK$, ERR=*CONTINUE)
        EVERY$ = EVERY$ + DISK$
        IF POS(STATUS$(11, 1) = "DL") = 0 THEN ENABLED$ = ENABLED$ + DISK$
    NEXT NUMBER
    EXIT

! In: NUMBER. Out: DISK$, such as "D0".
ID_OF:
    ENTER NUMBER, DISK$
    LETTERS$ = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    DISK$ = "D" + LETTERS$(NUMBER + 1, 1)
    EXIT

! Takes "D1", "d1" or "1".
! In: TEXT$; DISKS$, the ids to choose from. Out: DISK$, which is empty if TEXT$ is none of them.
RECOGNISE:
    ENTER TEXT$, DISKS$, DISK$
    DISK$ = ""
    IF TEXT$ LIKE "[Dd]?" AND LEN(TEXT$) = 2 THEN DISK$ = "D" + TEXT$(2)
    IF LEN(TEXT$) = 1 THEN DISK$ = "D" + TEXT$
    IF POS(DISK$ = DISKS$, 2) = 0 THEN DISK$ = CVT(DISK$, 32)
    IF POS(DISK$ = DISKS$, 2) = 0 THEN DISK$ = ""
    EXIT

! Asks for a disk that is enabled.
! In: QUESTION$. In and out: DISK$, the default; if it is empty, the first disk is.
ASK:
    ENTER QUESTION$, DISK$
    CALL "::IDS", EVERY$, ENABLED$
    DEFAULT$ = PAD(DISK$ + ENABLED$, 2)
    SHOWN$ = CVT(TFF(ENABLED$, "D", " D", "S"), 8)
    WHILE 1
        CALL "UTILITY_ASK::ASK", QUESTION$ + " (" + SHOWN$ + ")", DEFAULT$, ANSWER$
        CALL "::RECOGNISE", ANSWER$, ENABLED$, DISK$
        IF DISK$ <> "" THEN EXIT
        CALL "UTILITY_ASK::REJECT", "There is no enabled disk " + ANSWER$ + "."
    WEND

! In: DISK$. Out: NUMBER.
NUMBER_OF:
    ENTER DISK$, NUMBER
    FOR NUMBER = 0 TO 61
        CALL "::ID_OF", NUMBER, ID$
        IF ID$ = DISK$ THEN BREAK
    NEXT NUMBER
    EXIT

! Out: NUMBER, of the first disk that is enabled.
FIRST:
    ENTER NUMBER
    CALL "::IDS", EVERY$, ENABLED$
    CALL "::NUMBER_OF", PAD(ENABLED$, 2), NUMBER
    EXIT

! In: DISK$. Out: FOLDER$, a full path that ends in "/".
FOLDER_OF:
    ENTER DISK$, FOLDER$
    CALL "UTILITY_FILE::TRUE_PATH", DISK$, FOLDER$
    FOLDER$ = FOLDER$ + "/"
    EXIT

! Lists the files of every enabled disk, in the order in which they are sought.
! Out: FILES$[1 to COUNT], each a disk's id and then the file's full path.
CATALOG:
    ENTER FILES$[ALL], COUNT
    DIM FILES$[64999]
    COUNT = 0
    CALL "::IDS", EVERY$, DISKS$
    WHILE DISKS$ <> ""
        DISK$ = DISKS$(1, 2)
        DISKS$ = DISKS$(3)
        STATUS$ = DSD(DISK$)
        CALL "::FOLDER_OF", DISK$, FOLDER$
        CALL "::ADD_FOLDER", DISK$, FOLDER$, STATUS$(6, 1) = $01$, FILES$[ALL], COUNT
    WEND
    EXIT

! Hidden files are left out, and so are pipes and devices, which could keep an OPEN waiting.
! In: DISK$, FOLDER$, HAS_SUBFOLDERS. In and out: FILES$[], COUNT.
ADD_FOLDER:
    ENTER DISK$, FOLDER$, HAS_SUBFOLDERS, FILES$[ALL], COUNT
    NAMES = UNT
    OPEN (NAMES) FOLDER$
    WHILE 1
        ! A name that is not in the task's character set cannot be reached from BASIC.
        READ RECORD (NAMES, END=*BREAK, ERR=*CONTINUE) NAME$
        IF NAME$ LIKE ".*" THEN CONTINUE
        STATUS$ = FST(FOLDER$ + NAME$, 1, ERR=*CONTINUE)
        IF DEC(STATUS$(5, 2)) = 10 THEN
            IF HAS_SUBFOLDERS THEN CALL "::ADD_FOLDER", DISK$, FOLDER$ + NAME$ + "/", 0, FILES$[ALL], COUNT
        ELSE IF POS(STATUS$(22, 1) = $0B45$) THEN
            COUNT = COUNT + 1
            FILES$[COUNT] = DISK$ + FOLDER$ + NAME$
        FI
    WEND
    CLOSE (NAMES)
    EXIT
