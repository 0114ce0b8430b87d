// An item of a list with a `preprocess` around it. The function may be meant for the text, so that is what the list gets.
import type { Frame } from '../../bind/frame.js';
import type { Target } from '../../bind/values/target.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Compiler } from '../../nodes/node.js';
import { Into } from './into.js';

export class IntoAsText extends Into {
  override compile(mapping: Draft, compiler: Compiler): Actions {
    return {
      ...super.compile(mapping, compiler),
      value: (frame) => frame.keep(this, frame.text(mapping.fields[0]?.find('', undefined))),
    };
  }

  protected override hand(frame: Frame, target: Target): boolean {
    // An item that is nil has no text.
    if (frame.value !== null) frame.value = frame.kept(this);
    return super.hand(frame, target);
  }
}
