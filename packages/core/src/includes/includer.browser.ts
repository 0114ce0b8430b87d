// XInclude reads files, which a browser does not have.
export function including(): never {
  throw new Error('The build for browsers has no XInclude');
}
