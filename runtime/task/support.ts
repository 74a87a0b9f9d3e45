// The functions that generated code calls by name.
import type { Support } from "../../compiler/index.ts";
import { readArray, writeArray, writeEither } from "../channels/items.ts";
import { refuseAnswer, verifyLength, verifyNumber } from "../channels/verification.ts";
import { endProgram } from "../control/ending.ts";
import { ascend, callBlockFunction, descend, endFunction, returnFromFunction } from "../control/functions.ts";
import { beginFor, beginWhile, endFor, endWhile, leaveWhile } from "../control/loops.ts";
import { wholeNumber, limitLength } from "../errors/checks.ts";
import { clearTrap, fail, setTrap } from "../errors/trapping.ts";
import { add, addWhole, compare, divide, multiply, power, subtract } from "../numbers/arithmetic.ts";
import { applyMask } from "../numbers/task-text.ts";
import { endAside } from "../programs/asides.ts";
import { isAll, isLike } from "../strings/matching.ts";
import { replaceSubstring, substring } from "../strings/substrings.ts";
import { copyArray, dimensionArray, dimensionString, missingArray } from "../variables/dimensioning.ts";
import { addEither, asNumber, asString, compareEither } from "../variables/either-type.ts";
import { checkSet, markSet } from "../variables/unset.ts";

// prettier-ignore
export const SUPPORT: Support = {
  add, addWhole, subtract, multiply, divide, power, compare, wholeNumber,
  limitLength, substring, replaceSubstring, isLike, isAll,
  asNumber, asString, addEither, compareEither,
  missingArray, dimensionArray, dimensionString, copyArray, checkSet, markSet,
  beginFor, endFor, beginWhile, endWhile, leaveWhile,
  descend, ascend, callBlockFunction, returnFromFunction, endFunction, endProgram, endAside,
  setTrap, clearTrap, fail,
  applyMask, readArray, writeArray, writeEither, verifyLength, verifyNumber, refuseAnswer,
};
