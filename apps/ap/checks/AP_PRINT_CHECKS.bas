! Prints a batch's checks: furlong run AP_PRINT_CHECKS 01 7 TO=pdf.
! Numbers are reserved and stored before anything is printed, and confirmed afterwards. So whenever this is stopped,
! each check is unnumbered, issued, or in doubt; and one in doubt is voided before its payment is printed again.

CALL "APP_JOB", "AP_PRINT_CHECKS::PRINT_BATCH", %AP_PRINT_CHECKS_OPTIONS
END

PRINT_BATCH:
    ENTER %OPTIONS
    BATCH$ = STR(%OPTIONS.BATCH)
    CALL "CO_CHECKS::PRINT_ALONE", "checks " + BATCH$, "batch " + BATCH$, "AP_PRINT_CHECKS::PRINT_CLAIMED", %OPTIONS
    EXIT

PRINT_CLAIMED:
    ENTER %OPTIONS
    BATCH = %OPTIONS.BATCH
    CALL "AP_CHECK_NUMBERS::SETTLE", BATCH, %OPTIONS.LAST_GOOD
    CALL "AP_ISSUE::PREPARE", BATCH, BANK$
    IF BANK$ <> "" THEN GOSUB PRINT_CHECKS ELSE CALL "APP_TELL::NOTICE", "Batch " + STR(BATCH) + " has no checks to print."
    CALL "AP_REMITTANCES::HOLD_NEEDED", BATCH
    EXIT

! The printer is opened first, so that one which cannot be used costs no numbers.
PRINT_CHECKS:
    CALL "AP_CHECK_NUMBERS::START_AT", BANK$, %OPTIONS.FIRST, FIRST
    CALL "APP_SHEET_OPTIONS::DESTINATION", %OPTIONS, "Checks " + BANK$ + " from " + STR(FIRST), %APP_DESTINATION
    CALL "AP_CHECK_FORM::LAYOUT_OF", BANK$, LAYOUT$
    CALL "APP_SHEET::START", %APP_DESTINATION, LAYOUT$
    IF %OPTIONS.TEST = "Y" THEN GOSUB ALIGN
    CALL "AP_CHECK_NUMBERS::RESERVE", BATCH, BANK$, FIRST, LAST
    SCAN %AP_PAYMENT, #APP_SESSION.COMPANY, BATCH, "pending", SRT="PAYEE"
    WHILE MORE(%AP_PAYMENT)
        IF %AP_PAYMENT.PROGRESS = "reserved" THEN CALL "AP_CHECK_FORM", %AP_PAYMENT
    WEND
    CALL "APP_SHEET::FINISH", %APP_DESTINATION
    IF #APP_SESSION.HAS_SCREEN = "Y" THEN GOSUB ASK_LAST_GOOD
    CALL "AP_CHECK_NUMBERS::SETTLE", BATCH, LAST
    RETURN

! An operator at a printer sees each test before the checks follow.
ALIGN:
    ANSWER$ = "again"
    WHILE ANSWER$ = "again"
        CALL "AP_CHECK_NUMBERS::SPOIL_FOR_TEST", BATCH, BANK$, NUMBER
        CALL "CO_CHECKS::PRINT_TEST", BANK$, NUMBER
        IF #APP_SESSION.HAS_SCREEN = "N" OR %APP_DESTINATION.KIND <> "printer" THEN RETURN
        CALL "APP_SHEET::FINISH", %APP_DESTINATION
        CALL "APP_ASK::CHOICE", "Is form " + STR(NUMBER) + " lined up?", "Yes,Again,Stop", "yes", ANSWER$
        IF ANSWER$ <> "yes" AND ANSWER$ <> "again" THEN EXIT
        CALL "APP_SHEET::START", %APP_DESTINATION, LAYOUT$
    WEND
    RETURN

! Going back leaves the checks in doubt, to be asked about next time.
ASK_LAST_GOOD:
    CALL "APP_ASK::CHOICE", "Did checks " + STR(FIRST) + " to " + STR(LAST) + " print properly?", "Yes,No", "yes", ANSWER$
    IF ANSWER$ = "yes" THEN RETURN
    IF ANSWER$ = "back" THEN EXIT
    TYPED$ = "?"
    WHILE POS("0" > TYPED$) OR POS("9" < TYPED$)
        TYPED$ = ""
        CALL "APP_ASK::TEXT", "The last good check, or blank if there was none:", 9, TYPED$, IS_GIVEN
        IF IS_GIVEN = 0 THEN EXIT
    WEND
    LAST = NUM(TYPED$)
    RETURN

IF_INTERRUPTED:
    ENTER %OPTIONS
    SCAN %AP_PAYMENT, #APP_SESSION.COMPANY, %OPTIONS.BATCH, "pending", SRT="PAYEE"
    WHILE MORE(%AP_PAYMENT)
        IF %AP_PAYMENT.PROGRESS = "reserved" THEN EXIT
    WEND
    CALL "APP_FORM::SKIP"
    EXIT

PROPOSE_FIRST:
    ENTER %OPTIONS
    CALL "AP_ISSUE::BANK_TO_PRINT", %OPTIONS.BATCH, BANK$
    IF #APP_SESSION.HAS_SCREEN = "N" OR MISSING(%CO_BANK, #APP_SESSION.COMPANY, BANK$) THEN EXIT
    IF %OPTIONS.FIRST = 0 OR FOUND(%CO_BANK_ITEM, %CO_BANK.COMPANY, BANK$, "check", %OPTIONS.FIRST) THEN
        CALL "CO_BANKS::NEXT_FREE", %CO_BANK, %OPTIONS.FIRST
    FI
    EXIT
