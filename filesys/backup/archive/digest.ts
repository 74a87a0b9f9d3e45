import type * as Crypto from "node:crypto";
import { createRequire } from "node:module";

/** Loading node:crypto would slow the start of every command. */
export function newDigest(): Crypto.Hash {
  return (createRequire(import.meta.url)("node:crypto") as typeof Crypto).createHash("sha256");
}
