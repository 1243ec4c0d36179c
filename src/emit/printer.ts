import * as babelParentheses from "@babel/generator/lib/node/index.js";
import * as babelNodes from "@babel/generator/lib/nodes.js";
import babelPrinter from "@babel/generator/lib/printer.js";
import type { Node } from "@babel/types";
import { PLACE_OF_CONDITIONAL } from "../lowering/js.js";
import { isGapBeforeMember, isGapBetweenStatements } from "./blank-lines.js";
import { INTEGER, type Lines, NEWLINE, OTHER, SPACE, WORD } from "./lines.js";

// An import from CommonJS would call a getter at each use.
const { parentNeedsParens } = babelParentheses;
const { generatorInfosMap } = babelNodes;

const FORMAT = {
  comments: true,
  shouldPrintComment: () => true,
  importAttributesKeyword: "with",
  indent: { adjustMultilineComment: true, style: "  " },
  jsescOption: { quotes: "double", wrap: true, minimal: true },
} as const;

/** The bit of Babel's `tokenContext` that outlasts a token. */
const IN_LOOP_HEAD = 128;

/** The generator's escaping is slow, and most text needs none. */
const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

/**
 * The generator's printer, which decides every token and parenthesis, writing to `Lines`. Its own way from a token to
 * its buffer passes through a dozen calls, for formats that we do not use, and took half the time of printing.
 * The generator is built into our package, so its private parts cannot change under a user.
 */
export class Printer extends babelPrinter.default {
  declare protected _buf: Lines;
  #placeOfConditional: number | undefined;
  /** The last top-level statement to be started, and its first line. */
  #statement: Node | undefined;
  #statementLine = 0;

  constructor(lines: Lines) {
    super(FORMAT, null);
    this._buf = lines;
  }

  override print(
    node: Node | null | undefined,
    endsInLine?: boolean,
    resetsContext?: boolean,
    lineOffset?: number,
  ): void {
    if (!node) return;
    const { type, start } = node;
    const lines = this._buf;
    const place = start === PLACE_OF_CONDITIONAL ? this.#placeOfConditional : start;
    if (place != null) lines.locate(place, type === "Identifier" ? node.end : undefined);
    // No name or literal that we write needs parentheses.
    if (type === "Identifier" && !node.leadingComments) return this.word(node.name, endsInLine);
    if (type === "StringLiteral" && NEEDS_NO_ESCAPE.test(node.value)) return this.token(`"${node.value}"`);
    if (type === "ThisExpression") return this.word("this");
    if (type === "NumericLiteral" && node.value >= 0) return this.number(`${node.value}`, node.value);
    if (lines.last === NEWLINE || lines.count === 0) this.#leaveGapBefore(node);
    const outerPlace = this.#placeOfConditional;
    if (type === "ConditionalExpression") this.#placeOfConditional = this._buf.place;
    if (endsInLine || !this.#printPlain(node)) super.print(node, endsInLine, resetsContext, lineOffset);
    this.#placeOfConditional = outerPlace;
  }

  #leaveGapBefore(node: Node): void {
    const { _buf: lines, _currentNode: parent } = this;
    if (parent?.type === "ClassBody" && isGapBeforeMember(node, parent)) lines.endLine();
    if (parent?.type !== "Program") return;
    const wasSeveralLines = lines.count > this.#statementLine + 1;
    if (this.#statement && isGapBetweenStatements(this.#statement, wasSeveralLines, node)) lines.endLine();
    this.#statement = node;
    this.#statementLine = lines.count;
  }

  /** All that Babel's `print` comes to for a node with no comment, no parentheses and nothing special around it. */
  #printPlain(node: Node): boolean {
    const info = generatorInfosMap.get(node.type);
    const { _currentNode: parent, _currentTypeId: parentId, tokenContext } = this;
    if (!info || !parent || node.leadingComments || (node as { _compact?: true })._compact) return false;
    if (tokenContext & IN_LOOP_HEAD || this._noLineTerminatorAfterNode) return false;
    if (parentNeedsParens(node, parent, parentId) || info[2]?.(node, parent, parentId, tokenContext))
      return false;
    this._currentNode = node;
    this._currentTypeId = info[1];
    info[0].call(this, node, parent);
    this._currentNode = parent;
    this._currentTypeId = parentId;
    return true;
  }

  override word(text: string, endsInLine = false): void {
    const lines = this._buf;
    if (lines.last === WORD || lines.last === INTEGER) lines.space();
    lines.write(text, WORD, this._indent);
    this.tokenContext &= IN_LOOP_HEAD;
    this._noLineTerminator = endsInLine;
  }

  override number(text: string, value: number): void {
    this.word(text);
    if (Number.isInteger(value) && !text.includes("e")) this._buf.last = INTEGER;
  }

  override token(text: string, mayBreakLine = false, occurrence?: number, mayNeedSpace?: boolean): void {
    if (mayNeedSpace && this._buf.last !== SPACE) return super.token(text, mayBreakLine, occurrence, true);
    this._append(text, mayBreakLine);
    this.tokenContext &= IN_LOOP_HEAD;
    this._noLineTerminator = false;
  }

  override tokenChar(code: number): void {
    // These three could run into a token before them that is not a word.
    if ((code === 43 || code === 45 || code === 46) && this._buf.last !== WORD) return super.tokenChar(code);
    this._buf.writeCharacter(code, this._indent);
    this.tokenContext &= IN_LOOP_HEAD;
    this._noLineTerminator = false;
  }

  // Babel's own look for the node's `loc`, which ours lack.

  override rightParens(): void {
    this.tokenChar(41);
  }

  override rightBrace(): void {
    this.tokenChar(125);
  }

  override space(): void {
    this._buf.space();
  }

  override getLastChar(): number {
    return this._buf.last;
  }

  override setLastChar(code: number): void {
    this._buf.last = code;
  }

  override _append(text: string, mayBreakLine: boolean): void {
    if (mayBreakLine) this._buf.writeLines(text, this._indent);
    else this._buf.write(text, OTHER, this._indent);
  }

  override _appendChar(code: number): void {
    this._buf.writeCharacter(code, this._indent);
  }

  override _queue(code: number): void {
    if (code === SPACE) this._buf.space();
    else this._appendChar(code);
  }

  override _newline(): void {
    this._buf.endLine();
  }
}
