// group(): an element that makes no object. What is in it goes to the object around it.
import { declaredBy } from '../../mapping/declarations.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Compiler, Maker } from '../../nodes/node.js';

export class Group implements Maker {
  readonly name: string = 'group';

  refuses(method: string): boolean {
    return method === 'link';
  }

  compile(mapping: Draft, { around }: Compiler): Actions {
    mapping.input = around;
    if (around) mapping.declarations = declaredBy(around, mapping.names);
    return {};
  }
}
