! Writes as many records as its argument says, in scattered order. Each holds its own key.
COUNT = NUM(ARG(1))
DIRECT "STOCK", 7, 0, 64, 0, 0
OPEN (1) "STOCK"
FOR I = 1 TO COUNT
  ID$ = STR(MOD(I * 7919, COUNT):"0000000")
  WRITE (1, KEY=ID$) "ITEM " + ID$ + " IS ON THE SHELF"
NEXT I
