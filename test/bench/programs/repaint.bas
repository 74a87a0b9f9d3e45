! Changes every cell of an 80 by 24 screen, 1000 times for each key pressed, and shows each picture.
PRINT 'CS', 'EE', "ready",
WHILE 1
  INPUT (0,SIZ=1) *
  FOR PICTURE = 1 TO 1000
    DIM ROW$(80, CHR(65 + MOD(PICTURE, 26)))
    FOR ROW = 0 TO 23
      PRINT @(0,ROW), ROW$,
    NEXT ROW
    PRINT 'PB',
  NEXT PICTURE
  PRINT @(0,0), "done",
WEND
