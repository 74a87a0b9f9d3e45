! Facts about one file. Files go by their full paths, since two disks may have the same name.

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
