! *GPSD: starts a ghost task, shows what it prints, answers its INPUTs, and ends it.

CALL "UTILITIES::RUN", "Talk to a ghost task", PGN + "::MAIN"
END

MAIN:
    GOSUB CHOOSE_GHOST
    CALL "::IS_RUNNING", GHOST$, IS_RUNNING
    IF IS_RUNNING = 0 THEN
        CALL "UTILITY_ASK::ASK", GHOST$ + " is idle. Program to start (Enter for none)", "", PROGRAM$
        IF PROGRAM$ <> "" THEN START 1, PROGRAM$, GHOST$
    FI
    CHANNEL = UNT
    OPEN (CHANNEL) GHOST$
    WHILE 1
        GOSUB SHOW_OUTPUT
        CALL "::IS_RUNNING", GHOST$, IS_RUNNING
        IF IS_RUNNING = 0 THEN BREAK
        CALL "UTILITY_ASK::ASK_WORD", GHOST$, "Answer, Look again, End it, Done", "Look again", ACTION$
        IF ACTION$ = "Done" THEN EXIT 39
        IF ACTION$ = "Answer" THEN GOSUB ANSWER_GHOST
        IF ACTION$ = "End it" THEN GOSUB END_GHOST
    WEND
    ! It may have printed its last words since they were looked for.
    GOSUB SHOW_OUTPUT
    CALL "UTILITIES::SAY", GHOST$ + " is not running."
    EXIT

CHOOSE_GHOST:
    RUNNING$ = TSK(2)
    DEFAULT$ = "G0"
    IF RUNNING$ <> "" THEN DEFAULT$ = RUNNING$(5, 2)
    WHILE RUNNING$ <> ""
        CALL "UTILITIES::SAY", RUNNING$(5, 2) + " is running " + TASKINFO(RUNNING$(5, 2), "PROGRAM")
        RUNNING$ = RUNNING$(7)
    WEND
    WHILE 1
        CALL "UTILITY_ASK::ASK", "Ghost", DEFAULT$, GHOST$
        IF GHOST$ LIKE "[Gg][0-9A-Za-z]" THEN BREAK
        CALL "UTILITY_ASK::REJECT", "A ghost's id is G and one more character, such as G0."
    WEND
    GHOST$ = "G" + GHOST$(2, 1)
    RETURN

! Until the ghost has been quiet for a second, or has had five, so that a busy one can still be ended.
SHOW_OUTPUT:
    DEADLINE = CDN + 5 / 86400
    MESSAGE$ = $0A$
    WHILE CDN < DEADLINE
        READ RECORD (CHANNEL, TIM=1, ERR=*BREAK) MESSAGE$
        PRINT (0, ERR=*NEXT) MESSAGE$,
    WEND
    IF POS($0A$ = MESSAGE$, -1) < LEN(MESSAGE$) THEN PRINT
    RETURN

ANSWER_GHOST:
    CALL "UTILITY_ASK::ASK_EXACTLY", "Answer:", ANSWER$
    WRITE (CHANNEL, TIM=5) ANSWER$
    RETURN

END_GHOST:
    CALL "UTILITY_ASK::CONFIRM", "End " + GHOST$, IS_AGREED
    IF IS_AGREED THEN RELEASE GHOST$
    RETURN

! In: GHOST$. Out: IS_RUNNING.
IS_RUNNING:
    ENTER GHOST$, IS_RUNNING
    IS_RUNNING = (POS(GHOST$ = TSK(2)) > 0)
    EXIT
