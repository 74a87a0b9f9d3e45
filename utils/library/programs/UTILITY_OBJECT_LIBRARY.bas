! *RPSD: maintains an object library, which is a text file of programs, each under a line #PROGRAM NAME.
! Rows are moved as raw bytes, so a protected program stays protected.

CALL "UTILITIES::RUN", "Maintain an object library", PGN + "::MAIN"
END

MAIN:
    GOSUB CHOOSE_LIBRARY
    WHILE 1
        CALL "UTILITY_ASK::ASK_WORD", "Action", "List, Add, Remove, Extract, Done", "Done", ACTION$
        IF ACTION$ = "Done" THEN EXIT 39
        CALL "::MEMBERS", LIBRARY$, MEMBERS$
        CALL "::" + ACTION$, LIBRARY$, MEMBERS$
    WEND

CHOOSE_LIBRARY:
    CALL "UTILITY_ASK::REQUIRE", "Library", NAME$
    CALL "UTILITY_FILE::EXISTS", NAME$, DOES_EXIST
    IF DOES_EXIST = 0 THEN
        CALL "UTILITY_ASK::CONFIRM", "There is no " + NAME$ + ". Make it", IS_AGREED
        IF IS_AGREED = 0 THEN EXIT 39
        CALL "UTILITY_DISK::FIRST", DISK
        TEXT NAME$, DISK, 0
    FI
    CALL "UTILITY_FILE::TRUE_PATH", NAME$, LIBRARY$
    CALL "UTILITY_FILE::KIND", LIBRARY$, KIND$, IS_STORED
    STATUS$ = FST(LIBRARY$, 0)
    IF KIND$ = "LIBRARY" OR (IS_STORED = 0 AND DEC(STATUS$(55, 6)) = 0) THEN RETURN
    CALL "UTILITY_ASK::REJECT", NAME$ + " is not an object library."
    GOTO CHOOSE_LIBRARY

! Each action takes LIBRARY$, a path, and MEMBERS$, its programs' names with a space on each side.
LIST:
    ENTER LIBRARY$, MEMBERS$
    COUNT = 0
    REST$ = MEMBERS$(2)
    WHILE REST$ <> ""
        CALL "UTILITIES::TAKE_ITEM", " ", REST$, MEMBER$
        CALL "UTILITY_REPORT::LINE", "  " + MEMBER$
        COUNT = COUNT + 1
    WEND
    CALL "UTILITIES::TALLY", "It holds", COUNT, "program"
    EXIT

ADD:
    ENTER LIBRARY$, MEMBERS$
    CALL "UTILITY_CHOOSE::SEVERAL", "Programs", "", FILES$[ALL], COUNT
    DIM NAMES$[COUNT]
    ADDING$ = " "
    FOR ITEM = 1 TO COUNT
        CALL "UTILITY_FILE::PARTS", FILES$[ITEM], DISK$, NAME$, PATH$
        IF NAME$ LIKE "?*.bas" THEN NAME$ = NAME$(1, LEN(NAME$) - 4)
        CALL "::CHECK_PROGRAM", NAME$, PATH$, ADDING$, PROBLEM$
        IS_AGREED = (PROBLEM$ = "")
        IF IS_AGREED = 0 THEN
            CALL "UTILITIES::COMPLAIN", "Skipped " + DISK$ + ":" + NAME$ + ": " + PROBLEM$ + "."
        ELSE IF POS(" " + NAME$ + " " = MEMBERS$) THEN
            CALL "UTILITY_ASK::CONFIRM", "Replace " + NAME$, IS_AGREED
        FI
        IF IS_AGREED = 0 THEN CONTINUE
        NAMES$[ITEM] = NAME$
        ADDING$ = ADDING$ + NAME$ + " "
    NEXT ITEM

    CALL "UTILITY_DRAFT::NEW_TEXT_DRAFT", LIBRARY$, DRAFT$, OUTPUT
    CALL "::COPY_ROWS", LIBRARY$, OUTPUT, ADDING$, 0
    FOR ITEM = 1 TO COUNT
        IF NAMES$[ITEM] = "" THEN CONTINUE
        WRITE (OUTPUT) "#PROGRAM " + NAMES$[ITEM]
        CALL "::COPY_ROWS", FILES$[ITEM](3), OUTPUT, "", 0
    NEXT ITEM
    CLOSE (OUTPUT)
    CALL "UTILITY_DRAFT::PUT_IN_PLACE", DRAFT$, LIBRARY$
    CALL "UTILITIES::TALLY", "Added", POS(" " = ADDING$, 1, 0) - 1, "program"
    EXIT

