! The frame of every screen. The main window has the title in row 0, a prompt or message in row 22 and the keys in
! row 23. Programs draw in a work area of 20 rows between them, and a question or a long message takes row 21.

OPEN:
    FORMAT INCLUDE #APP_SESSION, OPT="NONE"
    #APP_SESSION.HAS_SCREEN = "Y"
    #APP_SESSION.HAS_COLOUR = "Y"
    #APP_SESSION.DATE = INT(CDN)
    CALL "APP_DATE::SITE_MASK", #APP_SESSION.DATE_MASK
    SET ESCKEY 4
    PRINT 'CS',
    WINDOW SCROLL (OFF)
    WINDOW WRAP (OFF)
    CALL "::PUSH", ""
    EXIT

CLOSE:
    #APP_SESSION.HAS_SCREEN = "N"
    WINDOW DELETE (ALLCLEAR)
    WINDOW SCROLL (ON)
    WINDOW WRAP (ON)
    PRINT 'DM', 'CN', 'CS',
    EXIT

! Covers the work area with an empty one, until WINDOW POP.
! In: TITLE$.
PUSH:
    ENTER TITLE$
    WINDOW CREATE (80, 20, 0, 1) "WRAP=NO|SCROLL=NO"
    CALL "::TITLE", TITLE$
    EXIT

! Opens a bordered window in the middle of the work area, until WINDOW POP.
! In: TITLE$; WIDTH and HEIGHT, inside the border.
POP_UP:
    ENTER TITLE$, WIDTH, HEIGHT
    OUTER_WIDTH = MIN(MAX(WIDTH, LEN(TITLE$) + 2) + 2, 80)
    OUTER_HEIGHT = MIN(HEIGHT + 2, 20)
    COLUMN = INT((80 - OUTER_WIDTH) / 2)
    ROW = 1 + INT((20 - OUTER_HEIGHT) / 2)
    OPTIONS$ = "BORDER=LG|WRAP=NO|SCROLL=NO"
    IF #APP_SESSION.HAS_COLOUR = "Y" THEN OPTIONS$ = OPTIONS$ + "|BORDERCOLOR=CYAN"
    WINDOW CREATE (OUTER_WIDTH, OUTER_HEIGHT, COLUMN, ROW) OPTIONS$
    IF TITLE$ <> "" THEN PRINT @(TOPBORDER, 1), " " + PAD(TITLE$, MIN(LEN(TITLE$), 74)) + " ",
    EXIT

! In: TITLE$.
TITLE:
    ENTER TITLE$
    #APP_SESSION.TITLE = PAD(TITLE$, 60)
    COMPANY$ = ""
    IF FOUND(%CO_COMPANY, #APP_SESSION.COMPANY) THEN COMPANY$ = %CO_COMPANY.COMPANY + " " + %CO_COMPANY.NAME
    SHOWN$ = PAD(TITLE$, MIN(LEN(TITLE$), 50))
    START = MAX(MIN(MAX(INT((80 - LEN(SHOWN$)) / 2), LEN(COMPANY$) + 3), 65 - LEN(SHOWN$)), 5)
    BAR$ = PAD(PAD(" " + COMPANY$, START - 2) + "  " + SHOWN$, 67)
    BAR$ = BAR$ + NTD(#APP_SESSION.DATE, #APP_SESSION.DATE_MASK) + " " + #APP_SESSION.OPERATOR
    CALL "::STRIP", 0, BAR$, "bar"
    NOTE$ = CGV("!DOING", TRIM(#APP_SESSION.OPERATOR + " " + #APP_SESSION.COMPANY + " " + TITLE$))
    EXIT

! In: KEYS$, such as "F2 Lookup  F4 Back".
KEYS:
    ENTER KEYS$
    CALL "::STRIP", 23, " " + KEYS$, "bar"
    EXIT

! A prompt gives way to a message that has not yet been seen.
! In: TEXT$.
PROMPT:
    ENTER TEXT$
    IF #APP_SESSION.MESSAGE <> "" THEN EXIT
    CALL "::STRIP", 21, "", "plain"
    CALL "::STRIP", 22, " " + TEXT$, "plain"
    EXIT

! In: TEXT$.
SAY:
    ENTER TEXT$
    CALL "::MESSAGE", TEXT$, "good"
    EXIT

! What has been typed ahead was meant for another screen, so it is dropped.
! In: TEXT$.
COMPLAIN:
    ENTER TEXT$
    PRINT 'CI', 'RB',
    CALL "::MESSAGE", TEXT$, "bad"
    EXIT

! In: TEXT$, STYLE$.
MESSAGE:
    ENTER TEXT$, STYLE$
    REST$ = CVT(TEXT$, 4)
    CALL "APP_TEXT::TAKE_LINE", REST$, 78, FIRST$
    IF LEN(REST$) > 78 THEN
        CALL "APP_ASK::NOTE", "", TEXT$
        EXIT
    FI
    #APP_SESSION.MESSAGE = TRIM(FIRST$ + " " + REST$)
    IF REST$ = "" THEN
        CALL "::STRIP", 21, "", "plain"
        CALL "::STRIP", 22, " " + FIRST$, STYLE$
    ELSE
        CALL "::STRIP", 21, " " + FIRST$, STYLE$
        CALL "::STRIP", 22, " " + REST$, STYLE$
    FI
    EXIT

! In: TEXT$; DONE; TOTAL, or 0.
PROGRESS:
    ENTER TEXT$, DONE, TOTAL
    SET ESCKEY 0
    #APP_SESSION.MESSAGE = ""
    SHOWN$ = TEXT$ + "  " + TRIM(STR(DONE:"###,###,##0"))
    IF TOTAL THEN
        FILLED = INT(MIN(DONE, TOTAL) * 30 / TOTAL)
        SHOWN$ = SHOWN$ + " of " + TRIM(STR(TOTAL:"###,###,##0")) + "  [" + PAD(DIM(FILLED, "#"), 30, "L", ".") + "]"
    FI
    CALL "::PROMPT", SHOWN$
    CALL "::KEYS", "Esc Stop"
    PRINT 'PB',
    EXIT

! In: ROW, of the main window; TEXT$; STYLE$.
STRIP:
    ENTER ROW, TEXT$, STYLE$
    PRINT 'WO',
    CALL "::SHOW", 0, ROW, PAD(TEXT$, 80), STYLE$
    PRINT 'WN',
    EXIT

! Every style tells itself apart without colour too, or does not need to.
! In: COLUMN and ROW, in the current window; TEXT$; STYLE$: plain, label, strong, bar, chosen, good or bad.
SHOW:
    ENTER COLUMN, ROW, TEXT$, STYLE$
    LOOK$ = ""
    IF #APP_SESSION.HAS_COLOUR = "Y" THEN
        IF STYLE$ = "label" OR STYLE$ = "bar" THEN LOOK$ = 'CYAN'
        IF STYLE$ = "strong" THEN LOOK$ = 'BROWN'
        IF STYLE$ = "good" THEN LOOK$ = 'GREEN'
        IF STYLE$ = "bad" THEN LOOK$ = 'LRED'
    FI
    IF STYLE$ = "bar" OR STYLE$ = "chosen" OR STYLE$ = "bad" THEN LOOK$ = LOOK$ + 'BF'
    PRINT @(COLUMN, ROW), LOOK$, TEXT$, 'ER', 'WHITE',
    EXIT
