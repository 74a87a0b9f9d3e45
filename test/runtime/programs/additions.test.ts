import { expect, test } from "vitest";
import { run } from "../../support/basic.ts";

const INDEXED = 'INDEXED "F", 5, 8, 0, 0\nOPEN (1) "F"\nWRITE RECORD (1, IND=3) "x" + DIM(7, $00$)\nCLOSE (1)\n';

test.each([
  ['LOAD SOURCE "P", A$[ALL]\nPRINT NEA("A$", 1), A$[2]', " 200007 GOTO 00005\n"],
  ['DIM A$[1]\nA$[1] = "PRINT 5"\nSAVE SOURCE "NEW", A$[ALL]\nRUN "NEW"', " 5\n"],
  ['LOAD SOURCE "P", A$[ALL]\nRENUMBER SOURCE A$[ALL]\nPRINT A$[2]', "00020 GOTO 00010\n"],
  ['DIM A$[1]\nSAVE SOURCE "P", A$[ALL], ERR=*NEXT\nPRINT ERRCAUSE', "P: the program is empty\n"],
  ['CALL "::A", ERR=*NEXT\nPRINT ERRCAUSE\nEND\nA: X = NUM(STR(1 / 0), ERR=B)\nB: EXIT ERR', "division by zero\n"],
  ['EXECUTE "99999 END", ERR=*NEXT\nPRINT ERR', " 21\n"],
  ["PRINT INTERACTIVE", " 0\n"],
  ["INTERACTIVE = 7\nPRINT INTERACTIVE", " 7\n"],
  ['PRINT "[", TASKINFO("G0", "USER"), "]"', "[]\n"],
  [
    'DIM N$[1]\nN$[1] = "BY"\nMSORT "F", N$[1](1, 1):[1:1:4], 0, 9, 0, 0\nOPEN (1) "F"\nREAD (1, SRT="B", END=*NEXT)',
    "",
  ],
  [`${INDEXED}COPY FILE "F", "G"\nOPEN (1) "G"\nREAD RECORD (1, IND=3) A$\nPRINT HTA(A$)`, "7800000000000000\n"],
  [`${INDEXED}RESIZE FILE "F", 0, 4, 4\nOPEN (1) "F"\nREAD RECORD (1, IND=3) A$\nPRINT HTA(A$)`, "78000000\n"],
])("%s", (source, output) => {
  expect(run(source, { files: { P: "5 x=1\n7 goto 5\n" } })).toMatchObject({ output, message: "" });
});

test.each([
  ['RESIZE FILE "F", 0, 3, 8', 2],
  ['OPEN (1) "F"\nRESIZE FILE "F", 0, 9, 8', 0],
  ['TRANSACTION BEGIN\nRESIZE FILE "F", 0, 9, 8', 61],
  ['COPY FILE "F", "MAIN.bas"', 12],
  ['COPY FILE "MAIN.bas", "F"', 12],
  ['RESIZE FILE "MAIN.bas", 0, 9, 8', 17],
])("%s is error %i", (source, error) => {
  expect(run(INDEXED + source).error).toBe(error);
});

test("an empty argument counts as set, both ways, under PRM VAR-NOTSET-ERR", () => {
  const source = 'CALL "::A", "", B$\nPRINT B$, "."\nEND\nA: ENTER A$, B$\nPRINT A$,\nEXIT';
  expect(run(source, { flags: ["VAR-NOTSET-ERR"] }).output).toBe(".\n");
});
