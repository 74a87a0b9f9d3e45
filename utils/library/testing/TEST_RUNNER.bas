! Runs one test for `furlong test`.
! In: ARG(1), the exit status that means a pass; the other arguments, the procedures to call in turn.

FOR PLACE = 2 TO ARGC - 1
    CALL ARG(PLACE)
NEXT PLACE
RELEASE NUM(ARG(1))
