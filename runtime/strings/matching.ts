// The comparisons =ALL and LIKE.

export function isAll(text: string, sample: string): boolean {
  return text === sample.slice(0, 1).repeat(text.length);
}

/**
 * `*` matches any run, `?` any one character, and `[A-FX]` one of a set. The shorter side counts as padded with
 * spaces. Backing up only to the last `*` keeps the work in proportion to the two lengths, as a regular expression
 * would not.
 */
export function isLike(text: string, pattern: string): boolean {
  const parts = pattern.match(/\[[^][^\]]*\]|[^]/g) ?? [];
  let part = 0;
  let at = 0;
  let afterStar = -1;
  let starEnd = 0;
  while (part < parts.length || at < text.length) {
    if (parts[part] === "*") {
      afterStar = ++part;
      starEnd = at;
    } else if (matches(parts[part] ?? " ", text[at] ?? " ")) {
      part++;
      at++;
    } else if (afterStar >= 0 && starEnd < text.length) {
      part = afterStar;
      at = ++starEnd;
    } else return false;
  }
  return true;
}

function matches(part: string, character: string): boolean {
  if (part.length === 1) return part === "?" || part === character;
  const members = part.slice(1, -1).match(/[^]-[^]|[^]/g)!;
  return members.some((member) => character >= member[0]! && character <= member.at(-1)!);
}
