! Adds to one record from "go" until "stop". Prints how often, and its longest wait in seconds.
! Argument: "commit" makes each addition a transaction.
PRECISION 14
OPEN (1) "COUNTER"
PRINT "ready"
WHILE 1
  READ (1, KEY="STATE") STATE$
  IF STATE$ = "stop" THEN BREAK
  IF STATE$ = "go" THEN GOSUB ADD_ONE ELSE WAIT .02
WEND
PRINT STR(ADDED), " ", STR(LONGEST_WAIT)
END

ADD_ONE: STARTED = TIM
IF ARG(1) = "commit" THEN TRANSACTION BEGIN
EXTRACT (1, KEY="COUNT") COUNT
LONGEST_WAIT = MAX(LONGEST_WAIT, (TIM - STARTED) * 3600)
WRITE (1) COUNT + 1
IF ARG(1) = "commit" THEN COMMIT
ADDED = ADDED + 1
RETURN
