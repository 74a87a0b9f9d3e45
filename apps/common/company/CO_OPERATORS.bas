! The rules of the operator file.

CHECK:
    ENTER %CO_OPERATOR, LINES$[ALL], COUNT
    IF %CO_OPERATOR.CODE = "SUP" AND (%CO_OPERATOR.IS_SUPERVISOR = "N" OR %CO_OPERATOR.IS_DISABLED = "Y") THEN
        REFUSE "SUP must stay a supervisor, so that the site cannot be locked."
    FI
    CALL "::CHECK_MENU", %CO_OPERATOR
    EXIT

! One who only comes through the server needs no password.
NOTE_OPEN_DOOR:
    ENTER %CO_OPERATOR
    IF %CO_OPERATOR.PASSWORD <> "" OR %CO_OPERATOR.IS_DISABLED = "Y" THEN EXIT
    CALL "APP_TELL::NOTICE", %CO_OPERATOR.CODE + " has no password, so anyone at a local terminal can sign on with that code."
    EXIT

CHECK_MENU:
    ENTER %CO_OPERATOR
    IF %CO_OPERATOR.FIRST_MENU <> "" THEN LOAD SOURCE %CO_OPERATOR.FIRST_MENU, ROWS$[ALL], ERR=NO_SUCH_MENU
    EXIT
NO_SUCH_MENU:
    REFUSE "There is no menu " + %CO_OPERATOR.FIRST_MENU + "."

KEEP_SUPERVISOR:
    ENTER %CO_OPERATOR
    IF %CO_OPERATOR.CODE = "SUP" OR %CO_OPERATOR.CODE = #APP_SESSION.OPERATOR THEN REFUSE "This operator must stay."
    EXIT
