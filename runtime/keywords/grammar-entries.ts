// Descriptions of the statements and operators that are part of the grammar, and so have no implementation here.
import type { Description } from "./entry.ts";

export const GRAMMAR_ENTRIES: readonly Description[] = [
  {
    syntax: "LET target = value [, target = value]...",
    summary: "Assigns, left to right. LET may be left out; `A[ALL]=B[ALL]` copies an array, and `N=:+1` is `N=N+1`.",
  },
  {
    syntax: "DIM name[[low:]high, ...] | name$(length [, fill$]) | name$[[low:]high, ...][(length [, fill$])]",
    summary: "Makes arrays of up to three dimensions, or strings of a given length. `DIM A[0]` frees an array.",
  },
  {
    syntax: "IF condition [THEN] statements [ELSE statements] [FI]",
    summary: "Runs one branch; each reaches to its ELSE, its FI or the end of the line. Any number but 0 is true.",
  },
  {
    syntax: "IF condition THEN ... [ELSE IF condition THEN ...] [ELSE ...] FI",
    summary: "In source without line numbers, a THEN that ends its line starts a block of lines.",
    addition: true,
  },
  {
    syntax: "FOR counter = first TO limit [STEP step]",
    summary: "Repeats up to NEXT. The limit is included, and is tested at NEXT, so the body always runs once.",
  },
  { syntax: "NEXT [counter]", summary: "Steps the innermost FOR loop." },
  { syntax: "WHILE condition", summary: "Repeats up to WEND for as long as the condition is true." },
  { syntax: "WEND", summary: "Goes back to the innermost WHILE." },
  {
    syntax: "ON selector GOTO line0, line1...",
    summary: "Goes to the line at that place, counting from 0; the ends take what lies beyond.",
  },
  { syntax: "ON selector GOSUB line0, line1...", summary: "The same, for subroutines." },
  {
    syntax: "DEF FNname(parameters) = result",
    summary: "Defines a function for this program. Its parameters are ordinary variables, which each use sets.",
  },
  {
    syntax: "DEF FNname(parameters) ... RETURN result ... FNEND",
    summary: "Defines a function of several lines, whose parameters are its own.",
    addition: true,
  },
  {
    syntax: "FN name(values)",
    summary: "Uses a function that DEF defines; it is written as one word, `FNTAX(AMOUNT)`.",
  },
  {
    syntax: "IOLIST items",
    summary: "Names a list of items for IOL= in other directives. Running the line does nothing.",
  },
  { syntax: "TABLE hexDigits", summary: "Holds a mask byte and a translation table, for TBL=." },
  { syntax: "REM text", summary: "A remark, to the end of the line. So is whatever follows `!`." },
  {
    syntax: "LIKE pattern$",
    summary: "Compares a string with a pattern: `*` is any run, `?` any character, `[A-F]` one of a set.",
  },
  {
    syntax: "ALL character$",
    summary: 'After `=`, tests whether a string holds only that character: `IF A$=ALL "0"`.',
  },
];
