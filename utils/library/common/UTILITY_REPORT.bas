! Sends a utility's report to the screen or a printer, in pages.

! Asks where the report is to go, and opens it. With no such question, it goes to the screen.
! In: DEFAULT$, "Screen" or a printer's id.
CHOOSE_DEVICE:
    ENTER DEFAULT$
    WHILE 1
        CALL "UTILITY_ASK::ASK", "Send it to (Screen, or a printer such as LP)", DEFAULT$, DEVICE$
        IF POS(CVT(DEVICE$, 32) = "SCREEN") = 1 THEN EXIT
        STATUS$ = DIM(4)
        STATUS$ = DSD(CVT(DEVICE$, 32), ERR=*NEXT)
        STATUS$ = DSD(DEVICE$, ERR=*NEXT)
        IF STATUS$(1, 2) <> DEVICE$ THEN DEVICE$ = CVT(DEVICE$, 32)
        IF STATUS$(4, 1) = "P" THEN BREAK
        CALL "UTILITY_ASK::REJECT", "There is no printer " + DEVICE$ + "."
    WEND
    PRINTER = UNT
    OPEN (PRINTER, TITLE=CVT(#UTILITIES.TITLE, 128)) DEVICE$
    #UTILITIES.CHANNEL = PRINTER
    EXIT

! Starts a part of the report, which on paper has a page of its own.
! In: HEADING$, to be repeated on each page.
SECTION:
    ENTER HEADING$
    #UTILITIES.ROW = 0
    IF #UTILITIES.CHANNEL = 0 THEN
        #UTILITIES.HEADING = ""
        CALL "UTILITIES::SAY", ""
        CALL "UTILITIES::SAY", HEADING$
        CALL "UTILITIES::SAY", DIM(LEN(HEADING$), "-")
    FI
    #UTILITIES.HEADING = PAD(HEADING$, LEN(#UTILITIES.HEADING))
    EXIT

! In: CHANNEL.
HEADINGS:
    ENTER CHANNEL
    HEADING$ = CVT(#UTILITIES.HEADING, 128)
    IF HEADING$ <> "" THEN PRINT (CHANNEL) HEADING$, 'LF', DIM(LEN(HEADING$), "-")
    EXIT

! In: TEXT$, which goes on in the next row if it is too long.
LINE:
    ENTER TEXT$
    PAPER_WIDTH = 80
    PAPER_ROWS = 54
    ! Text from a file must not be taken for a mnemonic.
    SHOWN$ = CVT(TFF(TEXT$, $09$, "    ", "S"), 4 + 128)
    IF #UTILITIES.CHANNEL = 0 THEN
        CALL "UTILITIES::SAY", SHOWN$
        EXIT
    FI
    FOR START = 1 TO MAX(LEN(SHOWN$), 1) STEP PAPER_WIDTH
        IF #UTILITIES.ROW = 0 THEN GOSUB NEW_PAGE
        PRINT (#UTILITIES.CHANNEL) SHOWN$(START, MIN(LEN(SHOWN$) - START + 1, PAPER_WIDTH))
        #UTILITIES.ROW = MOD(#UTILITIES.ROW + 1, PAPER_ROWS)
    NEXT START
    EXIT

NEW_PAGE:
    IF #UTILITIES.PAGE > 0 THEN PRINT (#UTILITIES.CHANNEL) 'FF',
    #UTILITIES.PAGE = #UTILITIES.PAGE + 1
    STAMP$ = NTD(CDN, "YYYY-MM-DD HH:MI") + "  Page " + STR(#UTILITIES.PAGE)
    PRINT (#UTILITIES.CHANNEL) PAD(#UTILITIES.TITLE, PAPER_WIDTH - LEN(STAMP$)), STAMP$, 'LF'
    CALL "::HEADINGS", #UTILITIES.CHANNEL
    RETURN

! Ends the report, and says where it went.
FINISH:
    #UTILITIES.HEADING = ""
    PRINTER = #UTILITIES.CHANNEL
    IF PRINTER = 0 THEN EXIT
    PLACE$ = "Job " + STR(SPOOLJOB(PRINTER)) + " for " + FID(PRINTER)
    CLOSE (PRINTER)
    #UTILITIES.CHANNEL = 0
    CALL "UTILITIES::TALLY", PLACE$ + " has", #UTILITIES.PAGE, "page"
    EXIT
