// What the steps that hand a value on have in common.

import type { Frame } from '../../bind/frame.js';
import type { Target } from '../../bind/values/target.js';
import { Member, RuleError } from '../../core.js';
import type { Draft, Link } from '../../mapping/mapping.js';
import type { Actions, Compiler, LinkStep } from '../../nodes/node.js';

export abstract class Linking implements LinkStep {
  readonly link: Link;
  /** What a message says was being done. */
  protected readonly doing: string;

  constructor(link: Link) {
    this.link = link;
    this.doing = link.kind === 'property' ? `filling "${link.member}"` : `${link.member}()`;
  }

  /** Hands the frame's value on. Gives false, or throws, if that fails. */
  protected abstract hand(frame: Frame, target: Target): boolean;

  compile(mapping: Draft, _compiler: Compiler): Actions {
    const { link } = this;
    const member = link.kind === 'property' ? link.member : undefined;
    const isText = mapping.makes === 'text';
    mapping.links.push(link);
    return {
      attach: (frame) => {
        const { graph, element } = frame;
        const target = link.on === 'root' ? graph.targetOf(graph.digester.getRoot()) : frame.owner;
        if (target?.isMissing) return;
        try {
          if (!target) throw new RuleError('there is no object around it');
          if (!this.hand(frame, target)) frame.leaveGap();
        } catch (cause) {
          graph.run.failed(element, cause, this.doing);
          frame.leaveGap();
        }
        if (link.on === 'parent' && target && (isText || frame.value === null || typeof frame.value !== 'object'))
          note(frame, member === '*' ? frame.key?.text : member, target);
      },
    };
  }
}

/** An object has an origin of its own. That of a single value is noted in the object that gets it. */
function note(frame: Frame, property: string | undefined, target: Target): void {
  const { run, element, value, attribute } = frame;
  // A transform may have made it of a whole object.
  if (frame.hasOrigin && Member.secretsIn(frame.target?.value).length > 0) run.secrecy.mark(element, undefined, true);
  const kind = property !== undefined && target.givenAt(property) ? 'value' : 'item';
  target.note(property, value, { element: frame.holder.element, attribute }, kind);
}
