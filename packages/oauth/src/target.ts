/** Another API on the same login. */
export interface Target {
  resource?: string;
  audience?: string;
  scopes?: readonly string[];
}

export interface Targeted {
  target?: Target;
}
