// The builders as users see them. At run time they are all one class.
import type { $ZodObject, $ZodType, output } from 'zod/v4/core';
import type { Rule } from '../core.js';
import type { Merge, PairNames } from '../schemas/meta.js';
import type { Checks } from './checks.js';
import type { CallMistake, FieldsOf, KeyedMistake, MethodsOf, OrNull } from './demands.js';
import type { Around, Mistake, RuleNode, Tree, Unless } from './node.js';
import type {
  CheckedSchemas,
  PropertiesOf,
  SchemaMistake,
  Schemas,
  SetMistake,
  Unchecked,
  Undeclared,
} from './properties.js';
import type { Checked, OuterDemands, OuterValue, RootDemands } from './tree.js';

/** Where an argument comes from. `When` is `'end'` if that is known only at the end tag, too late for a constructor. */
export interface Param<Value = unknown, When = 'start' | 'end'> {
  /** Only a type: there is no such property at run time. */
  readonly '~param': { value: Value; when: When };
}

/** The values of a list of parameters. */
export type Arguments<Params extends readonly Param[]> = {
  -readonly [I in keyof Params]: Params[I]['~param']['value'];
};

/** How the names in a file map to properties. */
export interface PropsOptions<Name extends string = string, Excluded extends string = Name> {
  /** Properties by the name in the file, or a function that gives a name's property. */
  readonly aliases?: Readonly<Record<string, Name>> | ((name: string) => string | undefined);
  /** Names in the file that are accepted and set nothing. */
  readonly ignore?: readonly string[];
  /** Properties that the file may not set. */
  readonly exclude?: readonly Excluded[];
  /** Properties that the file must set. */
  readonly required?: readonly Name[];
  /** Properties that are secret, or with `false` are not, whatever their names. */
  readonly secret?: { readonly [Property in Name]?: boolean };
  /** Names in the file that give a warning, each with what to write instead. */
  readonly deprecated?: Readonly<Record<string, string>>;
}

/** A schema declares the types of its own object's fields. */
type Declared<Self, Handled> = '~schema' extends keyof Self
  ? unknown
  : Unless<Undeclared<Self, Handled> | (Checks extends { literals: true } ? Unchecked<Self, Handled> : never), unknown>;

/** The `this` of a call that compiles only because `Checks` has no `literals`. */
type IfUnchecked<Self, Handled> = [Unchecked<Self, Handled>] extends [never] ? never : Declared<Self, Handled>;

/** Overloads that mark `.props()` as deprecated where a field of literals has no schema. They are exported so that declaration files can name them. */
export interface UncheckedCalls<Self> {
  /** @deprecated A field of the class takes only some values, but gets any that the file has. Give it a schema, as in `{ level: z.enum([…]) }`. */
  props<S extends Schemas<Self> = Record<never, never>, const Excluded extends PropertiesOf<Self> = never>(
    this: NoInfer<IfUnchecked<Self, keyof S | Excluded>>,
    schemas?: CheckedSchemas<Self, S>,
    options?: PropsOptions<PropertiesOf<Self>, Excluded>,
  ): ObjectNode<Self>;
  /** @deprecated A field of the class takes only some values, but gets any that the file has. Give it a schema, as in `{ level: z.enum([…]) }`. */
  nested<S extends Schemas<Self> = Record<never, never>, const Excluded extends PropertiesOf<Self> = never>(
    this: NoInfer<IfUnchecked<Self, keyof S | Excluded>>,
    schemas?: CheckedSchemas<Self, S>,
    options?: PropsOptions<PropertiesOf<Self>, Excluded>,
  ): ObjectNode<Self>;
  /** @deprecated A field of the class takes only some values, but gets any that the file has. Give it a schema, as in `{ level: z.enum([…]) }`. */
  pairs<S extends Schemas<Self> = Record<never, never>, const Excluded extends PropertiesOf<Self> = never>(
    this: NoInfer<IfUnchecked<Self, keyof S | Excluded>>,
    schemas?: CheckedSchemas<Self, S>,
    options?: PropsOptions<PropertiesOf<Self>, Excluded> & PairNames,
  ): ObjectNode<Self>;
}

/** The node of a class. Only one with such a field has the overloads, since they make its errors longer. */
export type ClassNode<Value> = (Checks extends { literals: true }
  ? unknown
  : [Unchecked<Value, never>] extends [never]
    ? unknown
    : UncheckedCalls<Value>) &
  ObjectNode<Value>;

