/** As much of POD as a doc comment needs. */

/** An `=item` or a subheading that starts with a name, as in `=item C<< cart.total( tax ) >>`. */
export interface PodSection {
  readonly name: string;
  /** Whether the name follows a receiver. */
  readonly isMember: boolean;
  readonly text: string;
}

const HEADING = /^=(?:item|head[2-6])\s+(?:\*\s+)?(.*)/s;
const SUBJECT =
  /^`?(?:(?:async|static|function|method|class|trait|const|let)\s+)*(\p{ID_Continue}+\.)?(\p{ID_Continue}+)(?:`|\s*\(|$)/u;

export function sectionsOf(pod: string): PodSection[] {
  return pod.split(/^(?==[a-z])/m).flatMap((part) => {
    const [first = "", ...rest] = part.split(/\n\s*\n/);
    const [, receiver, name] = SUBJECT.exec(withoutCodes(HEADING.exec(first)?.[1] ?? "").trim()) ?? [];
    return name === undefined
      ? []
      : [{ name, isMember: receiver !== undefined, text: podAsMarkdown(rest.join("\n\n")) }];
  });
}

/** Headings and other commands are left out. Indented paragraphs are code in both notations. */
export function podAsMarkdown(pod: string): string {
  return pod
    .split(/\n\s*\n|\n(?==[a-z])/)
    .map((paragraph) =>
      paragraph
        .replace(/^=item\s+(\*\s+)?/, "- ")
        .replace(/^=[a-z].*\n?/, "")
        .trimEnd(),
    )
    .filter((paragraph) => paragraph !== "")
    .map((paragraph) => (/^\s/.test(paragraph) ? `\`\`\`\n${paragraph}\n\`\`\`` : withoutCodes(paragraph)))
    .join("\n\n");
}

const MARKS: Readonly<Record<string, string>> = { C: "`", F: "`", B: "**", I: "_" };
const ESCAPES: ReadonlyMap<string, string> = new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["verbar", "|"],
  ["sol", "/"],
]);

/** Rewrites formatting codes such as `C<code>` and `B<< bold >>`, which may hold others. */
function withoutCodes(text: string): string {
  const code = /([BCEFILSXZ])(?:<{2,}\s+(.*?)\s+>{2,}|<((?:[^<>]|<[^<>]*>)*)>)/gs;
  return text.replace(code, (_, letter: string, spaced?: string, tight?: string) => {
    const inner = withoutCodes(spaced ?? tight ?? "");
    if (letter === "E") return ESCAPES.get(inner) ?? `&${/^\d/.test(inner) ? "#" : ""}${inner};`;
    if (letter === "L") return inner.replace(/\|.*/s, "");
    const mark = MARKS[letter] ?? "";
    return letter === "X" ? "" : mark + inner + mark;
  });
}
