// The classes of the type tests. test/types.test.ts compiles those against the installed package, and holds each
// expected error to the words that follow its directive.
export class Connector {
  port = 0;
  secure = false;
}
export class Host {
  name = '';
  aliases: string[] = [];
  readonly id: string = '';
  readonly limits = new Map<string, number>();
  extra: Record<string, string> = {};
  addAlias(_alias: string): void {}
  route(_path: string, _weight: number): void {}
}
export class Engine {
  defaultHost = '';
  hosts: Host[] = [];
  spare?: Host[];
}
export class Service {
  engine?: Engine;
  addConnector(_connector: Connector): void {}
  joinServer(_server: Server): void {}
}
export class Server {
  port = 8005;
  addService(_service: Service): void {}
}
export class Catalina {
  setServer(_server: Server): void {}
}

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** Compiles only if the value is of exactly this type, and not `any`. */
export declare function is<Expected>(): <Actual>(value: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => void;