/** Like `Unless`. While a name is wrong, the others are expected too, which has the editor offer them. */
type MethodUnless<Mistakes, Target, Method> = [Mistakes] extends [never]
  ? Method
  : Mistakes | Exclude<MethodsOf<Target>, Method>;

/** A node for an element that stands for one value, with no rules within it. */
export interface ValueNode<Value, Demands = never> extends RuleNode<Value, undefined, Demands, unknown> {
  /** Calls `parent.method(value)`. */
  setNext<Method extends string>(method: Method): ValueNode<Value, Demands | ['call', Method, [Value]]>;
  /** Calls `root.method(value)`. */
  setRoot<Method extends string>(method: Method): ValueNode<Value, Demands | ['root', Method, [Value]]>;
  /** Appends to the parent's array or Set of this name, or sets the property. A second element for a single value is an error. */
  into<Name extends string>(property: Name): ValueNode<Value, Demands | ['into', Name, Value]>;
  /** Puts the value into the parent's Map or Record, under its attribute or child element `key`, or with `'*'` under the element's name. */
  into<Name extends string>(
    property: Name,
    options: { readonly key: string },
  ): ValueNode<Value, Demands | ['keyed', Name, Value]>;
  /** Says that the value is meant to go to no parent, as when only a stream gives it. */
  unlinked(): ValueNode<Value, Demands | ['unlinked']>;
  /** Says what a later layer does to such elements of earlier ones. */
  merge(how: 'append' | 'replace'): this;
  /** Accepts attributes and child elements of these names, and skips them whole. */
  ignore(...names: readonly string[]): this;
  /** Says what the load option of this name does, for the element and all within it. */
  unknown(policy: 'error' | 'warn' | 'ignore'): this;
  /** Makes all that is within the element secret or, with `false`, keeps the element's name from doing so. */
  secret(isSecret?: boolean): this;
  /** Also fires a rule of your own for the element. */
  rule(rule: Rule): this;
}

