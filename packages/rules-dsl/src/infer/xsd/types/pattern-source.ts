// Prints a regular expression. XML Schema's never backtrack, so their authors write `(a+ ?)*`, on which JavaScript's
// would take exponential time. A repetition that the one around it already allows is therefore taken out.

/** The source of one character, or the branches of a group, and its quantifier. */
export interface Piece {
  readonly body: string | readonly (readonly Piece[])[];
  readonly count: string;
}

type Branches = readonly (readonly Piece[])[];

function mayBeEmpty({ body, count }: Piece): boolean {
  return (
    /^(?:[?*]|\{0+\b)/.test(count) || (typeof body !== 'string' && body.some((branch) => branch.every(mayBeEmpty)))
  );
}

/** Branches that match the same texts as a branch, when they are repeated any number of times. */
function whenRepeated(branch: readonly Piece[]): Branches {
  const once = (piece: Piece): Branches => {
    if (!/^[?*+]?$/.test(piece.count)) return [[piece]];
    return typeof piece.body === 'string' ? [[{ ...piece, count: '' }]] : piece.body.flatMap(whenRepeated);
  };
  const [needed, other] = branch.filter((piece) => !mayBeEmpty(piece));
  if (!needed) return branch.flatMap(once);
  return [other ? branch : branch.map((piece) => (piece === needed ? grouped(once(piece)) : piece))];
}

function grouped(branches: Branches): Piece {
  const [[only, more] = [], other] = branches;
  return only && !more && !other ? only : { body: branches, count: '' };
}

function printed(piece: Piece): string {
  const { body, count } = piece;
  if (typeof body === 'string') return body + count;
  if (count !== '*' && count !== '+') return `(?:${sourceOf(body)})${count}`;
  return `(?:${sourceOf(body.flatMap(whenRepeated))})${mayBeEmpty(piece) ? '*' : '+'}`;
}

export const sourceOf = (branches: Branches): string =>
  branches.map((branch) => branch.map(printed).join('')).join('|');
