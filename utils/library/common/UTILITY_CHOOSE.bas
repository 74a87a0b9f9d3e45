! Asks the operator which files to work on. An answer has any number of these, with commas between them:
!     CUSTOMER    a name; a program's ".bas" may be left out
!     AR*         a pattern, as for LIKE
!     D1:AR*      either, on one disk
!     @MONTHEND   the files in the list MONTHEND.list, which *BPSD builds; "@" alone is @FILESET

! In: NOUN$, "Programs" to leave out other files; DEFAULT$.
! Out: CHOSEN$[1 to COUNT], at least one, as UTILITY_DISK::CATALOG lists them.
SEVERAL:
    ENTER NOUN$, DEFAULT$, CHOSEN$[ALL], COUNT
    CALL "::ASK", NOUN$ + " (NAME, AR*, D0:*, @LIST)", DEFAULT$, NOUN$ = "Programs", CHOSEN$[ALL], COUNT
    EXIT

! In: QUESTION$, ONLY_PROGRAMS. Out: FILE$.
ONE:
    ENTER QUESTION$, ONLY_PROGRAMS, FILE$
    WHILE 1
        CALL "::ASK", QUESTION$, "", ONLY_PROGRAMS, CHOSEN$[ALL], COUNT
        IF COUNT = 1 THEN BREAK
        CALL "::SHOW", CHOSEN$[ALL], COUNT
        CALL "UTILITY_ASK::REJECT", "Name just one of these."
    WEND
    FILE$ = CHOSEN$[1]
    EXIT

! Enter alone goes back, unless there is a default.
! In: QUESTION$, DEFAULT$, ONLY_PROGRAMS. Out: CHOSEN$[], COUNT.
ASK:
    ENTER QUESTION$, DEFAULT$, ONLY_PROGRAMS, CHOSEN$[ALL], COUNT
    WHILE 1
        CALL "UTILITY_ASK::ASK", QUESTION$, DEFAULT$, ANSWER$
        IF ANSWER$ = "" THEN EXIT 39
        CALL "::MATCH", ANSWER$, ONLY_PROGRAMS, CHOSEN$[ALL], COUNT, PROBLEM$
        IF PROBLEM$ = "" THEN EXIT
        CALL "UTILITY_ASK::REJECT", PROBLEM$
    WEND

! Shows names, several to a row.
! In: CHOSEN$[], COUNT.
SHOW:
    ENTER CHOSEN$[ALL], COUNT
    ROW$ = ""
    FOR ITEM = 1 TO COUNT
        CALL "UTILITY_FILE::PARTS", CHOSEN$[ITEM], DISK$, NAME$, PATH$
        SHOWN$ = "  " + DISK$ + ":" + NAME$
        IF LEN(ROW$ + SHOWN$) > 78 THEN GOSUB END_ROW
        ROW$ = ROW$ + PAD(SHOWN$, 26 * INT((LEN(SHOWN$) + 25) / 26))
    NEXT ITEM
    GOSUB END_ROW
    EXIT

END_ROW:
    CALL "UTILITIES::SAY", CVT(ROW$, 4 + 128)
    ROW$ = ""
    RETURN

! In: ANSWER$, ONLY_PROGRAMS. Out: CHOSEN$[], COUNT; PROBLEM$, which is empty if every part of the answer fits.
MATCH:
    ENTER ANSWER$, ONLY_PROGRAMS, CHOSEN$[ALL], COUNT, PROBLEM$
    CALL "UTILITY_DISK::IDS", DISKS$, ENABLED$
    CALL "UTILITY_DISK::CATALOG", FILES$[ALL], FILE_COUNT
    NOUN$ = "file"
    IF ONLY_PROGRAMS THEN NOUN$ = "program"
    PROBLEM$ = "There are no files."
    IF FILE_COUNT = 0 THEN EXIT

    DIM NAMES$[FILE_COUNT], IS_CHOSEN[FILE_COUNT], CHOSEN$[FILE_COUNT]
    FOR ITEM = 1 TO FILE_COUNT
        CALL "UTILITY_FILE::PARTS", FILES$[ITEM], DISK$, NAME$, PATH$
        NAMES$[ITEM] = NAME$
    NEXT ITEM

    PROBLEM$ = ""
    REST$ = ANSWER$
    WHILE REST$ <> "" AND PROBLEM$ = ""
        CALL "UTILITIES::TAKE_ITEM", ",", REST$, PART$
        IF PART$ LIKE "@*" THEN
            GOSUB MARK_LIST
        ELSE IF PART$ <> "" THEN
            GOSUB MARK_PATTERN
        FI
    WEND

    COUNT = 0
    FOR ITEM = 1 TO FILE_COUNT
        IF IS_CHOSEN[ITEM] = 0 THEN CONTINUE
        COUNT = COUNT + 1
        CHOSEN$[COUNT] = FILES$[ITEM]
    NEXT ITEM
    IF COUNT = 0 AND PROBLEM$ = "" THEN PROBLEM$ = "No " + NOUN$ + " matches " + ANSWER$ + "."
    EXIT

