// The calc core: arithmetic that is heavy or statutory, and outside formats, which the suite reaches by XCALL.
import type { Register } from "../../runtime/index.ts";
import { registerBankFiles } from "./banking/bank-files.ts";
import { ANY_FILES } from "./host-files.ts";
import { registerPapers } from "./papers/register.ts";
import { registerPasswords } from "./passwords.ts";
import { registerSealing } from "./sealing.ts";
import { registerSplit } from "./split.ts";
import { registerTableInput } from "./tables/table-input.ts";
import { registerTextOutput } from "./tables/text-output.ts";
import { registerTax } from "./tax/xcalls/register.ts";

/** This only names the functions; each loads what it needs on first use. */
export function registerCalcCore(register: Register, siteDirectory?: string, files = ANY_FILES): void {
  registerSplit(register);
  registerPasswords(register);
  registerSealing(register, files);
  registerBankFiles(register);
  registerTableInput(register, files);
  registerTextOutput(register, files);
  registerPapers(register, files);
  registerTax(register, siteDirectory);
}
