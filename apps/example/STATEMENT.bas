! Stores a few customers and their invoices in keyed files, then prints one customer's statement.
! In: ARG(1), the customer's code; C100 if there is none.

CUSTOMER: IOLIST NAME$, CITY$
INVOICE: IOLIST CUSTOMER_CODE$, INVOICE_NUMBER$, INVOICE_DAY, DESCRIPTION$, AMOUNT

PRECISION 14
TAX_RATE = .0825
MONEY$ = "###,##0.00-"
WANTED_CODE$ = "C100"
IF ARGC > 1 THEN WANTED_CODE$ = ARG(1)

GOSUB OPEN_FILES
GOSUB STORE_SAMPLES
GOSUB PRINT_STATEMENT
END

OPEN_FILES:
    DIRECT "CUSTOMERS", 4, 0, 64, 0, 0, ERR=*NEXT
    MSORT "INVOICES", [1:1:4] + [2:1:6], 0, 96, 0, 0, ERR=*NEXT
    CUSTOMER_FILE = UNT
    OPEN (CUSTOMER_FILE) "CUSTOMERS"
    INVOICE_FILE = UNT
    OPEN (INVOICE_FILE) "INVOICES"
    RETURN

STORE_SAMPLES:
    TRANSACTION BEGIN
    WRITE (CUSTOMER_FILE, KEY="C100") "Harbor Street Bakery", "Portland"
    WRITE (CUSTOMER_FILE, KEY="C200") "Juniper Hardware", "Boise"
    WRITE (INVOICE_FILE) "C100", "001041", DTN("2026-01-12", "YYYY-MM-DD"), "Flour, 40 sacks", 1180
    WRITE (INVOICE_FILE) "C200", "001042", DTN("2026-01-15", "YYYY-MM-DD"), "Shelving", 642.1
    WRITE (INVOICE_FILE) "C100", "001057", DTN("2026-02-03", "YYYY-MM-DD"), "Oven repair", 386.5
    WRITE (INVOICE_FILE) "C100", "001063", DTN("2026-02-09", "YYYY-MM-DD"), "Credit: 2 sacks damp", -59
    COMMIT
    RETURN

PRINT_STATEMENT:
    READ (CUSTOMER_FILE, KEY=WANTED_CODE$, DOM=NO_SUCH_CUSTOMER) IOL=CUSTOMER
    PRINT "Statement for ", NAME$, ", ", CITY$
    PRINT
    PRINT "Invoice", @(9), "Date", @(22), "Description", @(48), "Amount", @(62), "Tax", @(69), "Balance"

    ! A READ of part of a key finds no record, but stops just before the first one that starts so.
    READ (INVOICE_FILE, KEY=WANTED_CODE$, DOM=*NEXT)
    WHILE 1
        READ (INVOICE_FILE, END=*BREAK) IOL=INVOICE
        IF CUSTOMER_CODE$ <> WANTED_CODE$ THEN BREAK
        TAX = ROUND(AMOUNT * TAX_RATE, 2)
        BALANCE = BALANCE + AMOUNT + TAX
        PRINT INVOICE_NUMBER$, @(9), NTD(INVOICE_DAY, "DD Mon YYYY"), @(22), DESCRIPTION$,
        PRINT @(44), AMOUNT:MONEY$, TAX:MONEY$, BALANCE:MONEY$
    WEND

    PRINT
    PRINT @(22), "Balance due", @(65), BALANCE:"$" + MONEY$
    RETURN

NO_SUCH_CUSTOMER:
    PRINT "There is no customer ", WANTED_CODE$, "."
    RELEASE 1
