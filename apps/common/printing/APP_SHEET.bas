! Prints checks and other forms, by a layout of named values: START; for each form SET its values and PRINT_FORM; FINISH.

! In: %APP_DESTINATION, a printer, the hold queue or a PDF; LAYOUT$, the code of the first form's.
START:
    ENTER %APP_DESTINATION, LAYOUT$
    IF %APP_DESTINATION.KIND = "screen" OR %APP_DESTINATION.KIND = "csv" THEN
        REFUSE "Forms go to a printer, to the hold queue or to a PDF."
    FI
    FORMAT INCLUDE #APP_SHEET
    CALL "::USE_LAYOUT", LAYOUT$
    CALL "APP_OUTPUT::OPEN_PRINTER", %APP_DESTINATION, "EXACT", #APP_SHEET.CHANNEL
    #APP_SHEET.JOB = SPOOLJOB(#APP_SHEET.CHANNEL)
    EXIT

! For a job with forms of more than one kind. It clears the values.
! In: LAYOUT$.
USE_LAYOUT:
    ENTER LAYOUT$
    FORMAT INCLUDE #APP_SHEET, OPT="NONE"
    CLEAR LINK %APP_SHEET_VALUE
    IF LAYOUT$ = #APP_SHEET.LAYOUT AND #APP_SHEET.CHANNEL THEN EXIT
    CALL "APP_LAYOUTS::LOAD_LAYOUT", #APP_SESSION.COMPANY, LAYOUT$, %APP_LAYOUT
    FORMAT COPY %APP_LAYOUT, #APP_SHEET
    #APP_SHEET.LAYOUT = LAYOUT$
    IF #APP_SHEET.LINE THEN #APP_SHEET.LINE = 999
    EXIT

! In: NAME$. Out: ROWS, how many of a list the layout in use has room for.
ROOM_FOR:
    ENTER NAME$, ROWS
    ROWS = 0
    SCAN %APP_SHEET_FIELD
    WHILE MORE(%APP_SHEET_FIELD)
        IF %APP_SHEET_FIELD.VALUE <> NAME$ THEN CONTINUE
        IF ROWS = 0 OR %APP_SHEET_FIELD.ROWS < ROWS THEN ROWS = MAX(%APP_SHEET_FIELD.ROWS, 1)
    WEND
    EXIT

! In: NAME$; PLACE, in a list, or else 0; TEXT$.
SET:
    ENTER NAME$, PLACE, TEXT$
    %APP_SHEET_VALUE.NAME = NAME$
    %APP_SHEET_VALUE.PLACE = PLACE
    %APP_SHEET_VALUE.TEXT = PAD(CVT(TEXT$, 4), 240)
    WRITE LINK %APP_SHEET_VALUE
    EXIT

! In: NAME$, AMOUNT.
SET_MONEY:
    ENTER NAME$, AMOUNT
    CALL "::SET", NAME$, 0, FNMONEY$(AMOUNT)
    EXIT

    ! The minus leads, so that the points of a column line up.
    DEF FNMONEY$(AMOUNT) = TRIM(STR(AMOUNT:"-###,###,###,###,##0.00"))

! Sets a value for each element, as a report would show it.
! In: %RECORD; PLACE, in a list, or else 0.
SET_ALL:
    ENTER %RECORD, PLACE
    FOR ELEMENT = 1 TO NUM(ATR("%RECORD", 0, "elements"))
        TEXT$ = TRIM(FMT("%RECORD", ELEMENT))
        IF ATR("%RECORD", ELEMENT, "kind") = "date" AND TEXT$ <> "" THEN TEXT$ = FMT("%RECORD", ELEMENT):"DCM"
        IF ATR("%RECORD", ELEMENT, "decimals") = "2" THEN TEXT$ = FNMONEY$(NUM(TEXT$))
        IF ATR("%RECORD", ELEMENT, "blank") = "Y" AND (TEXT$ = "0.00" OR TEXT$ = "0") THEN TEXT$ = ""
        CALL "::SET", ATR("%RECORD", ELEMENT, "name"), PLACE, TEXT$
    NEXT ELEMENT
    EXIT

! Sets a list of up to five lines.
! In: NAME$; %RECORD, with the elements of CO_ADDRESS.
SET_ADDRESS:
    ENTER NAME$, %RECORD
    CALL "CO_ADDRESS", %RECORD, LINES$[ALL]
    FOR PLACE = 1 TO 5
        CALL "::SET", NAME$, PLACE, LINES$[PLACE]
    NEXT PLACE
    EXIT

! Prints the values that have been set, and clears them.
PRINT_FORM:
    CALL "APP_SHEET_PAGE", ""
    EXIT

! Prints a form with every field that has no value filled out, to line up the paper.
! In: FILLER$, such as "X" or "VOID ".
PRINT_TEST:
    ENTER FILLER$
    CALL "APP_SHEET_PAGE", FILLER$
    EXIT

! In and out: %APP_DESTINATION, which gets its JOB.
FINISH:
    ENTER %APP_DESTINATION
    CHANNEL = #APP_SHEET.CHANNEL
    #APP_SHEET.CHANNEL = 0
    CLOSE (CHANNEL, ERR=NOT_DELIVERED)
    %APP_DESTINATION.JOB = #APP_SHEET.JOB
    CALL "APP_LOG::EVENT", "print", %APP_DESTINATION.TITLE + " to " + %APP_DESTINATION.KIND
    CALL "APP_TEXT::COUNTED", #APP_SHEET.COUNT, "form", COUNT$
    WHERE$ = "sent to printer " + %APP_DESTINATION.PRINTER
    CALL "APP_HELD_REPORTS::TEST_HELD", #APP_SHEET.JOB, IS_HELD
    IF IS_HELD THEN WHERE$ = "held as report " + STR(#APP_SHEET.JOB)
    IF %APP_DESTINATION.KIND = "pdf" THEN WHERE$ = "saved as " + %APP_DESTINATION.FILE
    IF #APP_SHEET.COUNT THEN CALL "APP_TELL::NOTICE", %APP_DESTINATION.TITLE + ": " + COUNT$ + " " + WHERE$ + "."
    EXIT
NOT_DELIVERED:
    REFUSE "The forms were not delivered: " + ERRCAUSE + "."

! Frees the printer after a failure, if it is open.
GIVE_UP:
    FORMAT INCLUDE #APP_SHEET, OPT="NONE"
    IF #APP_SHEET.CHANNEL THEN CLOSE (#APP_SHEET.CHANNEL, ERR=*NEXT)
    #APP_SHEET.CHANNEL = 0
    EXIT
