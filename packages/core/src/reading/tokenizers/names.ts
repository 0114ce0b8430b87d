// Reads a name in one pass, and gives the same string each time, so that comparing two names compares pointers.
// The names that have been seen form a tree of their characters, which is started anew when it is full.
import { detach } from '../../source/source.js';
import { Code } from '../../text/char-codes.js';
import { isName, nameAt } from '../../text/characters.js';

const MOST_NODES: number = 8192;
/** A longer name is not kept. */
const LONGEST: number = 64;

let tree: NameTree | undefined;

class NameTree {
  /** By node and character, the node that follows. The top is 0, which also stands for none. */
  readonly next: Uint16Array = new Uint16Array(MOST_NODES * Code.BeyondAscii);
  /** By node, the character that leads to the very next node, as most do. Checking it is quicker than a look-up. */
  readonly straight: Int8Array = new Int8Array(MOST_NODES).fill(-1);
  /** By node, the name that ends there, if one does. */
  readonly names: (string | undefined)[] = [undefined];
  readonly isWithinName: Uint8Array = Uint8Array.from({ length: Code.BeyondAscii }, (_, code) =>
    Number(isName(`a${String.fromCharCode(code)}`)),
  );

  add(written: string): string {
    if (this.names.length + written.length > MOST_NODES) {
      this.next.fill(0);
      this.straight.fill(-1);
      this.names.length = 1;
    }
    let node = 0;
    for (let i = 0; i < written.length; i++) {
      const edge = node * Code.BeyondAscii + written.charCodeAt(i);
      this.next[edge] ||= this.names.push(undefined) - 1;
      if (this.next[edge] === node + 1) this.straight[node] = written.charCodeAt(i);
      node = this.next[edge] as number;
    }
    // As a key it becomes the engine's own copy of that string, which does not keep the text alive.
    const [name = ''] = Object.keys({ __proto__: null, [written]: true });
    this.names[node] = name;
    return name;
  }
}

/** The name that starts at an offset, or `''`. */
export function readName(text: string, start: number): string {
  tree ??= new NameTree();
  const { next, straight } = tree;
  for (let at = start, node = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === straight[node]) {
      node++;
      continue;
    }
    if (code >= Code.BeyondAscii) break;
    const following = next[node * Code.BeyondAscii + code] as number;
    if (following === 0) {
      const name = tree.names[node];
      if (name !== undefined && tree.isWithinName[code] === 0) return name;
      break;
    }
    node = following;
  }
  const name = nameAt(text, start);
  return name.length <= LONGEST && /^[!-~]+$/.test(name) ? tree.add(name) : detach(name);
}