! A list holds exact names, and those that have gone since it was built are passed over.
MARK_LIST:
    CALL "::LIST_FILE", PART$, LIST_NAME$
    LIST_CHANNEL = UNT
    PROBLEM$ = "There is no list " + PART$ + "; *BPSD builds one."
    OPEN (LIST_CHANNEL, OPT="TEXT", ERR=LIST_DONE) LIST_NAME$
    PROBLEM$ = ""
    TEST$ = "listed"
    MATCHES = 0
    ITEM = 0
    WHILE 1
        READ (LIST_CHANNEL, END=*BREAK) PART$
        GOSUB SPLIT_OFF_DISK
        ! A list is in the catalog's order, so each search goes on from the last.
        FOR TRIED = 1 TO FILE_COUNT
            ITEM = MOD(ITEM, FILE_COUNT) + 1
            IF NAMES$[ITEM] <> PATTERN$ THEN CONTINUE
            GOSUB MARK_ITEM
            IF WANTED_DISK$ = FILES$[ITEM](1, 2) THEN BREAK
        NEXT TRIED
    WEND
    CLOSE (LIST_CHANNEL)
LIST_DONE:
    RETURN

! Each test is looser than the last, and is tried only if that found nothing.
MARK_PATTERN:
    GOSUB SPLIT_OFF_DISK
    IF PATTERN$ = "" THEN PATTERN$ = "*"
    TESTS$ = "named,like,any case"
    MATCHES = 0
    WHILE TESTS$ <> "" AND MATCHES = 0
        CALL "UTILITIES::TAKE_ITEM", ",", TESTS$, TEST$
        FOR ITEM = 1 TO FILE_COUNT
            IF FNFITS(NAMES$[ITEM]) THEN GOSUB MARK_ITEM
        NEXT ITEM
    WEND
    IF MATCHES = 0 THEN PROBLEM$ = "No " + NOUN$ + " matches " + PART$ + "."
    RETURN

SPLIT_OFF_DISK:
    COLON = POS(":" = PART$)
    WANTED_DISK$ = ""
    IF COLON THEN CALL "UTILITY_DISK::RECOGNISE", PART$(1, COLON - 1), DISKS$, WANTED_DISK$
    PATTERN$ = PART$
    IF WANTED_DISK$ <> "" THEN PATTERN$ = PART$(COLON + 1)
    RETURN

MARK_ITEM:
    IF WANTED_DISK$ <> "" AND WANTED_DISK$ <> FILES$[ITEM](1, 2) THEN RETURN
    IF ONLY_PROGRAMS THEN
        CALL "UTILITY_FILE::KIND", FILES$[ITEM](3), KIND$, IS_STORED
        ! An ordinary file that is asked for by name is taken to be a program.
        IF IS_STORED OR (KIND$ <> "PROGRAM" AND TEST$ <> "named") THEN RETURN
    FI
    IS_CHOSEN[ITEM] = 1
    MATCHES = MATCHES + 1
    RETURN

DEF FNFITS(NAME$)
    IF TEST$ = "named" THEN RETURN NAME$ = PATTERN$
    IF TEST$ = "like" THEN RETURN NAME$ LIKE PATTERN$ OR NAME$ LIKE PATTERN$ + ".bas"
    RETURN CVT(NAME$, 32) LIKE CVT(PATTERN$, 32) OR CVT(NAME$, 32) LIKE CVT(PATTERN$, 32) + ".BAS"
FNEND

! In: LIST$, a list's name, with or without its "@". Out: FILE_NAME$.
LIST_FILE:
    ENTER LIST$, FILE_NAME$
    FILE_NAME$ = CVT(TFF(LIST$, "@", "", "s"), 32)
    IF FILE_NAME$ = "" THEN FILE_NAME$ = "FILESET"
    FILE_NAME$ = FILE_NAME$ + ".list"
    EXIT
