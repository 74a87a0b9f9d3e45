! Facts about one file, and ways to make one. Files go by their full paths, since two disks may have the same name.

! In: FILE$, as UTILITY_DISK::CATALOG lists it. Out: DISK$, NAME$, PATH$.
PARTS:
    ENTER FILE$, DISK$, NAME$, PATH$
    DISK$ = FILE$(1, 2)
    PATH$ = FILE$(3)
    NAME$ = PATH$(POS("/" = PATH$, -1) + 1)
    EXIT

! In: NAME$. Out: PATH$, which is the same however the file is reached.
TRUE_PATH:
    ENTER NAME$, PATH$
    CHANNEL = UNT
    OPEN (CHANNEL) NAME$
    HOST$ = XFD(CHANNEL, 0)
    CLOSE (CHANNEL)
    PATH$ = HOST$(86)
    EXIT

! In: NAME$. Out: DOES_EXIST.
EXISTS:
    ENTER NAME$, DOES_EXIST
    STATUS$ = ""
    STATUS$ = FST(NAME$, 0, ERR=*NEXT)
    DOES_EXIST = (STATUS$ <> "")
    EXIT

! A SORT file counts as DIRECT here, since only SIZES can tell them apart.
! In: PATH$. Out: KIND$, such as "MSORT", "PROGRAM", "LIBRARY" or "TEXT"; IS_STORED, 0 for an ordinary file.
KIND:
    ENTER PATH$, KIND$, IS_STORED
    KINDS$ = "INDEXED SERIAL  DIRECT  TEXT    PROGRAM         MSORT   TISAM   "
    STATUS$ = FST(PATH$, 1)
    CODE = DEC(STATUS$(5, 2))
    KIND$ = "TEXT"
    IF CODE < 8 THEN KIND$ = CVT(KINDS$(CODE * 8 + 1, 8), 128)
    IS_STORED = (KIND$ <> "TEXT" AND KIND$ <> "PROGRAM")
    IF KIND$ <> "TEXT" THEN EXIT

    ! SAVE adds nothing to a program's name, so the first line must tell.
    CHANNEL = UNT
    FIRST$ = ""
    OPEN (CHANNEL, OPT="TEXT", ERR=*NEXT) PATH$
    READ (CHANNEL, SIZ=4000, ERR=*NEXT) FIRST$
    CLOSE (CHANNEL, ERR=*NEXT)
    IF FIRST$ LIKE "*#PROGRAM *" THEN KIND$ = "LIBRARY"
    IF POS("." = PATH$(POS("/" = PATH$, -1))) OR KIND$ = "LIBRARY" OR POS("A" <= FIRST$) = 0 THEN EXIT
    COMPILED$ = $0000F3$
    COMPILED$ = CPL(FIRST$, ERR=*NEXT)
    IF COMPILED$(3, 1) <> $F3$ OR FIRST$ LIKE "FURLONG PROTECTED PROGRAM*" THEN KIND$ = "PROGRAM"
    EXIT

! In: PATH$, of a keyed, INDEXED or SERIAL file. In and out: KIND$.
! Out: KEY_SIZE; CAPACITY, 0 for no limit; RECORD_SIZE; IN_USE, -1 if the file keeps no count.
SIZES:
    ENTER PATH$, KIND$, KEY_SIZE, CAPACITY, RECORD_SIZE, IN_USE
    CHANNEL = UNT
    OPEN (CHANNEL) PATH$
    SIZES$ = XFD(CHANNEL, 6)
    IN_USE = DEC(XFD(CHANNEL, 10))
    CLOSE (CHANNEL)
    KEY_SIZE = ASC(SIZES$(2, 1))
    CAPACITY = DEC(SIZES$(3, 4))
    RECORD_SIZE = DEC(SIZES$(7, 2))
    IF KEY_SIZE = 0 THEN IN_USE = -1
    IF KIND$ = "DIRECT" AND RECORD_SIZE = 0 THEN KIND$ = "SORT"
    EXIT

! Asks for those sizes that a kind of file has.
! In: KIND$. In and out: KEY_SIZE, CAPACITY, RECORD_SIZE, which are the defaults.
ASK_SIZES:
    ENTER KIND$, KEY_SIZE, CAPACITY, RECORD_SIZE
    IF KIND$ = "DIRECT" OR KIND$ = "SORT" THEN CALL "UTILITIES::ASK_NUMBER", "Key size", 1, 144, KEY_SIZE
    IF KIND$ = "INDEXED" OR KIND$ = "SERIAL" THEN
        CAPACITY = MAX(CAPACITY, 1)
        CALL "UTILITIES::ASK_NUMBER", "Number of records", 1, 16777215, CAPACITY
    ELSE IF KIND$ <> "TISAM" THEN
        MOST = 16777215
        IF KIND$ = "MSORT" THEN MOST = 2147483647
        CALL "UTILITIES::ASK_NUMBER", "Number of records (0 for no limit)", 0, MOST, CAPACITY
    FI
    LEAST = 4
    MOST = 32767
    IF KIND$ = "TISAM" THEN LEAST = 1
    IF KIND$ = "SERIAL" THEN LEAST = 0
    IF KIND$ = "TISAM" OR KIND$ = "MSORT" THEN MOST = 32600
    IF KIND$ <> "SORT" THEN CALL "UTILITIES::ASK_NUMBER", "Record size", LEAST, MOST, RECORD_SIZE
    EXIT

