// The flags of all commands, each with its line of help.

/** As `parseArgs` takes them. */
export const FLAGS = {
  rules: {
    type: 'string',
    short: 'r',
    help: ['-r, --rules MODULE', 'The JavaScript or TypeScript module that exports the rules'],
  },
  export: { type: 'string', help: ['--export NAME', 'Which of its exports, if there are several'] },
  'no-rules': { type: 'boolean', help: ['--no-rules', 'Leave out the rules that package.json names'] },
  define: {
    type: 'string',
    short: 'D',
    multiple: true,
    help: ['-D name=value', 'Set a variable; it wins over those of the rules'],
  },
  env: { type: 'boolean', help: ['--env', 'Also take variables from the environment'] },
  layer: {
    type: 'string',
    multiple: true,
    help: ['--layer PATH', 'A file, or a folder of them, whose values win; may be repeated'],
  },
  'env-prefix': {
    type: 'string',
    help: ['--env-prefix NAME', "Let the environment's NAME_* variables win over all files"],
  },
  add: {
    type: 'string',
    multiple: true,
    help: ['--add PATH=VALUE', 'Set a value, and make what is not there; may be repeated'],
  },
  unset: { type: 'string', multiple: true, help: ['--unset PATH', 'Remove a value or an item; may be repeated'] },
  'dry-run': { type: 'boolean', help: ['--dry-run', 'Print a diff, and change nothing'] },
  fix: { type: 'boolean', help: ['--fix', 'First correct the slips that can mean only one thing'] },
  'in-place': { type: 'boolean', help: ['--in-place', 'Write into the file, and do not replace it'] },
  out: { type: 'string', short: 'o', help: ['-o, --out FILE', 'The module to write'] },
  xsd: { type: 'string', multiple: true, help: ['--xsd FILE', 'An XML Schema to make the rules of; may be repeated'] },
  top: {
    type: 'string',
    multiple: true,
    help: ['--top NAME', "Which of the schema's elements is the top one; may be repeated"],
  },
  catalog: { type: 'string', help: ['--catalog FILE', 'An OASIS catalog that says where imported schemas are'] },
  force: { type: 'boolean', help: ['--force', 'Overwrite that module'] },
  namespace: { type: 'string', help: ['--namespace URI', "The namespace of the files' top element"] },
  editor: { type: 'boolean', help: ['--editor', 'List the known elements also where unknown ones are let pass'] },
  format: { type: 'string', help: ['--format FORMAT', 'frames (the default), json or github'] },
  strict: { type: 'boolean', help: ['--strict', 'Fail on warnings too'] },
  'show-secrets': { type: 'boolean', help: ['--show-secrets', 'Do not mask secrets'] },
  version: { type: 'boolean', help: ['--version', 'Print the version'] },
  help: { type: 'boolean', short: 'h', help: ['-h, --help', 'Print this help'] },
} as const;

export type Flag = keyof typeof FLAGS;

/** Those that say which rules, and with which variables. */
export const RULE_FLAGS: readonly Flag[] = ['rules', 'export', 'define', 'env'];
export const LAYER_FLAGS: readonly Flag[] = ['layer', 'env-prefix'];
export const REPORT_FLAGS: readonly Flag[] = ['format', 'strict', 'show-secrets'];

/** The others are refused by a command that does not list them. */
export const ACCEPTED_BY_ALL: readonly Flag[] = [...RULE_FLAGS, ...REPORT_FLAGS];

export function helpFor(flags: readonly Flag[]): string {
  return flags.map((flag) => `  ${FLAGS[flag].help[0].padEnd(20)}${FLAGS[flag].help[1]}`).join('\n');
}
