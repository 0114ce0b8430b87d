import { type $ZodRawIssue, config } from 'zod/v4/core';
import { originalOf } from './running/copy.js';
import { isFixedText, messageOf } from './zod/internals.js';

/** What a refinement may put in an issue's `params`. */
export interface IssueParams {
  /** The diagnostic's code, in place of `validation`. */
  readonly code?: string;
  /** What to write instead. */
  readonly help?: string;
  /** A warning does not fail the load. It counts only in `.validate()`. */
  readonly severity?: 'error' | 'warning';
  /** The other place involved, by a path from the value that the refinement was given. */
  readonly related?: { readonly path: readonly PropertyKey[]; readonly message: string };
}

/** One of zod's issues. */
export interface Issue {
  readonly code: string;
  readonly path: readonly PropertyKey[];
  readonly params: IssueParams;
  /** The layer or check that raised it, for `Schema.owns`. */
  readonly source: unknown;
  /** Set if it is about the key of a record's item, and not its value. */
  readonly isKey: boolean;
  /** Whether its message may have been made of the value. A fixed text or one of zod's own is not. Like `message`, it may run the user's code. */
  readonly mayQuote: boolean;
  /** It may run the user's code, so it is called only for an issue that is reported. */
  message(): string;
}

/** An issue from the raw one, which still says which check raised it. */
export function issueOf(raw: $ZodRawIssue): Issue {
  return {
    code: raw.code,
    path: raw.path ?? [],
    get mayQuote() {
      return mayQuote(raw);
    },
    params: (raw.code === 'custom' && raw.params) || {},
    source: originalOf(raw.inst),
    isKey: raw.code === 'invalid_key' || 'isKey' in raw,
    message() {
      // For a key, zod's own words say less than those of the key's schema.
      const inner = raw.code === 'invalid_key' ? raw.issues.map(({ message }) => message).join('; ') : undefined;
      return messageOf(raw, inner || undefined);
    },
  };
}

function mayQuote(raw: $ZodRawIssue): boolean {
  const owners = [raw.inst, Reflect.get(raw, 'schema')] as ({ _zod?: { def?: { error?: unknown } } } | undefined)[];
  const maps = [...owners.map((owner) => owner?._zod?.def?.error), config().customError];
  return (
    raw.message !== undefined ||
    /^(?:unrecognized_keys|invalid_key)$/.test(raw.code) ||
    maps.some((map) => typeof map === 'function' && !isFixedText(map) && mayKnow(map as ErrorMap, raw.input))
  );
}

type ErrorMap = (issue: object) => string | { readonly message: string } | null | undefined;

/** Whether an error map looks at its issue, or knows the value without that. It is tried on an issue that holds nothing. */
function mayKnow(map: ErrorMap, input: unknown): boolean {
  if (Object(input) === input) return true;
  let hasLooked = false;
  // Whatever is done to a proxy, the trap is first looked up in its handler.
  const handler = new Proxy(
    {},
    {
      get() {
        hasLooked = true;
      },
    },
  );
  try {
    const said = map(new Proxy({}, handler));
    const text = typeof said === 'string' ? said : (said?.message ?? '');
    return hasLooked || (input !== undefined && input !== '' && text.includes(String(input)));
  } catch {
    return true;
  }
}
