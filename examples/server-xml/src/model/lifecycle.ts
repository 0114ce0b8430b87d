import { Component } from './component.js';

/** Tomcat's states, each with the event that entering it fires. */
const EVENTS = {
  NEW: undefined,
  INITIALIZING: 'before_init',
  INITIALIZED: 'after_init',
  STARTING_PREP: 'before_start',
  STARTING: 'start',
  STARTED: 'after_start',
  STOPPING_PREP: 'before_stop',
  STOPPING: 'stop',
  STOPPED: 'after_stop',
  DESTROYING: 'before_destroy',
  DESTROYED: 'after_destroy',
  FAILED: undefined,
} as const;

/** Where a component stands between `NEW` and `DESTROYED`. */
export type LifecycleState = keyof typeof EVENTS;

/** Something that has happened to a component. */
export interface LifecycleEvent {
  readonly type: NonNullable<(typeof EVENTS)[LifecycleState]> | 'configure_start' | 'configure_stop';
  readonly lifecycle: Lifecycle;
}

/** Hears of a component's events. The component waits for a promise, and fails to start if it rejects. */
export interface LifecycleListener {
  lifecycleEvent(event: LifecycleEvent): unknown;
}

/** A component that is started and stopped. */
export class Lifecycle extends Component {
  /** Those of the file, which are only modelled, and your own. */
  readonly listeners: (Component | LifecycleListener)[] = [];
  #state: LifecycleState = 'NEW';

  get state(): LifecycleState {
    return this.#state;
  }

  addLifecycleListener(listener: Component | LifecycleListener): void {
    this.listeners.push(listener);
  }

  /** @internal */
  async enter(state: LifecycleState): Promise<void> {
    this.#state = state;
    const type = EVENTS[state];
    if (type) await this.fire(type);
  }

  /** @internal */
  async fire(type: LifecycleEvent['type']): Promise<void> {
    for (const listener of [...this.listeners])
      if ('lifecycleEvent' in listener) await listener.lifecycleEvent({ type, lifecycle: this });
  }
}
