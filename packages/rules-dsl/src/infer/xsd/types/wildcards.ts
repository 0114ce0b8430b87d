// The namespaces of `any` and `anyAttribute`, and of two of those together.
import { admits } from '../../../mapping/names/wildcard.js';
import type { Wildcard } from '../../../schemas/meta.js';
import type { XsdNode } from '../read/node.js';
import type { Others } from './model.js';

export function othersOf(node: XsdNode): Others {
  const { target } = node.file;
  const written = node.get('namespace') ?? '##any';
  const listed = written.split(/\s+/).filter(Boolean);
  const uris = listed.map((each) => (each === '##targetNamespace' ? target : each === '##local' ? '' : each));
  const namespaces = written === '##any' || (written === '##other' ? { not: [...new Set([target, ''])] } : uris);
  // Asking for them reports what XSD 1.1 has added.
  void node.children;
  return { node, namespaces, process: node.oneOf('processContents', 'strict', 'lax', 'skip') };
}

/** The wildcard for the namespaces that either takes, or that both do. */
export function combined(first: Wildcard, how: 'either' | 'both', second: Wildcard): Wildcard {
  const takes = (uri: string): boolean =>
    how === 'both' ? admits(first, uri) && admits(second, uri) : admits(first, uri) || admits(second, uri);
  const named = [...new Set([first, second].flatMap((each) => (each === true ? [] : 'not' in each ? each.not : each)))];
  // No namespace has a space for its name, so that stands for all those that neither names.
  if (!takes(' ')) return named.filter(takes);
  const not = named.filter((uri) => !takes(uri));
  return not.length === 0 || { not };
}
