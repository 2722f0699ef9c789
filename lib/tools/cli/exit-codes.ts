/** The command ran, and what it checked is not in order. */
export const CHECK_FAILED = 1

/** The command could not do its work. */
export const BAD_INPUT = 2
