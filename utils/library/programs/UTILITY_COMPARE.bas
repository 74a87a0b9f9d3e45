! *CPSD: shows the lines in which two programs differ. Listings are compared in their normal form.

CALL "UTILITIES::RUN", "Compare programs", PGN + "::MAIN"
END

MAIN:
    CALL "::CHOOSE", "First program", OLD_NAME$, OLD$[ALL]
    CALL "::CHOOSE", "Second program", NEW_NAME$, NEW$[ALL]
    OLD_COUNT = NEA("OLD$", 1)
    NEW_COUNT = NEA("NEW$", 1)
    CALL "UTILITY_REPORT::CHOOSE_DEVICE", "Screen"
    CALL "UTILITY_REPORT::SECTION", "< only in " + OLD_NAME$ + "    > only in " + NEW_NAME$

    OLD_ROW = 1
    NEW_ROW = 1
    DIFFERENCES = 0
    WHILE OLD_ROW <= OLD_COUNT OR NEW_ROW <= NEW_COUNT
        IF FNAGREES(0, 0) THEN
            OLD_ROW = OLD_ROW + 1
            NEW_ROW = NEW_ROW + 1
        ELSE
            GOSUB FIND_AGREEMENT
            IF DIFFERENCES THEN CALL "UTILITY_REPORT::LINE", ""
            CALL "::SHOW_ROWS", "<", OLD$[ALL], OLD_SKIP, OLD_ROW
            CALL "::SHOW_ROWS", ">", NEW$[ALL], NEW_SKIP, NEW_ROW
            DIFFERENCES = DIFFERENCES + 1
        FI
    WEND
    CALL "UTILITY_REPORT::FINISH"
    CALL "UTILITIES::TALLY", "Found", DIFFERENCES, "difference"
    EXIT

! The fewest rows to pass over before the programs agree again, or else all that are left.
FIND_AGREEMENT:
    OLD_LEFT = OLD_COUNT - OLD_ROW + 1
    NEW_LEFT = NEW_COUNT - NEW_ROW + 1
    FOR DISTANCE = 1 TO OLD_LEFT + NEW_LEFT
        FOR OLD_SKIP = MAX(DISTANCE - NEW_LEFT, 0) TO MIN(DISTANCE, OLD_LEFT)
            NEW_SKIP = DISTANCE - OLD_SKIP
            IF FNAGREES(OLD_SKIP, NEW_SKIP) THEN RETURN
        NEXT OLD_SKIP
    NEXT DISTANCE
    OLD_SKIP = OLD_LEFT
    NEW_SKIP = NEW_LEFT
    RETURN

DEF FNAGREES(OLD_AHEAD, NEW_AHEAD)
    IF OLD_ROW + OLD_AHEAD > OLD_COUNT OR NEW_ROW + NEW_AHEAD > NEW_COUNT THEN RETURN 0
    RETURN OLD$[OLD_ROW + OLD_AHEAD] = NEW$[NEW_ROW + NEW_AHEAD]
FNEND

! In: QUESTION$. Out: SHOWN_NAME$, ROWS$[].
CHOOSE:
    ENTER QUESTION$, SHOWN_NAME$, ROWS$[ALL]
    CALL "UTILITY_CHOOSE::ONE", QUESTION$, 1, FILE$
    CALL "UTILITY_FILE::PARTS", FILE$, DISK$, NAME$, PATH$
    SHOWN_NAME$ = DISK$ + ":" + NAME$
    LOAD SOURCE PATH$, ROWS$[ALL]
    EXIT

! In: MARK$, ROWS$[], COUNT. In and out: ROW, the first to show, and then the one after the last.
SHOW_ROWS:
    ENTER MARK$, ROWS$[ALL], COUNT, ROW
    WHILE COUNT > 0
        CALL "UTILITY_SOURCE::PARTS", ROWS$[ROW], ROW, NUMBER$, TEXT$
        CALL "UTILITY_REPORT::LINE", MARK$ + " " + NUMBER$ + " " + TEXT$
        ROW = ROW + 1
        COUNT = COUNT - 1
    WEND
    EXIT
