// What someone who comes from another language is likely to type, and what to write in its place.

const HABITS: readonly (readonly [written: RegExp, hint: string])[] = [
  [/^(END ?IF)\b/, "an IF ends with FI"],
  [/^END ?WHILE\b/, "a WHILE ends with WEND"],
  [/^(QUIT|BYE)$/, "RELEASE ends the task"],
  [/!=/, "write <> for not equal, since ! starts a comment"],
  [/==/, "one = compares"],
  [/[\w$%)\]] *[-+*/]=/, "write the variable twice, as in TOTAL = TOTAL + 1"],
  [/&&|\|\|/, "write AND and OR"],
  [/\b(LEFT|MID|RIGHT)\$ *\(/, "a substring is written TEXT$(start, length)"],
  [/[\w)] +MOD +[\w(]/, "a remainder is written MOD(dividend, divisor)"],
  [/^(LET +)?[A-Z]\w* *= *""$/, "the name of a string ends in $"],
  [/\.\w+-[#%]/, "an element's name may hold a hyphen, so put a space before the minus"],
];

/** For a line that cannot be parsed. */
export function hintAtHabit(text: string): string | undefined {
  const code = text
    .replace(/"[^"]*"/g, '""')
    .replace(/!(?!=).*/s, "")
    .trim()
    .toUpperCase();
  return HABITS.find(([written]) => written.test(code))?.[1];
}
