! Asks for the fields of a record, as its format describes them.

! In and out: %RECORD. Out: IS_ACCEPTED.
ASK:
    ENTER %RECORD, IS_ACCEPTED
    %APP_FORM.TOP = 1
    CALL "APP_FORM_LAYOUT", %RECORD, %APP_FORM, FIELDS$[ALL]
    GOSUB ASK_ALL
    EXIT

! In: TITLE$. In and out: %RECORD. Out: IS_ACCEPTED.
ASK_IN_WINDOW:
    ENTER TITLE$, %RECORD, IS_ACCEPTED
    %APP_FORM.TOP = 1
    %APP_FORM.WIDTH = 68
    %APP_FORM.HEIGHT = 16
    CALL "APP_FORM_LAYOUT", %RECORD, %APP_FORM, FIELDS$[ALL]
    CALL "APP_SCREEN::POP_UP", TITLE$, 68, %APP_FORM.HEIGHT + 2
    GOSUB ASK_ALL
    WINDOW POP
    EXIT

ASK_ALL:
    WHILE %APP_FORM.ENDING <> "done" AND %APP_FORM.ENDING <> "back"
        %APP_FORM.PLACE = 1
        CALL "::EDIT", %RECORD, %APP_FORM, FIELDS$[ALL]
    WEND
    IS_ACCEPTED = %APP_FORM.ENDING = "done"
    RETURN

! Two records on one screen, one above the other, as if they were one.
! In and out: %UPPER, %LOWER. In: IS_NEW, to run the hooks of fields that do not change; KEYS$. Out: IS_ACCEPTED.
ASK_BOTH:
    ENTER %UPPER, %LOWER, IS_NEW, KEYS$, IS_ACCEPTED
    FORMAT INCLUDE %APP_FORM, OPT="ALIAS=%SECOND"
    CALL "APP_FORM_LAYOUT", %LOWER, %SECOND, LOWER_FIELDS$[ALL]
    %APP_FORM.TOP = 1
    %APP_FORM.HEIGHT = 18 - %SECOND.HEIGHT
    CALL "APP_FORM_LAYOUT", %UPPER, %APP_FORM, FIELDS$[ALL]
    %SECOND.TOP = %APP_FORM.HEIGHT + 2
    %APP_FORM.KEYS = KEYS$
    %SECOND.KEYS = KEYS$
    IF IS_NEW = 0 THEN %APP_FORM.VISITED = %APP_FORM.LAST, %SECOND.VISITED = %SECOND.LAST
    WHILE 1
        CALL "APP_FORM_PAGE::DRAW", %LOWER, %SECOND, LOWER_FIELDS$[ALL]
        CALL "::EDIT_FROM", %UPPER, %APP_FORM, FIELDS$[ALL], HOW$
        IS_ACCEPTED = %APP_FORM.ENDING <> "back"
        IF IS_ACCEPTED = 0 THEN EXIT
        IF %APP_FORM.ENDING = "done" THEN
            %SECOND.PLACE = 1
            CALL "::EDIT_FROM", %LOWER, %SECOND, LOWER_FIELDS$[ALL], HOW$
            IS_ACCEPTED = %SECOND.ENDING = "done"
            IF %SECOND.ENDING <> "up" THEN EXIT
            %APP_FORM.PLACE = %APP_FORM.LAST
        ELSE
            %APP_FORM.PLACE = 1
            HOW$ = "enter"
        FI
    WEND

! Visits fields from PLACE on. The form's ENDING is then "done", "back", "up" from its first field, or the caller's key.
! In and out: %RECORD, %APP_FORM. In: FIELDS$[].
EDIT:
    ENTER %RECORD, %APP_FORM, FIELDS$[ALL]
    CALL "::EDIT_FROM", %RECORD, %APP_FORM, FIELDS$[ALL], "tab"
    EXIT

