// Finds the name that a variable was meant to have, by trying guesses until one works.
import type { Complaint } from './variable.js';

const MOST_TRIES: number = 24;

/** Help for a name that fits nothing. `attempt` gives what is wrong with a name, if anything. */
export function helpFor(name: string, attempt: (name: string) => Complaint | undefined): string | undefined {
  const own = attempt(name);
  const names = new Set([name, ...(own?.guesses?.() ?? [])]);
  let tries = 0;
  for (const guess of names) {
    if (guess === name) continue;
    if (++tries > MOST_TRIES) break;
    const complaint = attempt(guess);
    if (!complaint) return `did you mean ${guess}?`;
    for (const next of complaint.guesses?.() ?? []) names.add(next);
  }
  return own?.help;
}
