! *FPSD: shows how files are defined, and how full they are.

CALL "UTILITIES::RUN", "Show file parameters", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_CHOOSE::SEVERAL", "Files", "", FILES$[ALL], COUNT
    FOR ITEM = 1 TO COUNT
        CALL "::ONE_FILE", FILES$[ITEM]
    NEXT ITEM
    EXIT

! In: FILE$.
ONE_FILE:
    ENTER FILE$
    CALL "UTILITY_FILE::PARTS", FILE$, DISK$, NAME$, PATH$
    SETERR FAILED
    CALL "UTILITY_FILE::KIND", PATH$, KIND$, IS_STORED
    IF IS_STORED THEN CALL "UTILITY_FILE::SIZES", PATH$, KIND$, KEY_SIZE, CAPACITY, RECORD_SIZE, IN_USE
    CALL "UTILITY_REPORT::SECTION", DISK$ + ":" + NAME$
    CALL "::FACT", "Type", KIND$
    CALL "::FACT", "Folder", PATH$(1, LEN(PATH$) - LEN(NAME$))
    IF IS_STORED THEN GOSUB SHOW_SIZES ELSE GOSUB SHOW_HOST_FACTS
    IF KIND$ = "MSORT" OR KIND$ = "TISAM" THEN GOSUB SHOW_SORTS
    EXIT

SHOW_HOST_FACTS:
    STATUS$ = FST(PATH$, 0)
    CALL "::FACT", "Bytes", STR(DEC(STATUS$(55, 6)))
    CALL "::FACT", "Changed", NTD(DEC(STATUS$(49, 6)) / 10000, "YYYY-MM-DD HH:MI")
    RETURN

SHOW_SIZES:
    LIMIT$ = "none"
    IF CAPACITY THEN LIMIT$ = STR(CAPACITY)
    IF CAPACITY AND IN_USE >= 0 THEN LIMIT$ = LIMIT$ + " (" + STR(INT(100 * IN_USE / CAPACITY)) + "% full)"
    IF KEY_SIZE THEN CALL "::FACT", "Key size", STR(KEY_SIZE)
    IF RECORD_SIZE THEN CALL "::FACT", "Record size", STR(RECORD_SIZE)
    IF IN_USE >= 0 THEN CALL "::FACT", "Records in use", STR(IN_USE)
    CALL "::FACT", "Limit", LIMIT$
    RETURN

! XFD gives 44 bytes on the file, then for each sort 39 bytes, and 8 for each of its segments.
SHOW_SORTS:
    CHANNEL = UNT
    OPEN (CHANNEL) PATH$
    SORTS$ = XFD(CHANNEL, 3)
    CLOSE (CHANNEL)
    SORTS$ = SORTS$(45)
    WHILE SORTS$ <> ""
        SORT$ = SORTS$(1, 39)
        SORTS$ = SORTS$(40)
        WRITTEN$ = ""
        FOR SEGMENT = 1 TO ASC(SORT$(2))
            WRITTEN$ = WRITTEN$ + "+" + FNSEGMENT$(SORTS$(1, 8))
            SORTS$ = SORTS$(9)
        NEXT SEGMENT
        IF SORT$(25, 1) = "N" THEN WRITTEN$ = WRITTEN$ + ", unique"
        CALL "::FACT", "Sort " + CVT(SORT$(4, 20), 128), WRITTEN$(2)
    WEND
    RETURN

FAILED:
    CALL "UTILITIES::SKIP", NAME$
    EXIT

! A segment, as *OPSD takes it.
DEF FNSEGMENT$(BYTES$)
    SEGMENT$ = STR(DEC(BYTES$(2, 2))) + ":" + STR(ASC(BYTES$(4)))
    IF ASC(BYTES$) THEN SEGMENT$ = STR(ASC(BYTES$)) + ":" + SEGMENT$
    IF BYTES$(5, 1) = "D" THEN SEGMENT$ = SEGMENT$ + ":D"
    RETURN SEGMENT$
FNEND

! In: LABEL$, VALUE$.
FACT:
    ENTER LABEL$, VALUE$
    CALL "UTILITY_REPORT::LINE", PAD(LABEL$, MAX(LEN(LABEL$), 15)) + "  " + VALUE$
    EXIT
