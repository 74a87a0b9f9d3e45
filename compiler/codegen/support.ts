/** The functions that generated code calls by name. The runtime supplies them. */
// prettier-ignore
export const SUPPORT_NAMES = [
  "add", "addWhole", "subtract", "multiply", "divide", "power", "compare", "wholeNumber",
  "limitLength", "substring", "replaceSubstring", "isLike", "isAll",
  "asNumber", "asString", "addEither", "compareEither",
  "missingArray", "dimensionArray", "dimensionString", "copyArray", "checkSet", "markSet",
  "beginFor", "endFor", "beginWhile", "endWhile", "leaveWhile",
  "descend", "ascend", "callBlockFunction", "returnFromFunction", "endFunction", "endProgram", "endAside",
  "setTrap", "clearTrap", "fail",
  "applyMask", "readArray", "writeArray", "writeEither", "verifyLength", "verifyNumber", "refuseAnswer",
] as const;

export type Support = Readonly<Record<(typeof SUPPORT_NAMES)[number], (...operands: never[]) => unknown>>;
