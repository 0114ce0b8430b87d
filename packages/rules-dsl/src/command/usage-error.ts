/** A wrong call of the command. */
export class UsageError extends Error {}
