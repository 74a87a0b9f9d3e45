! *OPSD: defines a new, empty file of any type.

CALL "UTILITIES::RUN", "Define a file", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_NEW_FILE::ASK_NEW_NAME", "Name", NAME$
    IF NAME$ = "" THEN EXIT 39
    CALL "UTILITY_ASK::ASK_WORD", "Type", "DIRECT, SORT, MSORT, TISAM, INDEXED, SERIAL, TEXT", "DIRECT", KIND$
    DISK$ = ""
    CALL "UTILITY_DISK::ASK", "Disk", DISK$
    CALL "UTILITY_DISK::NUMBER_OF", DISK$, DISK

    KEY_SIZE = 10
    CAPACITY = 0
    RECORD_SIZE = 256
    IF KIND$ = "INDEXED" OR KIND$ = "SERIAL" THEN CAPACITY = 1000
    IF KIND$ <> "TEXT" THEN CALL "UTILITY_NEW_FILE::ASK_SIZES", KIND$, KEY_SIZE, CAPACITY, RECORD_SIZE

    IF KIND$ = "DIRECT" THEN DIRECT NAME$, KEY_SIZE, CAPACITY, RECORD_SIZE, DISK, 0
    IF KIND$ = "SORT" THEN SORT NAME$, KEY_SIZE, CAPACITY, DISK, 0
    IF KIND$ = "INDEXED" THEN INDEXED NAME$, CAPACITY, RECORD_SIZE, DISK, 0
    IF KIND$ = "SERIAL" THEN SERIAL NAME$, CAPACITY, RECORD_SIZE, DISK, 0
    IF KIND$ = "TEXT" THEN TEXT NAME$, DISK, 0
    IF KIND$ = "MSORT" OR KIND$ = "TISAM" THEN GOSUB DEFINE_WITH_SORTS
    CALL "UTILITIES::SAY", "Defined the " + KIND$ + " file " + DISK$ + ":" + NAME$ + "."
    EXIT

! Sorts are part of a statement's syntax, so the statement is built. Only checked numbers go into its text.
DEFINE_WITH_SORTS:
    FORM$ = "field:start:length"
    IF KIND$ = "TISAM" THEN FORM$ = "start:length"
    CALL "UTILITIES::SAY", "A key is " + FORM$ + ", with :D to descend. Join several with +."
    DIM SORT_NAMES$[16]
    SORTS$ = ""
    FOR SORT_NUMBER = 1 TO 16
        QUESTION$ = "Another key (Enter for no more)"
        IF SORT_NUMBER = 1 THEN QUESTION$ = "Primary key"
        CALL "::ASK_KEY", QUESTION$, RECORD_SIZE, SEGMENTS$
        IF SEGMENTS$ = "" THEN BREAK
        CALL "UTILITY_ASK::ASK", "  Its name", STR(SORT_NUMBER - 1), SORT_NAME$
        SORT_NAMES$[SORT_NUMBER] = SORT_NAME$
        IS_UNIQUE = 1
        IF SORT_NUMBER > 1 THEN CALL "UTILITY_ASK::CONFIRM", "  Must it be unique", IS_UNIQUE
        IF IS_UNIQUE THEN SEGMENTS$ = SEGMENTS$ + ":""U"""
        SORTS$ = SORTS$ + "SORT_NAMES$[" + STR(SORT_NUMBER) + "]:" + SEGMENTS$ + ", "
    NEXT SORT_NUMBER
    IF SORTS$ = "" THEN EXIT 39
    EXECUTE KIND$ + " NAME$, " + SORTS$ + "CAPACITY, RECORD_SIZE, DISK, 0"
    RETURN

! In: QUESTION$, RECORD_SIZE. Out: SEGMENTS$, such as [1:1:6]+[2:1:4:"D"], or empty for Enter alone.
ASK_KEY:
    ENTER QUESTION$, RECORD_SIZE, SEGMENTS$
    WHILE 1
        CALL "UTILITY_ASK::ASK", QUESTION$, "", REST$
        REST$ = CVT(REST$, 2 + 32)
        SEGMENTS$ = ""
        IS_VALID = 1
        WHILE REST$ <> ""
            CALL "UTILITIES::TAKE_ITEM", "+", REST$, SEGMENT$
            GOSUB ADD_SEGMENT
        WEND
        IF IS_VALID THEN EXIT
        CALL "UTILITY_ASK::REJECT", "Write a key such as 1:1:6+2:1:4:D, within " + STR(RECORD_SIZE) + " bytes."
    WEND

ADD_SEGMENT:
    ORDER$ = ""
    IF SEGMENT$ LIKE "*:D" THEN ORDER$ = ":""D"""
    IF SEGMENT$ LIKE "*:[AD]" THEN SEGMENT$ = SEGMENT$(1, LEN(SEGMENT$) - 2)
    IF POS(":" = SEGMENT$, 1, 0) = 1 THEN SEGMENT$ = "0:" + SEGMENT$
    WRITTEN$ = FNPART$(0, 255) + ":" + FNPART$(1, RECORD_SIZE) + ":" + FNPART$(1, 144)
    IF SEGMENT$ <> "" THEN IS_VALID = 0
    IF SEGMENTS$ <> "" THEN SEGMENTS$ = SEGMENTS$ + "+"
    SEGMENTS$ = SEGMENTS$ + "[" + WRITTEN$ + ORDER$ + "]"
    RETURN

! Takes the next number off SEGMENT$.
DEF FNPART$(LEAST, MOST)
    PART_END = POS(":" = SEGMENT$ + ":")
    PART = -1
    PART = NUM(SEGMENT$(1, PART_END - 1), ERR=*NEXT)
    SEGMENT$ = SEGMENT$(MIN(PART_END, LEN(SEGMENT$)) + 1)
    IF PART < LEAST OR PART > MOST OR PART <> INT(PART) THEN IS_VALID = 0
    RETURN STR(PART)
FNEND
