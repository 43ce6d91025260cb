// Interleaved rounds, so that a machine whose speed drifts treats all contenders alike.

export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((one, other) => one - other);
  const position = (sorted.length - 1) * share;
  const [below = Number.NaN, above = below] = sorted.slice(Math.floor(position));
  return below + (above - below) * (position % 1);
}

export const median = (values: number[]): number => quantile(values, 0.5);
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Each contender's figure for each round. */
export class Rounds {
  readonly #figures = new Map<string, number[]>();

  /** Gives each contender one turn a round, in a new order every time. */
  async play(count: number, turns: Map<string, () => Promise<number>>): Promise<void> {
    for (let round = 0; round < count; round++) {
      const waiting = [...turns];
      while (waiting.length > 0) {
        for (const [name, turn] of waiting.splice(Math.floor(Math.random() * waiting.length), 1)) {
          this.add(name, await turn());
        }
      }
    }
  }

  add(name: string, figure: number): void {
    this.#figures.set(name, [...this.#of(name), figure]);
  }

  median(name: string): number {
    return median(this.#of(name));
  }

  /** For each round, the contender's figure over the baseline's of that same round. */
  ratios(name: string, baseline: string): number[] {
    return this.#of(name).map((figure, round) => figure / (this.#of(baseline)[round] as number));
  }

  #of(name: string): number[] {
    return this.#figures.get(name) ?? [];
  }
}
