// Takes components through Tomcat's states.
import type { Lifecycle } from '../model/lifecycle.js';

type Work = () => unknown;

/** Initialises a component, unless that is done. */
export async function init(component: Lifecycle, work?: Work): Promise<void> {
  if (component.state !== 'NEW') return;
  await failing(component, async () => {
    await component.enter('INITIALIZING');
    await work?.();
    await component.enter('INITIALIZED');
  });
}

/** Starts a component. `before` and `after` are what it does before and after its `start` event. */
export async function start(
  component: Lifecycle,
  { before, after }: { readonly before?: Work; readonly after?: Work },
): Promise<void> {
  await init(component);
  await failing(component, async () => {
    await component.enter('STARTING_PREP');
    await before?.();
    await component.enter('STARTING');
    await after?.();
    await component.enter('STARTED');
  });
}

async function failing(component: Lifecycle, work: Work): Promise<void> {
  try {
    await work();
  } catch (thrown) {
    await component.enter('FAILED');
    throw thrown;
  }
}

/** Stops and destroys components. A listener that throws holds nothing up, so that every port is closed. */
export class Teardown {
  readonly errors: unknown[] = [];

  /** `before` and `after` are what the component does before and after its `stop` event. */
  async stop(
    component: Lifecycle,
    { before, after }: { readonly before?: Work; readonly after?: Work } = {},
  ): Promise<void> {
    if (component.state !== 'STARTED' && component.state !== 'FAILED') return;
    await this.all([
      () => component.enter('STOPPING_PREP'),
      before,
      () => component.enter('STOPPING'),
      after,
      () => component.enter('STOPPED'),
    ]);
  }

  async destroy(component: Lifecycle, within: readonly Work[] = []): Promise<void> {
    if (component.state !== 'NEW')
      await this.all([() => component.enter('DESTROYING'), ...within, () => component.enter('DESTROYED')]);
  }

  /** Does each piece of work in turn, whatever became of the one before. */
  async all(works: readonly (Work | undefined)[]): Promise<void> {
    for (const work of works) {
      try {
        await work?.();
      } catch (thrown) {
        this.errors.push(thrown);
      }
    }
  }
}