! In and out: HOW$, the key that leads to the next field, or "pass" after PgDn.
EDIT_FROM:
    ENTER %RECORD, %APP_FORM, FIELDS$[ALL], HOW$
    KEYS$ = %APP_FORM.KEYS
    IF POS("PgDn" = KEYS$) = 0 THEN KEYS$ = TRIM(KEYS$ + "  PgDn Done")
    PASSED_PAGE = 1
    %APP_FORM.ENDING = ""
    WHILE %APP_FORM.ENDING = ""
        IF %APP_FORM.PLACE > %APP_FORM.LAST THEN
            %APP_FORM.ENDING = "done"
        ELSE IF %APP_FORM.PLACE < %APP_FORM.FIRST THEN
            %APP_FORM.ENDING = "up"
        ELSE
            GOSUB VISIT_FIELD
        FI
    WEND
    %APP_FORM.PLACE = MAX(MIN(%APP_FORM.PLACE, %APP_FORM.LAST), %APP_FORM.FIRST)
    IF %APP_FORM.ENDING = "done" AND ASKED_PAGE THEN GOSUB LEAVE_SKIPPED_PAGES
    CALL "APP_FORM_PAGE::DRAW", %RECORD, %APP_FORM, FIELDS$[ALL]
    EXIT

! A last page that did not apply is no place to be asked "Correct?".
LEAVE_SKIPPED_PAGES:
    FOR PLACE = %APP_FORM.FIRST TO %APP_FORM.LAST
        %APP_FIELD = FIELDS$[PLACE]
        IF %APP_FIELD.PAGE = ASKED_PAGE THEN %APP_FORM.PLACE = PLACE
    NEXT PLACE
    RETURN

VISIT_FIELD:
    %APP_FIELD = FIELDS$[%APP_FORM.PLACE]
    IF HOW$ = "pass" AND %APP_FIELD.PAGE > PASSED_PAGE THEN HOW$ = "enter"
    IS_FIRST_VISIT = %APP_FORM.PLACE > %APP_FORM.VISITED
    CALL "APP_FIELD::ARRIVE", %RECORD, %APP_FIELD, IS_FIRST_VISIT, HOW$, MUST_ASK
    IF MUST_ASK THEN
        CALL "APP_FORM_PAGE::DRAW", %RECORD, %APP_FORM, FIELDS$[ALL]
        ASKED_PAGE = %APP_FIELD.PAGE
        SHOWN_KEYS$ = KEYS$
        IF %APP_FIELD.PAGE < %APP_FORM.PAGES THEN SHOWN_KEYS$ = TFF(KEYS$, "PgDn Done", "PgDn Next page", "S")
        ROW = %APP_FORM.TOP + %APP_FIELD.ROW
        CALL "APP_FIELD_INPUT", %RECORD, %APP_FIELD, ROW, IS_FIRST_VISIT, SHOWN_KEYS$, HOW$
    FI
    IS_OFFERED = (HOW$ = "more" AND POS("F8 " = KEYS$)) OR (HOW$ = "print" AND POS("F9 " = KEYS$))
    IF HOW$ = "back" OR HOW$ = "blank" OR IS_OFFERED OR (HOW$ LIKE "page *" AND POS("PgUp " = KEYS$)) THEN
        %APP_FORM.ENDING = HOW$
    ELSE IF HOW$ = "up" OR HOW$ = "back tab" THEN
        %APP_FORM.PLACE = %APP_FORM.PLACE - 1
    ELSE IF HOW$ = "page up" THEN
        GOSUB GO_BACK_A_PAGE
    ELSE IF POS("," + HOW$ + "," = ",enter,tab,down,pass,page down,") OR MUST_ASK = 0 THEN
        IF HOW$ = "page down" THEN HOW$ = "pass", PASSED_PAGE = %APP_FIELD.PAGE
        %APP_FORM.VISITED = MAX(%APP_FORM.VISITED, %APP_FORM.PLACE)
        %APP_FORM.PLACE = %APP_FORM.PLACE + 1
    FI
    RETURN

GO_BACK_A_PAGE:
    WANTED_PAGE = %APP_FIELD.PAGE - 1
    HOW$ = "tab"
    FOR PLACE = %APP_FORM.PLACE TO %APP_FORM.FIRST STEP -1
        %APP_FIELD = FIELDS$[PLACE]
        IF %APP_FIELD.PAGE >= WANTED_PAGE THEN %APP_FORM.PLACE = PLACE
    NEXT PLACE
    RETURN

! For an element's "before" hook to call when the field does not apply.
SKIP:
    SKIP$ = CGV("APP_SKIPS_FIELD", "Y")
    EXIT
