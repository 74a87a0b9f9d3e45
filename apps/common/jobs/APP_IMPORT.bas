! Reads a CSV file whose columns are the elements of a format that have headings. Every fault goes on the list of
! problems with its row, so call this in a transaction, and then APP_PROBLEMS::REFUSE_IF_ANY.
! HANDLER$ is called with each sound record and its row's number; what it refuses goes on the list too. If the format
! has an element IS_SPOILED, faulty rows are handed over as well, with that set.
! In: FILE$; READING$, the reader's options; %ROW, for its format; HANDLER$.
ENTER FILE$, READING$, %ROW, HANDLER$

IS_MASTER = 0
GOTO READ_FILE

! Adds or changes a master record for each row. An empty cell leaves its field as it is.
! In: FILE$, READING$; %ROW, for its format.
MASTERS:
    ENTER FILE$, READING$, %ROW
    IS_MASTER = 1
    HANDLER$ = "APP_IMPORT::SAVE_MASTER"
READ_FILE:
    FILE$ = CGV("APP_IMPORT_FILE", FILE$)
    CLEAR LINK %APP_IMPORTED_KEY
    CALL "::DESCRIBE", %ROW, IS_MASTER, COLUMNS$[ALL], FIELDS$[ALL], ELEMENT[ALL], IS_PLAIN[ALL], COUNT
    CALL "APP_RECORD::FIND_ELEMENT", %ROW, "IS_SPOILED", SPOILED
    CALL "APP_RECORD::NEW", %ROW
    NEW_ROW$ = %ROW
    XCALL "TABLE_OPEN", FILE$, COLUMNS$[ALL], READING$
    WHILE 1
        XCALL "TABLE_NEXT", ROW, CELLS$[ALL], FAULT$, IS_SPOILED
        IF ROW = 0 THEN EXIT
        CALL "APP_TELL::PROGRESS", "Reading row", ROW, 0
        IF FAULT$ LIKE "warning: *" OR FAULT$ LIKE "*: warning: *" THEN
            IF #APP_SESSION.HAS_SCREEN = "N" THEN WARN FILE$ + ":" + STR(ROW) + ": " + FAULT$
        ELSE IF FAULT$ <> "" THEN
            CALL "APP_PROBLEMS::ADD_AT", ROW, FAULT$ + "."
        ELSE
            GOSUB TAKE_ROW
        FI
    WEND

TAKE_ROW:
    %ROW = NEW_ROW$
    IS_OVER_STORED = 0
    GOSUB TAKE_CELLS
    IF IS_SPOILED AND SPOILED = 0 THEN RETURN
    IF IS_SPOILED THEN LET FMT("%ROW", SPOILED) = "Y"
    IF IS_MASTER THEN
        IF MISSING(%ROW) THEN %ROW = NEW_ROW$
        IS_OVER_STORED = 1
        GOSUB TAKE_CELLS
    FI
    CALL HANDLER$, %ROW, ROW, ERR=ROW_REFUSED
    RETURN
ROW_REFUSED:
    CALL "APP_PROBLEMS::ADD_REFUSAL_AT", ROW
    RETURN

! Most cells go straight in. The rest, and any that will not, take the way of typed text, which can say what is wrong.
TAKE_CELLS:
    WAS_SPOILED = IS_SPOILED
    FOR COLUMN = 1 TO COUNT
        CELL$ = CELLS$[COLUMN - 1]
        IF CELL$ = "" AND (IS_MASTER OR WAS_SPOILED OR ATR("%ROW", ELEMENT[COLUMN], "required") = "") THEN CONTINUE
        IF IS_PLAIN[COLUMN] AND CELL$ <> "" THEN
            LET FMT("%ROW", ELEMENT[COLUMN], ERR=AS_TYPED) = CELL$
            CONTINUE
        FI
AS_TYPED:
        CALL "::TAKE_CELL", %ROW, FIELDS$[COLUMN], CELL$, IS_MASTER, IS_OVER_STORED, ERR=CELL_REFUSED
        CONTINUE
CELL_REFUSED:
        IF ERR <> 200 THEN EXIT ERR
        CALL "APP_PROBLEMS::ADD_AT", ROW, LOWER(ATR("%ROW", ELEMENT[COLUMN], "name")) + ": " + ERRCAUSE
        IS_SPOILED = 1
    NEXT COLUMN
    RETURN

