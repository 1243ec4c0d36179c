/** What the compiler knows of a module without compiling it. It is plain data, fit to be a cache key. */
export interface ModuleInterface {
  /** Every top-level name, imported ones included. */
  readonly exports: readonly Export[];
}

export interface Export {
  readonly name: string;
  /** Only a variable can be assigned to. */
  readonly kind: "variable" | "constant" | "function" | "class" | "trait";
  /** For a name that comes from a standard module, `MODULE:NAME`, whatever it has been renamed to since. */
  readonly origin?: string;
  readonly signature?: Signature;
  readonly shape?: ClassShape;
}

/** How many arguments a function takes. */
export interface Signature {
  readonly least: number;
  /** Null when there is no limit. */
  readonly most: number | null;
  readonly takesNamed: boolean;
}

/** The members of a class or trait, with those that it is known to inherit. */
export interface ClassShape {
  /** False if a parent or a trait is unknown, so that there may be more members than these. */
  readonly isComplete: boolean;
  /** That of the class which it extends. A class is known by the identity of its shape. */
  readonly parent?: ClassShape;
  readonly fields: readonly FieldShape[];
  readonly methods: readonly string[];
  readonly staticMethods: readonly string[];
}

export interface FieldShape {
  readonly name: string;
  readonly isConstant: boolean;
  /** The name of its type, if that is a built-in one. */
  readonly builtInType: string | null;
  /** Whether a write needs a check that only its own class can make: its type is a class, or it is weak. */
  readonly isGuarded: boolean;
  readonly isWeak?: true;
}

/** The answer to `from name import ...`. */
export type Resolution =
  | {
      readonly kind: "found";
      /** What the output imports. */
      readonly specifier: string;
      readonly interface: ModuleInterface;
      /** Whether the module was compiled to run only when an import of it is reached. */
      readonly isDeferred: boolean;
      /** Whether its deferred body is a task, which the import must await. */
      readonly isWaiting?: boolean;
    }
  | { readonly kind: "standard" }
  | { readonly kind: "missing"; readonly searched: readonly string[]; readonly nearest?: string }
  /** It was found, but does not compile. `reason` is what an import of it throws. */
  | { readonly kind: "broken"; readonly reason: string };

export type ResolveModule = (name: string) => Resolution;
