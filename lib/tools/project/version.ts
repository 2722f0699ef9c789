/** The build fills this in from package.json. */
declare const MATCHWRIGHT_VERSION: string

export const version = MATCHWRIGHT_VERSION
