// Looks into an element that has waited for its end tag.
import type { OpenElement } from '../../core.js';
import type { Frame } from '../frame.js';

/** The child elements of a held element, by name. */
export function childrenOf({ graph, mapping }: Frame, element: OpenElement): Map<string, OpenElement[]> {
  const children = new Map<string, OpenElement[]>();
  for (const held of element.held?.content ?? []) {
    if ('text' in held) continue;
    const child = graph.digester.dispatcher.peek(held, element);
    const name = mapping.names.namesOf(child)[0] as string;
    if (!children.get(name)?.push(child)) children.set(name, [child]);
  }
  return children;
}

/** Says why a child's text has no value, for one that will be skipped and so never be read aloud. */
export function reportVariablesIn({ run, element, graph }: Frame, child: OpenElement): undefined {
  run.element = child;
  try {
    const text = (child.held?.content ?? []).map((each) => ('text' in each ? each.text : '')).join('');
    graph.digester.dispatcher.substitute(text, undefined);
  } finally {
    run.element = element;
  }
  return undefined;
}
