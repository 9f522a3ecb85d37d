/** Does the work once, when it is first asked for. After a failure the next call tries again. */
export function atFirstUse<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () =>
    (result ??= work().catch((error: unknown) => {
      result = undefined;
      throw error;
    }));
}
