/**
 * Stricter checks, which code that compiles without them may fail. Turn one on for a whole project with
 * `declare module 'ts-digester' { interface Checks { literals: true } }`.
 *
 * `literals`: `.props()` and its kin demand a schema for a field whose type is a union of literals or an enum.
 *
 * `links`: a node with an object around it needs `.setNext()`, `.into()`, `.setTop()` or `.setRoot()`, or else `.unlinked()`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface Checks {}
