! Asks for the name and the sizes of a file that is to be made.

! Asks for those sizes that a kind of file has.
! In: KIND$. In and out: KEY_SIZE, CAPACITY, RECORD_SIZE, which are the defaults.
ASK_SIZES:
    ENTER KIND$, KEY_SIZE, CAPACITY, RECORD_SIZE
    IF KIND$ = "DIRECT" OR KIND$ = "SORT" THEN CALL "UTILITY_ASK::ASK_NUMBER", "Key size", 1, 144, KEY_SIZE
    IF KIND$ = "INDEXED" OR KIND$ = "SERIAL" THEN
        CAPACITY = MAX(CAPACITY, 1)
        CALL "UTILITY_ASK::ASK_NUMBER", "Number of records", 1, 16777215, CAPACITY
    ELSE IF KIND$ <> "TISAM" THEN
        MOST = 16777215
        IF KIND$ = "MSORT" THEN MOST = 2147483647
        CALL "UTILITY_ASK::ASK_NUMBER", "Number of records (0 for no limit)", 0, MOST, CAPACITY
    FI
    LEAST = 4
    MOST = 32767
    IF KIND$ = "TISAM" THEN LEAST = 1
    IF KIND$ = "SERIAL" THEN LEAST = 0
    IF KIND$ = "TISAM" OR KIND$ = "MSORT" THEN MOST = 32600
    IF KIND$ <> "SORT" THEN CALL "UTILITY_ASK::ASK_NUMBER", "Record size", LEAST, MOST, RECORD_SIZE
    EXIT

! Asks for a name that nothing on any enabled disk has, as a file or as a program.
! In: QUESTION$. Out: NAME$, which is empty for Enter alone.
ASK_NEW_NAME:
    ENTER QUESTION$, NAME$
    WHILE 1
        CALL "UTILITY_ASK::ASK", QUESTION$, "", NAME$
        IF NAME$ = "" THEN EXIT
        BARE_NAME$ = NAME$
        IF NAME$ LIKE "?*.bas" THEN BARE_NAME$ = NAME$(1, LEN(NAME$) - 4)
        CALL "UTILITY_FILE::EXISTS", BARE_NAME$, IS_A_FILE
        CALL "UTILITY_FILE::EXISTS", BARE_NAME$ + ".bas", IS_A_PROGRAM
        DEVICE$ = ""
        DEVICE$ = DSD(NAME$, ERR=*NEXT)
        IF LEN(NAME$) > 64 OR NAME$ LIKE "*[/,:*?]*" OR NAME$ LIKE "[.@]*" THEN
            CALL "UTILITY_ASK::REJECT", "A name has up to 64 characters, none of / , : * ? and no . or @ first."
        ELSE IF IS_A_FILE OR IS_A_PROGRAM OR DEVICE$ <> "" THEN
            CALL "UTILITY_ASK::REJECT", "The name " + NAME$ + " is in use."
        ELSE
            EXIT
        FI
    WEND
