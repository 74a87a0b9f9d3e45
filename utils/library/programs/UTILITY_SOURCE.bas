! The rows of a program, as LOAD SOURCE gives them.

! In: ROW$; ROW, its place in the program. Out: NUMBER$, the line's number in five digits; TEXT$, what follows it.
PARTS:
    ENTER ROW$, ROW, NUMBER$, TEXT$
    IF ROW$ LIKE "[0-9][0-9][0-9][0-9][0-9] *" THEN
        NUMBER$ = ROW$(1, 5)
        TEXT$ = ROW$(MIN(LEN(ROW$), 6) + 1)
    ELSE
        NUMBER$ = STR(ROW:"00000")
        TEXT$ = ROW$
    FI
    EXIT
