// ts-digester: the typed rule tree.
export { create, type Filling, factory } from './builders/create.js';
export { oneOf } from './builders/one-of.js';
export { param } from './builders/param.js';
export { plugin, pluginRules } from './builders/plugin.js';
export { ref } from './builders/ref.js';
export { group, lazy, raw, text } from './builders/text-raw-group-lazy.js';
export {
  type Diagnostic,
  type DiagnosticCode,
  DigesterError,
  formatDiagnostics,
  type Position,
  secretFiles,
  sourceOf,
  type XmlElement,
  type XmlFragment,
} from './core.js';
export { fromSchema } from './from-schema/from-schema.js';
export { type Layer, layer } from './layers/layer.js';
export { defineRules } from './load/define-rules.js';
export type { LoadResult } from './load/load.js';
export type { LoadOptions } from './load/options.js';
export type { StreamOptions } from './load/stream.js';
export type { Watched, WatchOptions } from './load/watch.js';
export { toPlain } from './output/to-plain.js';
export { anyElement } from './schemas/built-in/any-element.js';
export { byteSize } from './schemas/built-in/byte-size.js';
export { choice } from './schemas/built-in/choice.js';
export { duration } from './schemas/built-in/duration.js';
export { filePath } from './schemas/built-in/file-path.js';
export type { IssueParams } from './schemas/issue.js';
export type { XmlMeta } from './schemas/meta.js';
export type { GroupNode, ObjectNode, Param, UncheckedCalls, ValueNode } from './types/builders.js';
export type { Checks } from './types/checks.js';
export type { RuleNode } from './types/node.js';
export type { CompiledLoader, RuleTree, TreeOptions } from './types/rule-tree.js';