! A listing hides most of a masked value, so importing it leaves that value alone, and cannot give a record a new one.
TAKE_CELL:
    ENTER %ROW, FIELD$, CELL$, IS_MASTER, IS_OVER_STORED
    %APP_FIELD = FIELD$
    IF %APP_FIELD.KIND = "masked" AND POS("****" = CELL$) = 1 THEN
        STORED$ = FMT("%ROW", %APP_FIELD.ELEMENT, %APP_FIELD.OCCURRENCE)
        IF IS_OVER_STORED = 0 OR CELL$ = "****" + STORED$(MAX(LEN(STORED$) - 3, 1)) THEN EXIT
        REFUSE "It is masked, and is not the number on file. Give all of it, or leave the cell empty."
    FI
    IF CELL$ <> "" THEN CALL "APP_TYPED", %ROW, %APP_FIELD, CELL$
    IF IS_MASTER = 0 THEN CALL "APP_RECORD::CHECK_ELEMENT", %ROW, %APP_FIELD.ELEMENT, %APP_FIELD.OCCURRENCE
    EXIT

! If two rows for one record disagree, there is no telling which was meant.
SAVE_MASTER:
    ENTER %ROW, ROW
    CALL "APP_MASTER::SAVE_RECORD", %ROW
    CALL "APP_RECORD::KEY_TEXT", %ROW, KEY$
    IF FOUND(%APP_IMPORTED_KEY, KEY$) THEN
        IF %APP_IMPORTED_KEY.CHECKSUM = HTA(CRC(%ROW)) THEN EXIT
        REFUSE KEY$ + " is also on line " + STR(%APP_IMPORTED_KEY.ROW) + ", with other values."
    FI
    %APP_IMPORTED_KEY.ROW = ROW
    %APP_IMPORTED_KEY.CHECKSUM = HTA(CRC(%ROW))
    WRITE LINK %APP_IMPORTED_KEY
    EXIT

! A computed column is accepted and passed over, so that a listing can be imported again.
! Out: COLUMNS$[], for the reader; FIELDS$[], ELEMENT[] and IS_PLAIN[], from 1 to COUNT.
DESCRIBE:
    ENTER %ROW, IS_MASTER, COLUMNS$[ALL], FIELDS$[ALL], ELEMENT[ALL], IS_PLAIN[ALL], COUNT
    CALL "APP_COLUMNS::LAY_OUT", %ROW, "csv", %APP_COLUMNS
    DIM COLUMNS$[1:%APP_COLUMNS.COUNT], FIELDS$[%APP_COLUMNS.COUNT], ELEMENT[%APP_COLUMNS.COUNT], IS_PLAIN[%APP_COLUMNS.COUNT]
    CALL "APP_RECORD::KEY_NAMES", %ROW, NAMES$[ALL], PARTS, ERR=*NEXT
    COUNT = 0
    IGNORED = %APP_COLUMNS.COUNT
    FOR COLUMN = 1 TO %APP_COLUMNS.COUNT
        NUMBER = %APP_COLUMNS.ELEMENT(COLUMN)
        IF ATR("%ROW", NUMBER, "computed") = "Y" THEN
            COLUMNS$[IGNORED] = %APP_COLUMNS.HEADING(COLUMN) + "|text|0||"
            IGNORED = IGNORED - 1
        ELSE
            GOSUB DESCRIBE_COLUMN
        FI
    NEXT COLUMN
    EXIT

DESCRIBE_COLUMN:
    COUNT = COUNT + 1
    CALL "APP_VALUE::DESCRIBE", %ROW, NUMBER, %APP_COLUMNS.OCCURRENCE(COLUMN), %APP_FIELD
    IF IS_MASTER THEN IS_NEEDED$ = ATR("%ROW", NUMBER, "key") ELSE IS_NEEDED$ = ATR("%ROW", NUMBER, "required")
    IF IS_MASTER AND %APP_FIELD.REFERS = "" AND %APP_FIELD.KIND = "text" THEN
        ! As on a screen, so that a code whose zeros a spreadsheet has dropped is still the same code.
        IF ATR("%ROW", NUMBER, "name") = NAMES$[PARTS] THEN %APP_FIELD.REFERS = ATR("%ROW", 0, "name")
    FI
    KIND$ = %APP_FIELD.KIND
    IS_PLAIN[COUNT] = POS("," + KIND$ + "," = ",text,number,date,yesno,") AND %APP_FIELD.REFERS + STR(%APP_FIELD.OCCURRENCE) = "0"
    IF KIND$ <> "number" AND KIND$ <> "date" AND KIND$ <> "yesno" THEN KIND$ = "text"
    COLUMNS$[COUNT] = %APP_COLUMNS.HEADING(COLUMN) + "|" + KIND$ + "|" + STR(%APP_FIELD.DECIMALS) + "|" + IS_NEEDED$
    COLUMNS$[COUNT] = COLUMNS$[COUNT] + "|" + %APP_FIELD.HEADING
    FIELDS$[COUNT] = %APP_FIELD
    ELEMENT[COUNT] = NUMBER
    RETURN
