export const ExitStatus = {
  success: 0,
  /** An untrapped BASIC error, or errors found. */
  failure: 1,
  /** Bad usage or configuration. */
  usage: 2,
} as const;
