// A site that plays the old system, with every kind of file that the kit carries, and some that it cannot.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { furlong } from "../../support/command.ts";
import { basic, iplFile, put } from "../backup/site.ts";

export const EVERY_BYTE = Buffer.from(Array.from({ length: 700 }, (_, index) => index % 256));
const LONG_TEXT = "A long line,  with spaces where rows may break. ".repeat(9);

const FORMAT = `
CODE text 6 key required full heading="The ""code"""
TAG text 4 zeros separator
BALANCE number 9.2
SALES number 4.2*3 type=3
OPENED date type=5
SEEN datetime
ACTIVE yesno default="Y"
PHONE phone
`;

const REPORT = `10 FORMAT INCLUDE #CUST
20 PRINT "${LONG_TEXT}"
30 OPEN (1) "CUSTFILE"; READ (1,KEY="C1") #CUST
40 PRINT "Café €",#CUST.BALANCE:"###0.00",#CUST.SALES(3)," ",ATR("#CUST",1,27)
`;

const DATA = `
FORMAT INCLUDE #CUST
DIRECT "CUSTFILE",6,100,64,0,0; OPEN (1) "CUSTFILE"
#CUST.CODE="C00001", #CUST.BALANCE=12.5, #CUST.SALES(3)=2.56
WRITE (1,KEY="C1") #CUST; CLOSE (1)
FOR I=0 TO 599; BYTES$=BYTES$+CHR(MOD(I,256)); NEXT I
DIRECT "BINARY",3,0,700,0,0; OPEN (1) "BINARY"
WRITE RECORD (1,KEY=$008A0A$) BYTES$; WRITE RECORD (1,KEY="K") ""; CLOSE (1)
SORT "KEYS",4,10,0,0; OPEN (1) "KEYS"; WRITE (1,KEY="B"); WRITE (1,KEY="A "); CLOSE (1)
MSORT "PEOPLE",[1:1:2],"NAME":[2:1:5:"D"]+[1:2:1],"TAG":[3:1:1]:"U",0,30,1,0; OPEN (1) "PEOPLE"
WRITE (1) "P1","Ann","x"; WRITE (1) "P2","Bob","y"; CLOSE (1)
TISAM "PARTS",[1:2],[3:2],0,8,1,0; OPEN (1) "PARTS"; WRITE RECORD (1) "AABB"; CLOSE (1)
INDEXED "SLOTS",10,8,1,0; OPEN (1) "SLOTS"; WRITE (1,IND=7) "seven"; CLOSE (1)
SERIAL "LOG",10,20,1,0; OPEN (1) "LOG"; LOCK (1); WRITE RECORD (1) "one"+$00$; WRITE (1) "two"; CLOSE (1)
DIRECT "EMPTY",2,5,4,1,0
ENCRYPT "PLAIN","SECRET.bas",PWD="WORD"
DISABLE 0
DIRECT "KEYS",2,5,8,1,0; OPEN (1) "KEYS"; WRITE (1,KEY="Z") "hidden"; CLOSE (1)
`;

/** Disks 0 and 1 are the shop's, 2 takes the kit and its output, and 3 stands for the data dictionary. */
export function makeOldSite(site) {
  put(site, {
    IPLINPUT: iplFile("d0", "d1", "out", "dictionary"),
    "dictionary/CUST.format": FORMAT,
    "d0/REPORT.bas": REPORT,
    "d0/PLAIN.bas": '100 PRINT "disk 0"\n',
    "d1/PLAIN.bas": '100 PRINT "disk 1"\n',
    "d1/LINKED.bas": '10 FORMAT INCLUDE #LOST\n20 OPEN (1,OPT="LINK") "CUST"; PRINT 1:"#B0"\n',
    "d1/NOTES": EVERY_BYTE,
    "d1/NOTHING": "",
    "d1/TERMINAL": "T0 /dev/tty1\n",
    "d1/folder/inner": "",
  });
  mkdirSync(join(site, "out"));
  basic(site, DATA);
}

/** Takes the guide's steps, and gives all that they print. */
export function runKit(site, answers = "2\n0 1\n") {
  furlong(["move", "kit", "--disk", "2"], site);
  const session = (input) =>
    Object.values(furlong([], site, { input }))
      .slice(0, 2)
      .join("");
  const printed = session(readFileSync(join(site, "FKINSTAL"))) + session(`RUN "FKMOVE"\n${answers}`);
  return printed + session(readFileSync(join(site, "out/FKSCRIPT")));
}

export const REPORT_OUTPUT = `${LONG_TEXT}\nCafé €  12.50 2.56 The "code"\n`;
