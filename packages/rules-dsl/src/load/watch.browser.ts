// A browser has no files to watch.
export function watch(): never {
  throw new Error('The build for browsers has no watch');
}
