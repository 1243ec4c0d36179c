/** Reads a command line by a table of options, from which the help text also comes. */

/** A failure that is the user's to mend, and so is shown without a stack. */
export class CommandError extends Error {}

/** The command line itself is wrong. */
export class UsageError extends CommandError {}

export interface Option<Settings> {
  readonly names: readonly string[];
  /** What the help calls its value, which may be attached (`-Ilib`, `--lang=0.7`) or follow. */
  readonly value?: string;
  /** An optional value must be attached. When it is left out, `apply` is given "". */
  readonly isValueOptional?: boolean;
  readonly help: string;
  apply(settings: Settings, value: string): void;
}

/** Applies the options to `settings` and gives the other arguments. */
export function parseOptions<Settings>(
  args: readonly string[],
  table: readonly Option<Settings>[],
  settings: Settings,
  { stopAtOperand = false } = {},
): string[] {
  const rest = [...args];
  const operands: string[] = [];
  for (let arg = rest.shift(); arg !== undefined && arg !== "--"; arg = rest.shift()) {
    if (arg === "-" || !arg.startsWith("-")) {
      operands.push(arg);
      if (stopAtOperand) break;
      continue;
    }
    const [, name = arg, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(arg) ?? /^(-[^-])(.+)?$/s.exec(arg) ?? [];
    const option = table.find(({ names }) => names.includes(name));
    if (!option) throw new UsageError(`there is no option ${arg}`);
    if (!option.value && attached !== undefined) throw new UsageError(`${name} takes no value`);
    const value = attached ?? (option.value && !option.isValueOptional ? rest.shift() : "");
    if (value === undefined) throw new UsageError(`${name} needs a value: ${name} ${option.value}`);
    option.apply(settings, value);
  }
  return [...operands, ...rest];
}

export function describeOptions<Settings>(table: readonly Option<Settings>[]): string {
  const rows = table.map(({ names, value, isValueOptional, help }) => {
    const shownValue = value === undefined ? "" : isValueOptional ? `[${value}]` : ` ${value}`;
    return { form: names.join(", ") + shownValue, help };
  });
  const width = Math.max(...rows.map(({ form }) => form.length));
  return rows.map(({ form, help }) => `  ${form.padEnd(width)}  ${help}`).join("\n");
}
