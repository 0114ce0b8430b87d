/** What the help of `get` and of `set` says of paths. */
export const PATHS: string = `A path starts below the top element, and "." is that element:
  db.pool                 An attribute or a child element; with rules, a field
  @name                   The attribute, where an element has the same name
  ["java.version"]        A name with dots or other odd characters
  tag[0], tag[-1]         An item by its place
  tag[id=a], tag[.=a]     The one item that has this value in a field, or as its text
  tag[+]                  For set: a new item at the end`;
