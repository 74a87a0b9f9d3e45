// Filled in by the build.
declare const FURLONG_VERSION: string;
declare const FURLONG_BUILD: string;

export const VERSION = FURLONG_VERSION;
/** A hash of the bundle. */
export const BUILD = FURLONG_BUILD;
