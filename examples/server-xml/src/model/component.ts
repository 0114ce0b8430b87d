/** Attributes by name, each of the type that Tomcat gives it. A `long` beyond 2^53 is a bigint. */
export type Properties = Record<string, string | number | boolean | bigint>;

/** An element that is known by its class name. The attributes for which it has no field are in `properties`. */
export class Component {
  className: string = '';
  readonly properties: Properties = {};
}
