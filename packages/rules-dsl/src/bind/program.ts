// Puts the actions of a node's steps in the order of their phases.
import { type Mapping, makesValue } from '../mapping/mapping.js';
import { type Action, type Actions, PHASES, type Phase, type Step } from '../nodes/node.js';

/** All that is done to one element. A step that a node lacks costs nothing. */
export type Program = { readonly [Part in keyof typeof PHASES]: readonly Action[] };

/** Which actions run. It is how a stream changes what happens to an element, without the steps knowing. */
export interface Mode {
  keeps(phase: Phase, step: Step, mapping: Mapping): boolean;
  /** Comes after all others, for an element that has a value. */
  readonly last?: Action;
}

/** How far an element has an object to fill: its own could not be made, or that around it, or it stands for `null`. */
export type Condition = 'sound' | 'failed' | 'objectless' | 'nil';

/** The mode of an ordinary load. */
export const WHOLE: Mode = { keeps: (phase, _step, mapping) => phase !== 'parse' || !mapping.isParsedByParent };

const FILLING: readonly Phase[] = ['attributes', 'otherAttributes', 'defaults', 'remember', 'text', 'complete'];
/** Without an object, as much of an element is checked as can be. */
const RUNS: Readonly<Record<Condition, (phase: Phase) => boolean>> = {
  sound: (phase) => phase !== 'withoutObject' && phase !== 'nil',
  objectless: (phase) => !FILLING.includes(phase) && phase !== 'nil',
  failed: (phase) => ['key', 'lateKey', 'callArguments'].includes(phase),
  nil: (phase) => ['announce', 'key', 'nil', 'lateKey', 'parse', 'result', 'attach'].includes(phase),
};

export function programOf(
  steps: readonly (readonly [Step, Actions])[],
  mapping: Mapping,
  mode: Mode,
  condition: Condition,
): Program {
  const byPhase = new Map<Phase, Action[]>();
  for (const [step, actions] of steps) {
    for (const phase of Object.keys(actions) as Phase[]) {
      const action = actions[phase];
      if (action && RUNS[condition](phase) && mode.keeps(phase, step, mapping))
        byPhase.set(phase, [...(byPhase.get(phase) ?? []), action]);
    }
  }
  const actionsIn = (phases: readonly Phase[]): Action[] => phases.flatMap((phase) => byPhase.get(phase) ?? []);
  const hasValue = condition === 'nil' ? mapping.wraps === undefined : makesValue(mapping) && condition !== 'failed';
  const handOver = actionsIn(PHASES.handOver);
  return {
    make: actionsIn(PHASES.make),
    start: actionsIn(PHASES.start),
    end: actionsIn(PHASES.end),
    handOver: mode.last && hasValue ? [...handOver, mode.last] : handOver,
  };
}
