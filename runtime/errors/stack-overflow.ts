/** Each engine has its own class for this error, and only the wording tells it from others. */
export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error && /^(Maximum call stack size exceeded|too much recursion)/.test(error.message)
  );
}
