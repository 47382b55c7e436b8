/** For work that starts beside other work: its failure waits until the promise is awaited. */
export function awaitedLater<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => undefined);
  return promise;
}
