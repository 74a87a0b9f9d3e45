import { homedir } from "node:os";
import { join } from "node:path";

/** Holds only what saves time, and may be deleted whenever the user likes. */
export function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "furlong");
}
