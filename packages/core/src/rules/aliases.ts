/** One name or several. */
export type Names = string | readonly string[];

/** The properties for those names. A `null` or a missing one means that the name is ignored. */
export type PropertyNames = string | null | readonly (string | null | undefined)[];

/** Pairs names with properties. `null` stands for an ignored name. */
export function aliasesOf(names: Names = [], properties: PropertyNames = []): Map<string, string | null> {
  const targets = [properties].flat();
  return new Map([names].flat().map((name, i) => [name, targets[i] ?? null]));
}
