! *MPSD: shows the site's tasks, with the program that each is in and the channels that it has open.

CALL "UTILITIES::RUN", "Show tasks", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_REPORT::SECTION", "Task  User          Process  Program"
    COUNT = 0
    TERMINALS$ = TSK(3)
    WHILE TERMINALS$ <> ""
        CALL "::ONE_TASK", CVT(TERMINALS$(1, 4), 128), COUNT
        TERMINALS$ = TERMINALS$(5)
    WEND
    GHOSTS$ = TSK(2)
    WHILE GHOSTS$ <> ""
        CALL "::ONE_TASK", GHOSTS$(5, 2), COUNT
        GHOSTS$ = GHOSTS$(7)
    WEND
    CALL "UTILITY_REPORT::FINISH"
    CALL "UTILITIES::TALLY", "Found", COUNT, "task"
    EXIT

! In: TASK$. In and out: COUNT.
ONE_TASK:
    ENTER TASK$, COUNT
    ROW$ = PAD(TASK$, 6) + PAD(TASKINFO(TASK$, "USER"), 13) + PAD(TASKINFO(TASK$, "PROCESS"), 8, "R")
    PROGRAM$ = TASKINFO(TASK$, "PROGRAM")
    IF TASK$ = FID(0) THEN PROGRAM$ = "(this task)"
    CALL "UTILITY_REPORT::LINE", ROW$ + "  " + PROGRAM$
    CHANNELS$ = TASKINFO(TASK$, "CHANNELS")
    WHILE CHANNELS$ <> ""
        CALL "UTILITIES::TAKE_ITEM", SEP, CHANNELS$, CHANNEL$
        CALL "UTILITY_REPORT::LINE", "      " + CHANNEL$
    WEND
    COUNT = COUNT + 1
    EXIT
