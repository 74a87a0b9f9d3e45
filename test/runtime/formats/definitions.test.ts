import { describe, expect, test } from "vitest";
import { run } from "../../support/basic.ts";
import { withFormat } from "./support.ts";

describe("a faulty format", () => {
  test.each([
    ["A text 1\nB txet 5", 2, '"txet" is not a kind of element; did you mean text?', "#F.B"],
    ["A text 1\n\n  heding=x", 3, '"heding" is not an attribute; did you mean heading?', "#F.A"],
    ["A text 1\na text 2", 2, "A is already defined, on line 1", "#F.A"],
    ["A text", 1, "needs a size", "#F.A"],
    ["A text 2.1", 1, "text has no decimals", "#F.A"],
    ["A number 10,2", 1, "must look like 20, 10.2 or 10.2*4", "#F.A"],
    ["A number 4*0", 1, "from 1 to 999 occurrences", "#F.A"],
    ["A number 2.2", 1, "does not fit", "#F.A"],
    ["A number 5 type=8", 1, "the size of numeric type 8", "#F.A"],
    ["A number 5 type=16", 1, "from 0 to 15", "#F.A"],
    ["A date type=4", 1, "the date types are 1, 2, 3, 5, 6, 7, 8", "#F.A"],
    ["A date 10", 1, "always has 6 bytes", "#F.A"],
    ["A date default=01/02/2024", 1, "a date is YYYY-MM-DD or today", "#F.A"],
    ["A number 2 default=100", 1, 'cannot hold its default, "100"', "#F.A"],
    ["A number 2 valid=9..1", 1, "one of its valid values", "#F.A"],
    ["A text 1 valid=AB", 1, "one of its valid values", "#F.A"],
    ["A number 2 upper", 1, "a number element cannot have upper", "#F.A"],
    ['A text 1 help="oops', 1, "a quote is opened and never closed", "#F.A"],
    ["A text 1 help=a\n help=b", 2, "help is given twice", "#F.A"],
    ["A text 1 key=yes", 1, "key takes no value", "#F.A"],
    ["A text 1 help", 1, "help needs = and a value", "#F.A"],
    ["A text 40000*2", 1, "a record may have 65000 bytes", "#F.A"],
    ["required\nA text 1", 1, "required must follow an element", "#F"],
    ["# the key\nA text 1", 1, "a comment starts with !", "#F"],
    ["! nothing", 1, "needs at least one element", "#F"],
    ["A text 1 help=\xe6\x97\xa5", 1, "cannot be used in BASIC", "#F"],
  ])("%j is refused at line %i", (definition, line, cause, element) => {
    const files = { "F.format": definition };
    const { output, error, message } = run("10 FORMAT INCLUDE #F, ERR=20\n20 PRINT DNE; FORMAT INCLUDE #F", { files });
    expect([error, output.trim()]).toEqual([169, element]);
    expect(message).toContain(`F.format:${line}: `);
    expect(message).toContain(cause);
  });
});

describe("a definition", () => {
  const clean = '! Parts\nKEY text 4 key heading="Pièce ""A""!"\nTYPE number 6.2*2\n  default=1.5\n';
  const utf8 = (text: string) => Buffer.from(text);

  test.each([
    ["as written", utf8(clean)],
    ["with CRLF and a byte-order mark", utf8(`\ufeff${clean.replaceAll("\n", "\r\n")}`)],
    ["in UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["in Windows-1252", Buffer.from(clean, "latin1")],
    ["indented, with tabs", utf8(clean.replaceAll("\n", "\n\t").replace(" text ", "\ttext\t"))],
    [
      "in other cases and spacing",
      utf8(clean.replace("TYPE number 6.2*2", "type NUMBER 6.2 * 2").replace("=1", " = 1")),
    ],
    ["with curly quotes", utf8(clean.replace('"Pièce ""A""!"', '“Pièce "A"!”'))],
  ])("reads the same %s", (_form, file) => {
    const expression = 'ATR("#F.KEY",0,27),#F,#F.TYPE(2)';
    expect(withFormat("", expression, "FORMAT DEFAULT #F", { files: { "F.format": file } })).toBe(
      'Pièce "A"!      1.50  1.50 1.5',
    );
  });
});

describe("a faulty link", () => {
  test.each([
    ["fiel = X", 173, 1, 'no setting "fiel"; did you mean file?'],
    ["file = X\nfile = Y", 173, 2, "there is already a file"],
    ["type = heap", 173, 1, "the types are msort, tisam, direct, indexed"],
    ["records = many", 173, 1, "records must be a whole number"],
    ["key = A B", 173, 1, 'expected the end of the line, but found "B"'],
    ["key = A\nsort S = NAMES", 174, 2, "has no element NAMES; did you mean NAME?"],
    ["key = LIST", 174, 1, "LIST has occurrences"],
    ["key = NAME + NAME", 174, 1, "a key may have 144 bytes"],
    ["", 174, 1, "the link needs a key"],
    ["type = indexed\nkey = A", 174, 2, "an indexed file has no keys"],
  ])("%j is error %i at line %i", (link, code, line, cause) => {
    const files = { "F.format": "A text 1\nNAME text 100\nLIST text 1*2", "F.link": link };
    const { error, message } = run('OPEN (1, OPT="DLINK|CREATE") "F"', { files });
    expect(error).toBe(code);
    expect(message).toContain(`F.link:${line}: `);
    expect(message).toContain(cause);
  });
});
