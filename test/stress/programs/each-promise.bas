! Reaches each point at which data is promised to be on disk. A write to MARKS goes straight to the host, so a trace of
! system calls shows where the program had got to.
DIRECT "FIRST", 1, 0, 10, 0, 0
DIRECT "SECOND", 1, 0, 10, 1, 0
TEXT "MARKS", 0, 0
OPEN (1) "FIRST"
OPEN (2) "SECOND"
OPEN (9, OPT="TEXT") "MARKS"
WRITE (9) "defined"
WRITE (1, KEY="A") "a"; CLOSE (1); WRITE (9) "closed"
OPEN (1) "FIRST"
TRANSACTION BEGIN; WRITE (1, KEY="B") "b"; COMMIT; WRITE (9) "committed"
TRANSACTION BEGIN; WRITE (1, KEY="C") "c"; WRITE (2, KEY="C") "c"; COMMIT; WRITE (9) "spanned"
WRITE (1, KEY="D") "d"; PRINT "shown"; WAIT 0
WRITE (1, KEY="E") "e"; WAIT .01; WRITE (9) "waited"
WRITE (1, KEY="F") "f"; SYSTEM "echo hosted"
WRITE (1, KEY="G") "g"
