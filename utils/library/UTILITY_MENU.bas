! **, **PSD and ***: the menu of the standard utilities.
! A choice is a letter, a name such as *APSD, or the entry's place in the menu. END, F4 or Escape leaves.
! Enter alone does not, since an operator who is paging through a report may press it once too often.

SETESC LEAVE
LETTERS$ = "ABCDEFGHIJKLMNOPQRSTX"
GOSUB NAME_ENTRIES
NOTICE$ = ""
WHILE 1
    GOSUB SHOW_MENU
    INPUT (0, LEN=20, END=*BREAK) "  Choice (END leaves): ", CHOICE$
    IF INTERACTIVE = 0 THEN PRINT
    CHOICE$ = CVT(CHOICE$, 2 + 32)
    IF CHOICE$ = "END" OR CTL = 4 THEN BREAK
    IF CHOICE$ <> "" THEN GOSUB RUN_CHOICE
WEND

LEAVE:
    IF INTERACTIVE THEN PRINT
    END

NAME_ENTRIES:
    DIM ENTRIES$[LEN(LETTERS$)]
    ENTRIES$[1] = "Print a directory"
    ENTRIES$[2] = "Build a list of files"
    ENTRIES$[3] = "Compare programs"
    ENTRIES$[4] = "Rename files"
    ENTRIES$[5] = "Erase files"
    ENTRIES$[6] = "Show file parameters"
    ENTRIES$[7] = "Talk to a ghost task"
    ENTRIES$[8] = "List programs on screen"
    ENTRIES$[9] = "Dump a file in hex"
    ENTRIES$[10] = "Enable or disable disks"
    ENTRIES$[11] = "List programs on a printer"
    ENTRIES$[12] = "List a directory"
    ENTRIES$[13] = "Show tasks"
    ENTRIES$[14] = "Configure this terminal"
    ENTRIES$[15] = "Define a file"
    ENTRIES$[16] = "Renumber programs"
    ENTRIES$[17] = "Search and replace"
    ENTRIES$[18] = "Maintain an object library"
    ENTRIES$[19] = "Transfer programs and files"
    ENTRIES$[20] = "Transfer and expand a file"
    ENTRIES$[21] = "Cross-reference channels"
    RETURN

SHOW_MENU:
    FORMAT INCLUDE #UTILITIES
    #UTILITIES.TITLE = "furlong utilities    Task " + FID(0)
    CALL "UTILITIES::BANNER", ERR=LEAVE
    ROWS = INT((LEN(LETTERS$) + 1) / 2)
    FOR ROW = 1 TO ROWS
        FOR ENTRY = ROW TO LEN(LETTERS$) STEP ROWS
            PRINT @(2 + 38 * INT((ENTRY - 1) / ROWS)), 'BF', " ", LETTERS$(ENTRY, 1), " ", 'ER', " ", ENTRIES$[ENTRY],
        NEXT ENTRY
        PRINT
    NEXT ROW
    PRINT 'LF', NOTICE$
    NOTICE$ = ""
    RETURN

RUN_CHOICE:
    LETTER$ = CHOICE$
    IF CHOICE$ LIKE "[*]?PSD" THEN LETTER$ = CHOICE$(2, 1)
    FOR ENTRY = 1 TO LEN(LETTERS$)
        IF CHOICE$ = STR(ENTRY) THEN LETTER$ = LETTERS$(ENTRY, 1)
    NEXT ENTRY
    IF LEN(LETTER$) = 1 AND POS(LETTER$ = LETTERS$) THEN
        CALL "*" + LETTER$ + "PSD", ERR=UTILITY_FAILED
    ELSE IF INTERACTIVE THEN
        NOTICE$ = "  There is no utility " + CHOICE$ + "; type one of the letters."
    ELSE
        PRINT "There is no utility ", CHOICE$, "."
        RELEASE 1
    FI
    RETURN

UTILITY_FAILED:
    IF ERR <> 39 THEN NOTICE$ = "  " + ERRCAUSE
    RETURN
