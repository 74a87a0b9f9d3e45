! The frame around every utility, and what it tells the operator.
!
! Going back is error 39. Escape raises that in any called program, and these procedures raise it for F4, so it passes
! up through every CALL until RUN takes it. A utility that traps errors must let it by, as SKIP does.

! Runs a utility, reports whatever went wrong, and closes the channels that it left open.
! In: TITLE$; JOB$, the procedure to call.
RUN:
    ENTER TITLE$, JOB$
    SETESC CARRY_ON
    PRECISION 14
    FORMAT INCLUDE #UTILITIES
    #UTILITIES.TITLE = TITLE$
    CALLERS_CHANNELS$ = OCH
    WENT_BACK = 0

    CALL "::BANNER", ERR=*NEXT
    CALL JOB$, ERR=STOPPED
    GOTO TIDY_UP

STOPPED:
    WENT_BACK = (ERR = 39)
    #UTILITIES.HEADING = ""
    IF WENT_BACK = 0 THEN CALL "::COMPLAIN", "Stopped: " + ERRCAUSE + ".", ERR=*NEXT

TIDY_UP:
    CALL "::CLOSE_OTHERS", CALLERS_CHANNELS$, ERR=*NEXT
    IF INTERACTIVE = 0 AND #UTILITIES.HAS_FAILED THEN RELEASE 1
    IF INTERACTIVE THEN PRINT
    IF INTERACTIVE AND WENT_BACK = 0 THEN CALL "::PAUSE", "Press Enter to go on.", ERR=*NEXT
    FORMAT DELETE #UTILITIES
    EXIT

CARRY_ON:
    RETURN

! In: KEPT$, the channels to leave open, as OCH gives them.
CLOSE_OTHERS:
    ENTER KEPT$
    CHANNELS$ = OCH
    WHILE CHANNELS$ <> ""
        IF POS(CHANNELS$(1, 2) = KEPT$, 2) = 0 THEN CLOSE (DEC(CHANNELS$(1, 2)), ERR=*NEXT)
        CHANNELS$ = CHANNELS$(3)
    WEND
    EXIT

! Clears the screen, and shows the utility's title.
BANNER:
    IF INTERACTIVE = 0 THEN EXIT
    CALL "::SCREEN", WIDTH, ROWS_LEFT
    HINT$ = "F4 or Escape goes back "
    PRINT 'CS', 'BF', PAD(" " + #UTILITIES.TITLE, MAX(WIDTH - LEN(HINT$), 0)), HINT$, 'ER'
    PRINT
    EXIT

! Out: WIDTH, the columns that a line may fill; ROWS_LEFT, the rows below the cursor.
SCREEN:
    ENTER WIDTH, ROWS_LEFT
    DEVICE$ = XFD(0, 1)
    WIDTH = MAX(DEC(DEVICE$(8, 2)) - 1, 1)
    ROWS_LEFT = DEC(DEVICE$(10, 2)) - DEC(DEVICE$(4, 2)) - 1
    EXIT

! In: PROMPT$.
PAUSE:
    ENTER PROMPT$
    INPUT 'SB', PROMPT$ + " ", 'SF', *
    IF CTL = 4 THEN EXIT 39
    EXIT

! Shows a line. A full screen waits for the operator, and the next starts with the report's headings.
! In: TEXT$.
SAY:
    ENTER TEXT$
    IF INTERACTIVE = 0 THEN
        PRINT TEXT$
        EXIT
    FI
    WHILE 1
        CALL "::SCREEN", WIDTH, ROWS_LEFT
        IF ROWS_LEFT < 2 THEN
            CALL "::PAUSE", "Press Enter for more."
            CALL "::BANNER"
            CALL "UTILITY_REPORT::HEADINGS", 0
        FI
        PRINT 'CL', TEXT$(1, MIN(LEN(TEXT$), WIDTH))
        IF LEN(TEXT$) <= WIDTH THEN EXIT
        TEXT$ = DIM(MIN(INT(WIDTH / 2), 8)) + TEXT$(WIDTH + 1)
    WEND

! Tells an operator what is under way, on a row that the next line will cover.
! In: TEXT$.
PROGRESS:
    ENTER TEXT$
    IF INTERACTIVE THEN PRINT 'CL', 'SB', PAD(TEXT$ + " ...", 70), 'SF', 'CR', 'PB',
    EXIT

! Says such as "Erased 3 files."
! In: VERB$, COUNT, NOUN$.
TALLY:
    ENTER VERB$, COUNT, NOUN$
    PLURAL$ = "s"
    IF COUNT = 1 THEN PLURAL$ = ""
    CALL "::SAY", VERB$ + " " + STR(COUNT) + " " + NOUN$ + PLURAL$ + "."
    EXIT

! Reports a failure, which also sets the exit status of an unattended run.
! In: TEXT$.
COMPLAIN:
    ENTER TEXT$
    #UTILITIES.HAS_FAILED = 1
    CALL "::SAY", TEXT$
    EXIT

! For an error handler: reports why one file was passed over, so that the work can go on with the next.
! In: NAME$.
SKIP:
    ENTER NAME$
    IF ERR = 39 THEN EXIT 39
    CALL "::COMPLAIN", "Skipped " + NAME$ + ": " + ERRCAUSE + "."
    EXIT

! Takes the first item off a list.
! In: DELIMITER$. In and out: LIST$. Out: ITEM$, with no spaces at its ends.
TAKE_ITEM:
    ENTER DELIMITER$, LIST$, ITEM$
    ITEM_END = POS(DELIMITER$ = LIST$ + DELIMITER$)
    ITEM$ = CVT(LIST$(1, ITEM_END - 1), 136)
    LIST$ = LIST$(MIN(ITEM_END, LEN(LIST$)) + 1)
    EXIT
