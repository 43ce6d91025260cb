// The part of Playwright's interface that tab tests use, which Firefox and WebKit get from other drivers.

export interface Tab {
  goto(url: string): Promise<unknown>;
  /** Runs a function in the page, and awaits it. The argument and the result must survive JSON. */
  evaluate<Result, Argument>(run: (argument: Argument) => Result, argument?: Argument): Promise<Awaited<Result>>;
  close(): Promise<unknown>;
}

/** Its tabs share storage and locks. It closes with its test, and fails it if a page had an uncaught error. */
export interface Profile {
  newPage(): Promise<Tab>;
}

/** Runs a browser for the enclosing suite, and returns the way to open a profile. */
export type UseBrowser = () => () => Promise<Profile>;
