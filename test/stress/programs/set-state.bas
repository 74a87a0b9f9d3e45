! Tells the adders to "go" or to "stop", and prints the count.
OPEN (1) "COUNTER"
WRITE (1, KEY="STATE") ARG(1)
READ (1, KEY="COUNT") COUNT
PRINT STR(COUNT)
