const baseSteps = 750_000;
const stepsPerCharacter = 10;

/**
 * The work that one comparison may still do. It is counted in steps, never by the clock, so that
 * every machine gives the same diff; and it grows with the texts, so that time stays in proportion.
 */
export class Effort {
  #steps: number;

  constructor(characters: number) {
    this.#steps = baseSteps + stepsPerCharacter * characters;
  }

  get steps(): number {
    return this.#steps;
  }

  spend(steps: number): void {
    this.#steps = Math.max(0, this.#steps - steps);
  }
}
