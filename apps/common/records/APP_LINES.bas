! The lines of a record whose format has "lines". They travel as LINES$[1 to COUNT], each a whole record of the line's
! format. A line's key is its header's, and then its number.

! Also serves for any array of records, such as a list's.
! In: %LINE. In and out: LINES$[], COUNT.
ADD:
    ENTER LINES$[ALL], COUNT, %LINE
    IF COUNT = 0 THEN DIM LINES$[16]
    ROOM = NEA("LINES$", 1)
    IF COUNT >= 64000 THEN REFUSE "There are more than 64,000 rows. Ask for fewer."
    IF COUNT >= ROOM THEN INSERT ARRAY LINES$[(ROOM + 1, MIN(ROOM, 64000 - ROOM))]
    COUNT = COUNT + 1
    LINES$[COUNT] = %LINE
    EXIT

! In: %RECORD. Out: LINES$[], COUNT.
LOAD_ALL:
    ENTER %RECORD, LINES$[ALL], COUNT
    COUNT = 0
    IF ATR("%RECORD", 0, "lines") = "" THEN EXIT
    GOSUB BIND_LINE
    SCAN %LINE, SIZ=PARTS
    WHILE MORE(%LINE)
        CALL "::ADD", LINES$[ALL], COUNT, %LINE
    WEND
    EXIT

! Puts the lines in the place of those that are stored.
! In: %RECORD, LINES$[], COUNT.
STORE_ALL:
    ENTER %RECORD, LINES$[ALL], COUNT
    IF ATR("%RECORD", 0, "lines") = "" THEN EXIT
    GOSUB BIND_LINE
    CLEAR LINK %LINE, SIZ=PARTS
    NUMBER = 0
    WHILE NUMBER < COUNT
        NUMBER = NUMBER + 1
        GOSUB TAKE_LINE
        WRITE LINK %LINE
    WEND
    EXIT

! Gives each line its key, and refuses lines that are faulty or do not add up.
! In: %RECORD, COUNT. In and out: LINES$[].
CHECK_ALL:
    ENTER %RECORD, LINES$[ALL], COUNT
    IF COUNT > 9999 THEN REFUSE "There may be at most 9,999 lines."
    GOSUB BIND_LINE
    NUMBER = 0
    WHILE NUMBER < COUNT
        NUMBER = NUMBER + 1
        GOSUB TAKE_LINE
        CALL "APP_RECORD::CHECK", %LINE, ERR=FAULTY_LINE
        HOOK$ = ATR("%LINE", 0, "check")
        IF HOOK$ <> "" THEN CALL HOOK$, %LINE, ERR=FAULTY_LINE
        LINES$[NUMBER] = %LINE
    WEND
    CALL "::LEFT_OVER", %RECORD, LINES$[ALL], COUNT, MUST_BALANCE, LEFT
    IF MUST_BALANCE = 0 OR SGN(LEFT) = 0 THEN EXIT
    CALL "APP_TEXT::MONEY", ABS(LEFT), LEFT$
    REFUSE "The lines are out of balance by " + LEFT$ + "."

FAULTY_LINE:
    IF ERR <> 200 THEN EXIT ERR
    REFUSE "Line " + STR(NUMBER) + ": " + ERRCAUSE

! The header's "total" elements say what the lines' must add up to. With none, lines that have a "minus" add up to 0.
! In: %RECORD, LINES$[], COUNT. Out: MUST_BALANCE; LEFT, the header's total less the lines'.
LEFT_OVER:
    ENTER %RECORD, LINES$[ALL], COUNT, MUST_BALANCE, LEFT
    PRECISION 14
    FORMAT INCLUDE "%" + ATR("%RECORD", 0, "lines"), OPT="ALIAS=%LINE"
    MUST_BALANCE = 0
    LEFT = 0
    FOR ELEMENT = 1 TO NUM(ATR("%RECORD", 0, "elements"))
        SIGN = FNSIGN(ATR("%RECORD", ELEMENT, "total"))
        IF SIGN THEN MUST_BALANCE = 1
        IF SIGN THEN LEFT = LEFT + SIGN * NUM(FMT("%RECORD", ELEMENT))
    NEXT ELEMENT
    FOR ELEMENT = 1 TO NUM(ATR("%LINE", 0, "elements"))
        SIGN = FNSIGN(ATR("%LINE", ELEMENT, "total"))
        IF SIGN < 0 THEN MUST_BALANCE = 1
        NUMBER = 0
        WHILE SIGN AND NUMBER < COUNT
            NUMBER = NUMBER + 1
            %LINE = LINES$[NUMBER]
            LEFT = LEFT - SIGN * NUM(FMT("%LINE", ELEMENT))
        WEND
    NEXT ELEMENT
    EXIT

    DEF FNSIGN(TOTAL$) = (TOTAL$ = "Y") - (TOTAL$ = "minus")

! In: %RECORD. Out: %LINE, new, with the header's key.
NEW:
    ENTER %RECORD, %LINE
    FORMAT INIT %LINE
    GOSUB FIND_KEYS
    CALL "APP_RECORD::NEW_WITH_KEY", %LINE
    EXIT

BIND_LINE:
    FORMAT INCLUDE "%" + ATR("%RECORD", 0, "lines"), OPT="ALIAS=%LINE"
    GOSUB FIND_KEYS
    RETURN

FIND_KEYS:
    CALL "APP_RECORD::KEY_NAMES", %RECORD, HEADER_KEY$[ALL], PARTS
    CALL "APP_RECORD::KEY_NAMES", %LINE, LINE_KEY$[ALL], LINE_PARTS
    GOSUB COPY_KEY
    RETURN

COPY_KEY:
    FOR PART = 1 TO PARTS
        LET FMD("%LINE." + LINE_KEY$[PART]) = FMD("%RECORD." + HEADER_KEY$[PART])
    NEXT PART
    RETURN

TAKE_LINE:
    %LINE = LINES$[NUMBER]
    GOSUB COPY_KEY
    LET FMT("%LINE." + LINE_KEY$[LINE_PARTS]) = STR(NUMBER)
    RETURN
