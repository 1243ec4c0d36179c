import * as messages from "../diagnostics/syntax-messages.js";
import { MAX_NESTING } from "./limits.js";
import type { Span } from "./source.js";
import { TokenStream } from "./token-stream.js";
import type { Token } from "./token.js";

/** The state that the parsing functions share: the tokens, and what surrounds the current one. */
export class Parser extends TokenStream {
  /** The brackets that are open, outermost first. After an error they tell recovery what to skip. */
  readonly openers: Token[] = [];
  /** A symbol that ends the expression here, though it would elsewhere continue it: `>>` in `<< a >>`. */
  terminator: string | undefined;
  /** True directly inside the test of an `if` or `while`. */
  inCondition = false;
  /** How many class or trait bodies are open. */
  openClasses = 0;
  /** The words with a meaning of their own that the file has so far declared as names. */
  readonly declaredKeywords = new Set<string>();
  /** The depth in the tree of what is being parsed. */
  depth = 0;
  /** The greatest depth within the current operand. */
  deepest = 0;

  /** Parses something one level further down the tree. */
  nested<Result>(parse: (parser: Parser) => Result): Result {
    this.reach(++this.depth, this.token);
    const result = parse(this);
    this.depth--;
    return result;
  }

  reach(depth: number, place: Span): void {
    if (depth > MAX_NESTING) this.stop(messages.nestingTooDeep(place, MAX_NESTING));
    if (depth > this.deepest) this.deepest = depth;
  }

  /** Parses the inside of a pair of brackets, where nothing that surrounds them matters. */
  inside<Result>(parse: (parser: Parser) => Result, terminator?: string): Result {
    const { terminator: outerTerminator, inCondition } = this;
    this.terminator = terminator;
    this.inCondition = false;
    const result = this.nested(parse);
    this.terminator = outerTerminator;
    this.inCondition = inCondition;
    return result;
  }

  /** Parses `open`, what `parse` takes, and `close`. */
  enclosed<Result>(open: string, close: string, parse: (parser: Parser) => Result): Result {
    const opener = this.expect(open);
    this.openers.push(opener);
    const result = this.inside(parse, close);
    if (!this.atCloser(close)) this.failExpecting(`\`${close}\``, opener);
    this.openers.pop();
    if (this.at(close)) this.advance();
    else this.resumeAt(this.token.start + close.length);
    return result;
  }

  /** In `<< << 1 >>>>`, the lexer takes the first three `>` for the end of a Bag. */
  atCloser(close: string): boolean {
    return this.at(close) || (close === ">>" && this.at(">>>"));
  }

  /** Parses bracketed items. Stray commas are allowed anywhere among them. */
  list<Item>(open: string, close: string, parseItem: (parser: Parser) => Item): Item[] {
    const opener = this.token;
    return this.enclosed(open, close, () => {
      const items: Item[] = [];
      while (!this.atCloser(close)) {
        if (this.eat(",")) continue;
        if (this.atEnd() || this.at(";")) break;
        items.push(parseItem(this));
        if (!this.at(",") && !this.atCloser(close)) this.failExpecting(`\`,\` or \`${close}\``, opener);
      }
      return items;
    });
  }
}
