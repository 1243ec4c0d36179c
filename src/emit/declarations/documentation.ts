/** Finds what a module's comments and POD say about each declaration. */
import type { Comment, Program } from "../../syntax/ast.js";
import type { SourceFile, Span } from "../../syntax/source.js";
import { podAsMarkdown, type PodSection, sectionsOf } from "./pod.js";

export class Documentation {
  readonly #text: string;
  /** Each comment, by the offset of whatever follows it. */
  readonly #before = new Map<number, Comment>();
  readonly #sections: readonly PodSection[];

  constructor({ comments }: Program, { text }: SourceFile) {
    this.#text = text;
    const space = /\s*/y;
    for (const comment of comments) {
      space.lastIndex = comment.end;
      space.test(text);
      this.#before.set(space.lastIndex, comment);
    }
    const pod = comments.filter(({ style }) => style === "pod");
    this.#sections = pod.flatMap((block) => sectionsOf(this.#slice(block)));
  }

  /** The comment just above the declaration, or else the POD entry that is headed by its name. */
  of(declaration: Span, name: string, owner?: string): string | undefined {
    return (this.#above(declaration.start) ?? this.#entry(name, owner)) || undefined;
  }

  #above(offset: number): string | undefined {
    const comment = this.#before.get(offset);
    if (!comment) return undefined;
    const text = this.#slice(comment);
    // A block with a first-level heading is the module's manual.
    if (comment.style === "pod") return /^=head1/m.test(text) ? undefined : podAsMarkdown(text);
    if (!this.#standsAbove(comment, offset)) return undefined;
    if (comment.style === "block")
      return text
        .slice(2, -2)
        .replace(/^[ \t]*(\*+ ?)?/gm, "")
        .trim();

    const lines: string[] = [];
    let line: Comment | undefined = comment;
    for (
      let next = offset;
      line?.style === "line" && this.#standsAbove(line, next);
      line = this.#before.get(next)
    ) {
      lines.push(
        this.#slice(line)
          .replace(/^(\/+|#) ?/, "")
          .trimEnd(),
      );
      next = line.start;
    }
    return lines.reverse().join("\n");
  }

  /** Whether the comment starts its line, and no blank line parts it from `offset`. */
  #standsAbove(comment: Comment, offset: number): boolean {
    const lineStart = this.#text.lastIndexOf("\n", comment.start) + 1;
    return (
      this.#slice({ start: lineStart, end: comment.start }).trim() === "" &&
      !this.#text.startsWith("#!", comment.start) &&
      !/\n\s*\n/.test(this.#slice({ start: comment.end, end: offset }))
    );
  }

  /** Several classes may have a method of one name, so a method's entry is sought after that of its class. */
  #entry(name: string, owner: string | undefined): string | undefined {
    const from = Math.max(
      0,
      this.#sections.findIndex((section) => section.name === owner),
    );
    const fits = (section: PodSection): boolean =>
      section.name === name && (!section.isMember || owner !== undefined);
    return this.#sections.slice(from).find(fits)?.text;
  }

  #slice({ start, end }: Span): string {
    return this.#text.slice(start, end).replaceAll("\r\n", "\n");
  }
}
