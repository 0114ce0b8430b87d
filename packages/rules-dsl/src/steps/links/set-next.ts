// .setNext() and .setRoot(): hand the value to a method of the parent, or of the root.
import type { Frame } from '../../bind/frame.js';
import type { Target } from '../../bind/values/target.js';
import { callMethod } from '../../core.js';
import { Linking } from './link.js';

export class SetNext extends Linking {
  constructor(on: 'parent' | 'root', method: string) {
    super({ on, kind: 'method', member: method });
  }

  protected hand({ element, value }: Frame, target: Target): boolean {
    return target.change(element, this.doing, () => callMethod(target.value, this.link.member, [value]), value);
  }
}
