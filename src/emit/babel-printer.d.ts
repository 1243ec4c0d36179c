/** The parts of the generator's own printer that printer.ts builds on. They are private to Babel. */
declare module "@babel/generator/lib/printer.js" {
  import type { Node } from "@babel/types";

  export class Printer {
    constructor(format: object, map: null);

    protected _buf: object;
    protected _currentNode: Node | null;
    protected _currentTypeId: number;
    protected _noLineTerminatorAfterNode: Node | null;
    protected _indent: number;
    protected _noLineTerminator: boolean;
    protected tokenContext: number;

    print(
      node: Node | null | undefined,
      endsInLine?: boolean,
      resetsContext?: boolean,
      lineOffset?: number,
    ): void;
    word(text: string, endsInLine?: boolean): void;
    token(text: string, mayBreakLine?: boolean, occurrence?: number, mayNeedSpace?: boolean): void;
    number(text: string, value: number): void;
    tokenChar(code: number): void;
    rightParens(): void;
    rightBrace(): void;
    space(): void;
    getLastChar(): number;
    setLastChar(code: number): void;
    _append(text: string, mayBreakLine: boolean): void;
    _appendChar(code: number): void;
    _queue(code: number): void;
    _newline(): void;
  }

  const commonJs: { readonly default: typeof Printer };
  export default commonJs;
}

declare module "@babel/generator/lib/nodes.js" {
  import type { Node } from "@babel/types";

  export const generatorInfosMap: ReadonlyMap<
    string,
    readonly [
      print: (node: Node, parent: Node) => void,
      typeId: number,
      needsParens?: (node: Node, parent: Node, parentId: number, tokenContext: number) => boolean,
    ]
  >;
}

declare module "@babel/generator/lib/node/index.js" {
  import type { Node } from "@babel/types";

  export function parentNeedsParens(node: Node, parent: Node, parentId: number): boolean;
}
