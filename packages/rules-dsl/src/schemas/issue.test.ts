import { expect, test } from 'vitest';
import { z } from 'zod';
import { create, defineRules, fromSchema } from '../index.js';

let last = '';
const remembering = z.string().refine((value) => {
  last = value;
  return true;
});

class Login {
  password = '';
}

function messagesFor(error, text = 'hunter2') {
  const password = remembering.min(30, { error });
  return [fromSchema('c', z.object({ password })), defineRules({ c: create(Login).props({ password }) })].map(
    (rules) => rules.safeParse(`<c password="${text}"/>`).diagnostics[0].message,
  );
}

test.each([
  ['a parameter', ({ input }) => `got ${input}`],
  ['rest parameters', (...args) => `got ${args[0].input.slice(0, 3)}`],
  ['a default parameter', (issue = {}) => ({ message: `got ${JSON.stringify(issue.input)}` })],
  ['a copy of the issue', (...args) => `got ${Object.values({ ...args[0] })}`],
  ['a variable', () => `got ${last}`],
])('what an error function makes of a secret through %s is withheld', (_how, error) => {
  for (const message of messagesFor(error)) expect(message).not.toMatch(/got|hun/);
});

test('a message that owes nothing to the secret is shown', () => {
  for (const message of [...messagesFor('too short', 'o'), ...messagesFor(() => 'too short')])
    expect(message).toContain('too short');
});
