// Runs the program of one element.

import type { CompiledNode } from '../compile/compiled-node.js';
import type { OpenElement } from '../core.js';
import { RuleError } from '../core.js';
import { nilOf } from '../mapping/nil.js';
import type { Action } from '../nodes/node.js';
import { Frame } from './frame.js';
import type { Graph } from './graph.js';
import type { Pending } from './queue.js';

/** Lazy nodes that lead to one another more often than this are taken to form a ring. */
const MOST_HOPS: number = 100;

type Opened = (frame: Frame) => void;

function runAll(frame: Frame, actions: readonly Action[]): void {
  const { element } = frame;
  for (let i = 0; i < actions.length && !element.skipped; i++) (actions[i] as Action)(frame);
}

/** Gives false if a maker has to see the content first. */
function choose(frame: Frame): boolean {
  for (let hops = 0; !frame.isLost; hops++) {
    const { maker, mapping } = frame.node;
    if (mapping.isNillable && nilOf(frame) !== undefined) {
      frame.becomeNil();
      break;
    }
    if (maker.needsContent && !frame.element.held && maker.needsContent(frame)) return false;
    if (!maker.choose) break;
    if (hops === MOST_HOPS) throw new RuleError('a lazy() node leads only to itself');
    const node = maker.choose(frame);
    if (node) frame.become(node);
    else frame.skip();
  }
  return true;
}

/** Does what a node does at a start tag, and then calls `opened`: now, or once the content is known. */
export function openElement(graph: Graph, node: CompiledNode, element: OpenElement, opened: Opened): void {
  const frame = new Frame(graph, node, element);
  graph.frame = frame;
  start(frame, opened);
}

function start(frame: Frame, opened: Opened): void {
  const { element } = frame;
  try {
    if (!choose(frame)) {
      hold(frame, opened);
      return;
    }
    runAll(frame, frame.program.make);
    if (frame.mapping.takesText) element.text ??= '';
    runAll(frame, frame.program.start);
  } catch (thrown) {
    frame.lose();
    throw thrown;
  }
  const { outer } = frame;
  if (outer?.childListeners && outer.element === element.parent) for (const tell of outer.childListeners) tell(frame);
  opened(frame);
}

/** Does what a node does at an end tag, and hands the value on: now, or in its turn if the graph is waiting. */
export function closeElement(frame: Frame): void {
  const { graph, element, program } = frame;
  try {
    if (frame.beforeEnd) runAll(frame, frame.beforeEnd);
    runAll(frame, program.end);
    frame.pop();
    if (program.handOver.length === 0 || frame.isLost) return;
    if (element.skipped) {
      frame.lose();
      return;
    }
    frame.hasGrownLarge();
    graph.references?.offer(frame);
    graph.queue.add(graph.queue.length > 0 ? later(frame) : handOver(frame, 0));
  } catch (thrown) {
    frame.lose();
    throw thrown;
  } finally {
    graph.frame = frame.outer;
  }
}

function handOver(frame: Frame, from: number): Pending | undefined {
  const actions = frame.program.handOver;
  for (let i = from; i < actions.length && !frame.isLost; i++) {
    const pending = (actions[i] as Action)(frame);
    if (pending) return goingOn(pending, frame, i + 1);
  }
  return undefined;
}

// A function that may make a closure allocates for it at every call, so those that few elements need stand apart.

function hold(frame: Frame, opened: Opened): void {
  frame.graph.digester.dispatcher.hold(() => start(frame, opened));
}

function later(frame: Frame): () => Promise<void> | undefined {
  return () => handOver(frame, 0)?.();
}

function goingOn(pending: Pending, frame: Frame, from: number): Pending {
  return () => pending().then(() => handOver(frame, from)?.());
}