/** A node for an element that makes an object. Each method gives a new node, so one can be mounted in several places. */
export interface ObjectNode<Value, Self = Value, Demands = never, Children = unknown>
  extends RuleNode<Value, Self, Demands, Children> {
  /** Sets properties from attributes. A property's type comes from its schema here, else from its initial value. */
  props<S extends Schemas<Self> = Record<never, never>, const Excluded extends PropertiesOf<Self> = never>(
    this: NoInfer<Declared<Self, keyof S | Excluded>>,
    schemas?: CheckedSchemas<Self, S>,
    options?: PropsOptions<PropertiesOf<Self>, Excluded>,
  ): ObjectNode<Value, Self, Demands, Children>;
  /** Like `props`, from child elements: `<port>80</port>`. */
  nested<S extends Schemas<Self> = Record<never, never>, const Excluded extends PropertiesOf<Self> = never>(
    this: NoInfer<Declared<Self, keyof S | Excluded>>,
    schemas?: CheckedSchemas<Self, S>,
    options?: PropsOptions<PropertiesOf<Self>, Excluded>,
  ): ObjectNode<Value, Self, Demands, Children>;
  /** Like `props`, from name/value elements: `<property name="port" value="80"/>`. */
  pairs<S extends Schemas<Self> = Record<never, never>, const Excluded extends PropertiesOf<Self> = never>(
    this: NoInfer<Declared<Self, keyof S | Excluded>>,
    schemas?: CheckedSchemas<Self, S>,
    options?: PropsOptions<PropertiesOf<Self>, Excluded> & PairNames,
  ): ObjectNode<Value, Self, Demands, Children>;
  /** Sets a property from the element's own trimmed text. */
  body<Name extends PropertiesOf<Self>, S extends $ZodType = $ZodType<string>>(
    property: Unless<SetMistake<Self, Name, Exclude<output<S>, undefined>>, Name>,
    schema?: S,
  ): this;
  /** Sets a property to the element's name. */
  tag<Name extends PropertiesOf<Self>>(property: Unless<SetMistake<Self, Name, string>, Name>): this;
  /** Has an element with `xsi:nil="true"` stand for `null`. The targets of `into` and its kin must take that. */
  nillable<Earlier>(
    this: RuleNode<unknown, unknown, Earlier>,
  ): ObjectNode<Value | null, Self, OrNull<Earlier, Value>, Children>;
  /** Puts the remaining attributes into a Map or Record: all of them as text, or those that an object schema knows. */
  rest<Name extends FieldsOf<Self>, S extends $ZodObject = $ZodObject<Record<string, $ZodType<string>>>>(
    property: Unless<KeyedMistake<Self, Name, Exclude<output<S>[keyof output<S>], undefined>>, Name>,
    schema?: S,
  ): this;
  /** Calls a method of this object at the end tag. */
  call<Method extends MethodsOf<Self> | (string & {}), Params extends readonly Param[]>(
    method: MethodUnless<CallMistake<Self, Method, Arguments<Params>>, Self, Method>,
    ...params: Params
  ): this;
  /** Calls `parent.method(object)`. */
  setNext<Method extends string>(
    method: Method,
  ): ObjectNode<Value, Self, Demands | ['call', Method, [Value]], Children>;
  /** Calls `object.method(parent)`. */
  setTop<Method extends MethodsOf<NonNullable<Value>> | (string & {})>(
    method: MethodUnless<
      Method extends MethodsOf<NonNullable<Value>> ? never : Mistake<NonNullable<Value>, `has no method '${Method}'`>,
      NonNullable<Value>,
      Method
    >,
  ): ObjectNode<Value, Self, Demands | ['top', Method, NonNullable<Value>], Children>;
  /** Calls `root.method(object)`. */
  setRoot<Method extends string>(
    method: Method,
  ): ObjectNode<Value, Self, Demands | ['root', Method, [Value]], Children>;
  /** Appends to the parent's array or Set of this name, or sets the property. A second element for a single value is an error. */
  into<Name extends string>(property: Name): ObjectNode<Value, Self, Demands | ['into', Name, Value], Children>;
  /** Puts the object into the parent's Map or Record, under its attribute or child element `key`, or with `'*'` under the element's name. */
  into<Name extends string>(
    property: Name,
    options: { readonly key: string },
  ): ObjectNode<Value, Self, Demands | ['keyed', Name, Value], Children>;
  /** Says that the object is meant to go to no parent, as when only a `ref`, a stream or your own code gets it. */
  unlinked(): ObjectNode<Value, Self, Demands | ['unlinked'], Children>;
  /** Adds rules for the elements within, by name or by path. */
  children<T extends Tree>(tree: Checked<T, Self>): ObjectNode<Value, Self, Demands | RootDemands<T>, Children & T>;
  /** Has zod check the object once the graph is whole. The object itself is kept, whatever the schema gives. */
  validate<S extends $ZodType>(schema: Unless<SchemaMistake<NonNullable<Value>, S>, S>): this;
  /** Says what a later layer does to such elements of earlier ones. */
  merge(how: Merge<PropertiesOf<Self>>): this;
  /** Accepts attributes and child elements of these names, and skips them whole. */
  ignore(...names: readonly string[]): this;
  /** Says what the load option of this name does, for the element and all within it. */
  unknown(policy: 'error' | 'warn' | 'ignore'): this;
  /** Makes all that is within the element secret or, with `false`, keeps the element's name from doing so. */
  secret(isSecret?: boolean): this;
  /** Also fires a rule of your own for the element, with the object on top of the stack. */
  rule(rule: Rule): this;
}

/** A node for an element that makes no object. What is in it goes to the object around it. */
export interface GroupNode<Value = never, Demands = never, Children = unknown>
  extends RuleNode<Value, Around, Demands, Children> {
  /** Sets properties of the object around it from attributes, by their initial values. */
  props(): this;
  /** Calls a method of the object around it at the end tag. */
  call<Method extends string, Params extends readonly Param[]>(
    method: Method,
    ...params: Params
  ): GroupNode<Value, Demands | ['call', Method, Arguments<Params>], Children>;
  /** Adds rules for the elements within, by name or by path. */
  children<T extends Tree>(
    tree: Checked<T, Around>,
  ): GroupNode<Value | OuterValue<T>, Demands | OuterDemands<T>, Children & T>;
  /** Says what a later layer does to such elements of earlier ones. */
  merge(how: Merge): this;
  /** Accepts attributes and child elements of these names, and skips them whole. */
  ignore(...names: readonly string[]): this;
  /** Says what the load option of this name does, for the element and all within it. */
  unknown(policy: 'error' | 'warn' | 'ignore'): this;
  /** Makes all that is within the element secret or, with `false`, keeps the element's name from doing so. */
  secret(isSecret?: boolean): this;
  /** Fires a rule of your own for the element. */
  rule(rule: Rule): this;
}
