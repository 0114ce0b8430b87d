// What the checks of a release have in common.
import type { StandardServer } from '../model/server.js';
import type { Visit } from '../model/walk.js';
import type { Release } from '../options.js';

/** What is wrong with a text or an element. */
export interface Fault {
  readonly message: string;
  readonly help: string;
  readonly code?: string;
  /** Set where Tomcat runs all the same. */
  readonly isWarning?: boolean | undefined;
}

export interface Finding extends Fault {
  readonly attribute?: string | undefined;
  /** The way to a value in a child element, in place of an attribute. */
  readonly within?: readonly (string | number)[];
}

/** What a file is judged in. */
export interface Setting {
  readonly release: Release;
  readonly base: string;
  /** The top of the file or, where a base is checked, of its server.xml. */
  readonly server: StandardServer | undefined;
  /** Set where a base is checked. A file alone may be meant for another machine. */
  readonly isWholeBase: boolean;
}

/** Says what is wrong with one component. */
export type Check = (visit: Visit, setting: Setting) => (Finding | false | undefined)[];
