// A catchall of objects: the value goes to the parent's property of the element's own name.
import type { Frame } from '../../bind/frame.js';
import type { Target } from '../../bind/values/target.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Compiler } from '../../nodes/node.js';
import { Linking } from './link.js';

export class IntoOther extends Linking {
  constructor() {
    super({ on: 'parent', kind: 'property', member: '*' });
  }

  override compile(mapping: Draft, compiler: Compiler): Actions {
    return {
      ...super.compile(mapping, compiler),
      key(frame) {
        const { element, owner } = frame;
        const text = mapping.names.namesOf(element)[0] as string;
        frame.key = { element, attribute: undefined, text };
        // A field that is written in another way keeps its property.
        if (text !== '__proto__' && !owner?.input?.fields?.has(text)) return;
        element.watcher?.unmatched(element);
        frame.skip();
      },
    };
  }

  protected hand({ element, value, key }: Frame, target: Target): boolean {
    const name = key?.text as string;
    const object = target.value as Record<string, unknown>;
    const catchall = target.input?.catchall;
    if (!(catchall?.isComposite && catchall.collection)) {
      target.claim(element, name);
      object[name] = value;
    } else if (Object.hasOwn(object, name)) (object[name] as unknown[]).push(value);
    else object[name] = [value];
    return true;
  }
}
