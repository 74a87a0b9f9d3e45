import { ioKeywords } from "../channels/io-keywords.ts";
import { controlKeywords } from "../control/control-keywords.ts";
import { resetKeywords } from "../control/reset-keywords.ts";
import { errorKeywords } from "../errors/error-keywords.ts";
import { taskControlBlockKeywords } from "../errors/task-control-block.ts";
import { precisionKeywords } from "../numbers/precision-keywords.ts";
import { callKeywords } from "../programs/call-keywords.ts";
import { binaryKeywords } from "../strings/binary-keywords.ts";
import { bitKeywords } from "../strings/bit-keywords.ts";
import { compressionKeywords } from "../strings/compression.ts";
import { textKeywords } from "../strings/text-keywords.ts";
import { taskKeywords } from "../task/task-keywords.ts";
import { arrayKeywords } from "../variables/array-keywords.ts";
import { globalVariableKeywords } from "../variables/global-variables.ts";
import type { Keyword } from "./entry.ts";

export const KEYWORDS: readonly Keyword[] = [
  ...ioKeywords,
  ...controlKeywords,
  ...resetKeywords,
  ...errorKeywords,
  ...taskControlBlockKeywords,
  ...precisionKeywords,
  ...callKeywords,
  ...binaryKeywords,
  ...bitKeywords,
  ...compressionKeywords,
  ...textKeywords,
  ...taskKeywords,
  ...arrayKeywords,
  ...globalVariableKeywords,
];
