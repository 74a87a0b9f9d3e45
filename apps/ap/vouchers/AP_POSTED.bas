! Finds posted vouchers, and answers questions about them.

! In: COMPANY$, VOUCHER, as someone has typed it. Out: %AP_VOUCHER, %CO_ITEM.
FETCH:
    ENTER COMPANY$, VOUCHER, %AP_VOUCHER, %CO_ITEM
    IF MISSING(%AP_VOUCHER, COMPANY$, VOUCHER) THEN REFUSE "No posted voucher has the number " + STR(VOUCHER) + "."
    READ LINK %CO_ITEM, COMPANY$, "AP", VOUCHER
    EXIT

! In: %AP_VOUCHER.
REQUIRE_FREE:
    ENTER %AP_VOUCHER
    IF %AP_VOUCHER.SELECTED_BY = 0 THEN EXIT
    REFUSE "Voucher " + STR(%AP_VOUCHER.NUMBER) + " is selected for payment in batch " + \
        STR(%AP_VOUCHER.SELECTED_BY) + "."

! Opening items made no entries, and the lines of card payments and advances are only memos.
! In: %AP_VOUCHER, %AP_VOUCHER_LINE. Out: IS_CHARGE, whether the line charged its account.
TEST_CHARGE:
    ENTER %AP_VOUCHER, %AP_VOUCHER_LINE, IS_CHARGE
    IS_CHARGE = %AP_VOUCHER_LINE.SOURCE <> "opening" AND %AP_VOUCHER.TYPE <> "card" AND %AP_VOUCHER.TYPE <> "advance"
    EXIT