! Asks for a name that nothing on any enabled disk has, as a file or as a program.
! In: QUESTION$. Out: NAME$, which is empty for Enter alone.
ASK_NEW_NAME:
    ENTER QUESTION$, NAME$
    WHILE 1
        CALL "UTILITIES::ASK", QUESTION$, "", NAME$
        IF NAME$ = "" THEN EXIT
        BARE_NAME$ = NAME$
        IF NAME$ LIKE "?*.bas" THEN BARE_NAME$ = NAME$(1, LEN(NAME$) - 4)
        CALL "::EXISTS", BARE_NAME$, IS_A_FILE
        CALL "::EXISTS", BARE_NAME$ + ".bas", IS_A_PROGRAM
        DEVICE$ = ""
        DEVICE$ = DSD(NAME$, ERR=*NEXT)
        IF LEN(NAME$) > 64 OR NAME$ LIKE "*[/,:*?]*" OR NAME$ LIKE "[.@]*" THEN
            CALL "UTILITIES::REJECT", "A name has up to 64 characters, none of / , : * ? and no . or @ first."
        ELSE IF IS_A_FILE OR IS_A_PROGRAM OR DEVICE$ <> "" THEN
            CALL "UTILITIES::REJECT", "The name " + NAME$ + " is in use."
        ELSE
            EXIT
        FI
    WEND

! In: DISK$, NAME$. Out: PATH$, of the file that has this name on the disk, or would have.
PLACE_ON:
    ENTER DISK$, NAME$, PATH$
    CALL "UTILITY_DISK::FOLDER_OF", DISK$, FOLDER$
    PATH$ = FOLDER$ + NAME$
    STATUS$ = DSD(DISK$)
    IF STATUS$(6, 1) <> $01$ THEN EXIT
    ! This disk keeps files in subfolders too.
    CHANNEL = UNT
    OPEN (CHANNEL, OPT="DISK=" + DISK$, ERR=NOT_THERE) NAME$
    HOST$ = XFD(CHANNEL, 0)
    CLOSE (CHANNEL)
    PATH$ = HOST$(86)
    EXIT

NOT_THERE:
    IF ERR <> 12 THEN EXIT ERR
    EXIT

! In: PATH$; TARGET$, a path, whose file is replaced if there is one.
COPY:
    ENTER PATH$, TARGET$
    CALL "::DRAFT_FOR", TARGET$, DRAFT$
    SETESC ABANDON_COPY
    COPY FILE PATH$, DRAFT$
    CALL "::PUT_IN_PLACE", DRAFT$, TARGET$, ERR=NOT_IN_PLACE
    EXIT

NOT_IN_PLACE:
    IF ERR <> 39 THEN EXIT ERR
ABANDON_COPY:
    ERASE DRAFT$, ERR=*NEXT
    EXIT 39

! A file is built under another name, so that the one it replaces is kept until it is complete.
! In: PATH$. Out: DRAFT$, a path in the same folder that is not in use.
DRAFT_FOR:
    ENTER PATH$, DRAFT$
    NUMBER = 0
    IS_TAKEN = 1
    WHILE IS_TAKEN
        NUMBER = NUMBER + 1
        DRAFT$ = PATH$(1, POS("/" = PATH$, -1)) + "~" + FID(0) + "-" + STR(NUMBER)
        CALL "::EXISTS", DRAFT$, IS_TAKEN
    WEND
    EXIT

! In: PATH$. Out: DRAFT$, an empty ordinary file; CHANNEL, on which it is open.
NEW_TEXT_DRAFT:
    ENTER PATH$, DRAFT$, CHANNEL
    CALL "::DRAFT_FOR", PATH$, DRAFT$
    ! The path decides where the file goes, but TEXT must still be given a disk that is enabled.
    CALL "UTILITY_DISK::FIRST", DISK
    TEXT DRAFT$, DISK, 0
    CHANNEL = UNT
    OPEN (CHANNEL, OPT="TEXT") DRAFT$
    EXIT

! Puts a finished draft in place. If the old file cannot go, the draft does.
! In: DRAFT$, PATH$.
PUT_IN_PLACE:
    ENTER DRAFT$, PATH$
    CALL "::EXISTS", PATH$, IS_REPLACING
    SETESC FINISH_FIRST
    IF IS_REPLACING THEN ERASE PATH$, ERR=OLD_FILE_STAYS
    RENAME DRAFT$, PATH$
    EXIT

OLD_FILE_STAYS:
    ERASE DRAFT$
    EXIT ERR

FINISH_FIRST:
    RETURN
