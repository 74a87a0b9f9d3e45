! Echoes what is typed. After the line "loop", it spins until Escape.
SETESC STOPPED
ASK: INPUT "ready", LINE$
WHILE LINE$ = "loop"
WEND
GOTO ASK
STOPPED: PRINT "stopped"; LINE$ = ""; RETURN
