import { relative } from "node:path";

/** A file's path as messages give it. */
export function displayed(path: string): string {
  const nearby = relative("", path);
  return nearby.startsWith("..") ? path : nearby;
}
