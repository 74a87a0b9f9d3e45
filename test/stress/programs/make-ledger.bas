! Arguments: the disk of RIGHT, the number of accounts in each file, and their opening balance.
! An account is its id (3 bytes) and its balance (9 digits), by which it is also sorted.
DISK = NUM(ARG(1))
MSORT "LEFT", [1:3], "BALANCE":[4:9], 0, 12, 0, 0
MSORT "RIGHT", [1:3], "BALANCE":[4:9], 0, 12, DISK, 0
DIRECT "JOURNAL", 12, 0, 40, 0, 0
DIRECT "LOG", 12, 0, 20, DISK, 0
OPEN (1) "LEFT"
OPEN (2) "RIGHT"
FOR ACCOUNT = 0 TO NUM(ARG(2)) - 1
  WRITE RECORD (1) "L" + STR(ACCOUNT:"00") + STR(NUM(ARG(3)):"000000000")
  WRITE RECORD (2) "R" + STR(ACCOUNT:"00") + STR(NUM(ARG(3)):"000000000")
NEXT ACCOUNT