REMOVE:
    ENTER LIBRARY$, MEMBERS$
    CALL "::ASK_MEMBER", MEMBERS$, MEMBER$
    IF MEMBER$ = "" THEN EXIT
    CALL "UTILITY_ASK::CONFIRM", "Remove " + MEMBER$, IS_AGREED
    IF IS_AGREED = 0 THEN EXIT
    CALL "UTILITY_DRAFT::NEW_TEXT_DRAFT", LIBRARY$, DRAFT$, OUTPUT
    CALL "::COPY_ROWS", LIBRARY$, OUTPUT, " " + MEMBER$ + " ", 0
    CLOSE (OUTPUT)
    CALL "UTILITY_DRAFT::PUT_IN_PLACE", DRAFT$, LIBRARY$
    CALL "UTILITIES::SAY", "Removed " + MEMBER$ + "."
    EXIT

EXTRACT:
    ENTER LIBRARY$, MEMBERS$
    CALL "::ASK_MEMBER", MEMBERS$, MEMBER$
    IF MEMBER$ = "" THEN EXIT
    CALL "UTILITY_NEW_FILE::ASK_NEW_NAME", "Name for its file", NAME$
    IF NAME$ = "" THEN EXIT
    CALL "UTILITY_DISK::FIRST", DISK
    TEXT NAME$, DISK, 0
    OUTPUT = UNT
    OPEN (OUTPUT, OPT="TEXT") NAME$
    CALL "::COPY_ROWS", LIBRARY$, OUTPUT, " " + MEMBER$ + " ", 1
    CLOSE (OUTPUT)
    CALL "UTILITIES::SAY", "Extracted " + MEMBER$ + " to " + NAME$ + "."
    EXIT

! In: NAME$, PATH$; ADDING$, the names so far. Out: PROBLEM$, which is empty if the program can be a member.
CHECK_PROGRAM:
    ENTER NAME$, PATH$, ADDING$, PROBLEM$
    START$ = ""
    SOURCE = UNT
    OPEN (SOURCE, OPT="TEXT") PATH$
    READ RECORD (SOURCE, END=*NEXT) START$
    CLOSE (SOURCE)
    PROBLEM$ = ""
    IF POS(" " = NAME$) OR POS(" " + NAME$ + " " = ADDING$) THEN PROBLEM$ = "a member needs a one-word name of its own"
    IF FNHEADED$(START$) <> "" THEN PROBLEM$ = "it is a library itself"
    IF POS($00$ = START$) THEN PROBLEM$ = "it is binary or UTF-16; LOAD and SAVE it first"
    EXIT

! In: MEMBERS$. Out: MEMBER$, which is empty for Enter alone.
ASK_MEMBER:
    ENTER MEMBERS$, MEMBER$
    WHILE 1
        CALL "UTILITY_ASK::ASK", "Program", "", MEMBER$
        IF POS(" " + MEMBER$ + " " = MEMBERS$) = 0 THEN MEMBER$ = CVT(MEMBER$, 32)
        IF MEMBER$ = "" OR (POS(" " + MEMBER$ + " " = MEMBERS$) AND POS(" " = MEMBER$) = 0) THEN EXIT
        CALL "UTILITY_ASK::REJECT", "The library has no program " + MEMBER$ + "."
    WEND

! In: LIBRARY$. Out: MEMBERS$.
MEMBERS:
    ENTER LIBRARY$, MEMBERS$
    MEMBERS$ = " "
    SOURCE = UNT
    OPEN (SOURCE, OPT="TEXT", SEP=$0A$) LIBRARY$
    WHILE 1
        READ (SOURCE, END=*BREAK) ROW$
        IF FNHEADED$(ROW$) <> "" THEN MEMBERS$ = MEMBERS$ + FNHEADED$(ROW$) + " "
    WEND
    CLOSE (SOURCE)
    EXIT

! In: PATH$; OUTPUT, a channel; NAMED$, some members; ONLY_THOSE, 1 to copy just their text, or 0 for all but them.
COPY_ROWS:
    ENTER PATH$, OUTPUT, NAMED$, ONLY_THOSE
    SOURCE = UNT
    OPEN (SOURCE, OPT="TEXT", SEP=$0A$) PATH$
    IS_NAMED = 0
    WHILE 1
        READ (SOURCE, END=*BREAK) ROW$
        MEMBER$ = FNHEADED$(ROW$)
        IF MEMBER$ <> "" THEN IS_NAMED = (POS(" " + MEMBER$ + " " = NAMED$) > 0)
        IF MEMBER$ <> "" AND ONLY_THOSE THEN CONTINUE
        IF IS_NAMED = ONLY_THOSE THEN WRITE (OUTPUT) ROW$
    WEND
    CLOSE (SOURCE)
    EXIT

! The name of the member that a row heads, if it heads one. The first may follow a byte-order mark.
DEF FNHEADED$(TEXT$)
    IF POS($EFBBBF$ = TEXT$) = 1 THEN TEXT$ = TEXT$(4)
    IF POS("#PROGRAM" = TEXT$) <> 1 THEN RETURN ""
    RETURN CVT(TEXT$(9), 2)
FNEND
