! Questions for the operator, or for piped input. Going back is error 39, as UTILITIES explains.

! Turns down an answer. Piped input cannot be asked again, since its next line was meant for another question.
! In: REASON$.
REJECT:
    ENTER REASON$
    CALL "UTILITIES::COMPLAIN", "  " + REASON$
    IF INTERACTIVE = 0 THEN EXIT 39
    EXIT

! In: PROMPT$. Out: ANSWER$, just as it was typed.
ASK_EXACTLY:
    ENTER PROMPT$, ANSWER$
    INPUT (0, LEN=255, END=NO_ANSWER) 'CL', PROMPT$ + " ", ANSWER$
    IF INTERACTIVE = 0 THEN PRINT
    IF CTL = 4 THEN EXIT 39
    CALL "UTILITIES::SCREEN", WIDTH, ROWS_LEFT
    IF ROWS_LEFT < 2 THEN CALL "UTILITIES::BANNER"
    EXIT

NO_ANSWER:
    PRINT
    CALL "UTILITIES::COMPLAIN", "  The input ended before this was answered."
    EXIT 39

! In: QUESTION$; DEFAULT$, what Enter alone means. Out: ANSWER$, with no spaces at its ends.
ASK:
    ENTER QUESTION$, DEFAULT$, ANSWER$
    OFFER$ = ""
    IF DEFAULT$ <> "" THEN OFFER$ = " [" + DEFAULT$ + "]"
    CALL "::ASK_EXACTLY", QUESTION$ + OFFER$ + ":", ANSWER$
    ANSWER$ = CVT(ANSWER$, 136)
    IF ANSWER$ = "" THEN ANSWER$ = DEFAULT$
    EXIT

! The same, for a question that has no default. Enter alone goes back.
! In: QUESTION$. Out: ANSWER$.
REQUIRE:
    ENTER QUESTION$, ANSWER$
    CALL "::ASK", QUESTION$, "", ANSWER$
    IF ANSWER$ = "" THEN EXIT 39
    EXIT

! In: QUESTION$, LEAST, MOST. In and out: VALUE, which is the default.
ASK_NUMBER:
    ENTER QUESTION$, LEAST, MOST, VALUE
    WHILE 1
        CALL "::ASK", QUESTION$, STR(VALUE), ANSWER$
        GIVEN = -1
        GIVEN = NUM(ANSWER$, ERR=*NEXT)
        IF GIVEN >= LEAST AND GIVEN <= MOST AND GIVEN = INT(GIVEN) THEN BREAK
        CALL "::REJECT", "Give a whole number from " + STR(LEAST) + " to " + STR(MOST) + "."
    WEND
    VALUE = GIVEN
    EXIT

! Takes one of several words, or enough of its start to tell it from the others.
! In: QUESTION$; WORDS$, with ", " between them; DEFAULT$. Out: WORD$, as WORDS$ has it.
ASK_WORD:
    ENTER QUESTION$, WORDS$, DEFAULT$, WORD$
    CHOICES$ = CVT(", " + WORDS$, 32)
    WHILE 1
        CALL "::ASK", QUESTION$ + " (" + WORDS$ + ")", DEFAULT$, ANSWER$
        SOUGHT$ = CVT(", " + ANSWER$, 32)
        IF POS(SOUGHT$ = CHOICES$, 1, 0) = 1 THEN BREAK
        CALL "::REJECT", "Give one of these: " + WORDS$ + "."
    WEND
    REST$ = WORDS$(POS(SOUGHT$ = CHOICES$)) + ","
    WORD$ = REST$(1, POS("," = REST$) - 1)
    EXIT

! Enter alone means No.
! In: QUESTION$. Out: IS_AGREED.
CONFIRM:
    ENTER QUESTION$, IS_AGREED
    CALL "::ASK_WORD", QUESTION$, "Yes, No", "No", WORD$
    IS_AGREED = (WORD$ = "Yes")
    EXIT
