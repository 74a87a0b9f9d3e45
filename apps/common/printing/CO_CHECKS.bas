! What the checks of every module share: the face, and the record of a spoiled one.
! Take numbers with CO_BANKS::TAKE_CHECK_NUMBER, and commit them before printing.

! For a layout's program: the top 21 rows of a voucher check. The last four are left clear for the bank's magnetic line.
! In: HAS_CAPTIONS, for stock that has nothing on it but that line.
DRAW_FACE:
    ENTER HAS_CAPTIONS
    CALL "APP_LAYOUTS::DRAW", 5, PAD("", 66) + "{        DATE}"
    CALL "APP_LAYOUTS::DRAW", 8, PAD("", 12) + "{PAYEE_NAME                       }" + PAD("", 15) + "{    CHECK_AMOUNT}"
    CALL "APP_LAYOUTS::DRAW_ROWS", 10, 2, " {WORDS" + PAD("", 65) + "}"
    CALL "APP_LAYOUTS::DRAW_ROWS", 12, 5, PAD("", 9) + "{PAYEE                                    }"
    IF HAS_CAPTIONS = 0 THEN EXIT
    CALL "APP_LAYOUTS::DRAW_ROWS", 2, 4, " {PAYER                            }"
    CALL "APP_LAYOUTS::DRAW", 2, PAD("", 38) + "{BANK_NAME                   }  {  NUMBER}"
    CALL "APP_LAYOUTS::DRAW", 5, PAD("", 61) + "Date"
    CALL "APP_LAYOUTS::DRAW", 7, " Pay to the"
    CALL "APP_LAYOUTS::DRAW", 8, " order of"
    CALL "APP_LAYOUTS::DRAW", 8, PAD("", 61) + "$"
    CALL "APP_LAYOUTS::DRAW", 10, PAD("", 73) + "DOLLARS"
    CALL "APP_LAYOUTS::DRAW", 15, PAD("", 53) + DIM(27, "_")
    CALL "APP_LAYOUTS::DRAW", 16, PAD("", 56) + "Authorized signature"
    EXIT

! Sets the values of the face, with APP_SHEET.
! In: BANK$, NUMBER, DATE, AMOUNT; %PAYEE, with the elements of CO_ADDRESS.
SET_FACE:
    ENTER BANK$, NUMBER, DATE, AMOUNT, %PAYEE
    GOSUB SET_PAYER
    CALL "APP_SHEET::SET_ADDRESS", "PAYEE", %PAYEE
    CALL "APP_SHEET::SET", "PAYEE_NAME", 0, FMT("%PAYEE.NAME")
    CALL "APP_SHEET::SET", "DATE", 0, NTD(DATE, TFF(#APP_SESSION.DATE_MASK, "YY", "YYYY", "S"))
    CALL "APP_TEXT::MONEY", AMOUNT, AMOUNT$
    CALL "APP_SHEET::SET", "CHECK_AMOUNT", 0, PAD(AMOUNT$, MAX(LEN(AMOUNT$), 17), "R", "*")
    CALL "APP_WORDS", AMOUNT, WORDS$
    IF AMOUNT = 0 THEN WORDS$ = "VOID: not negotiable"
    CALL "APP_SHEET::SET", "WORDS", 0, PAD(WORDS$ + " ", MAX(LEN(WORDS$), 70), "L", "*")
    EXIT

! Prints an alignment test, on a form that has been spoiled for it.
! In: BANK$, NUMBER.
PRINT_TEST:
    ENTER BANK$, NUMBER
    GOSUB SET_PAYER
    CALL "APP_SHEET::PRINT_TEST", "VOID "
    EXIT

SET_PAYER:
    READ LINK %CO_COMPANY, #APP_SESSION.COMPANY
    READ LINK %CO_BANK, #APP_SESSION.COMPANY, BANK$
    CALL "APP_SHEET::SET_ADDRESS", "PAYER", %CO_COMPANY
    CALL "APP_SHEET::SET", "BANK_NAME", 0, %CO_BANK.NAME
    CALL "APP_SHEET::SET", "NUMBER", 0, STR(NUMBER)
    RETURN

! Accounts for a number that will pay nobody. Call it in a transaction.
! In: MODULE$, BANK$, NUMBER, DATE; REASON$, such as "Alignment test".
SPOIL:
    ENTER MODULE$, BANK$, NUMBER, DATE, REASON$
    EXTRACT LINK %CO_BANK_ITEM, #APP_SESSION.COMPANY, BANK$, "check", NUMBER, DOM=*NEXT
    IF %CO_BANK_ITEM.AMOUNT THEN REFUSE "Check " + STR(NUMBER) + " has been issued. Void it instead."
    %CO_BANK_ITEM.MODULE = MODULE$
    %CO_BANK_ITEM.DATE = DATE
    %CO_BANK_ITEM.VOIDED_ON = DATE
    %CO_BANK_ITEM.NAME = REASON$
    WRITE LINK %CO_BANK_ITEM
    EXIT

! In: %OPTIONS, with the elements FIRST, LAST, BANK and REASON; SPOILER$, which takes a bank, a number and a reason.
SPOIL_RANGE:
    ENTER %OPTIONS, SPOILER$
    LAST = %OPTIONS.LAST
    IF LAST = 0 THEN LAST = %OPTIONS.FIRST
    IF LAST < %OPTIONS.FIRST OR LAST - %OPTIONS.FIRST >= 5000 THEN REFUSE "Give a range of from 1 to 5,000 checks."
    TRANSACTION BEGIN, OPT="LOCAL"
    CALL "CO_BOOKS::HOLD", #APP_SESSION.COMPANY
    FOR NUMBER = %OPTIONS.FIRST TO LAST
        CALL SPOILER$, %OPTIONS.BANK, NUMBER, %OPTIONS.REASON
    NEXT NUMBER
    COMMIT
    CALL "APP_TELL::NOTICE", "Checks " + STR(%OPTIONS.FIRST) + " to " + STR(LAST) + " are void."
    EXIT

! Keeps other operators from printing the same checks meanwhile, and lets go of the printer if the job fails.
! In: SUBJECT$, which identifies the checks; NAME$, as people call them; JOB$, a procedure that takes %OPTIONS.
PRINT_ALONE:
    ENTER SUBJECT$, NAME$, JOB$, %OPTIONS
    CALL "APP_CLAIM::TAKE", #APP_SESSION.COMPANY + " " + SUBJECT$, "The printing of " + NAME$, CLAIM
    CALL JOB$, %OPTIONS, ERR=NOT_PRINTED
    CLOSE (CLAIM)
    EXIT
NOT_PRINTED:
    CLOSE (CLAIM)
    CALL "APP_SHEET::GIVE_UP"
    EXIT ERR
