/** A long, pure computation. It yields wherever its caller may pause to serve other requests. */
export type Steps<Result> = Generator<void, Result, void>;
