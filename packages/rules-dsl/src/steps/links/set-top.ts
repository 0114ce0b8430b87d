// .setTop(): hands the parent to a method of the object.
import type { Frame } from '../../bind/frame.js';
import type { Target } from '../../bind/values/target.js';
import { callMethod } from '../../core.js';
import { Linking } from './link.js';

export class SetTop extends Linking {
  constructor(method: string) {
    super({ on: 'child', kind: 'method', member: method });
  }

  protected hand(frame: Frame, parent: Target): boolean {
    // An element that is nil has no object to call.
    if (frame.value === null && frame.mapping.isNillable) return true;
    return parent.lend(frame, this.doing, () => callMethod(frame.value, this.link.member, [parent.value]));
  }
}
