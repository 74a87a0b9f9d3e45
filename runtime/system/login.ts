import { userInfo } from "node:os";

/** In a container the user may have a number and no name. */
export function login(): string {
  try {
    return userInfo().username;
  } catch {
    return process.env.LOGNAME ?? String(process.getuid?.() ?? "");
  }
}
