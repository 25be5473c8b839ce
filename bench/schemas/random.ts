const syllables: string[] = 'an bel cor da el fin gra hu is jo ka lum mar no os pe ri sol tu vi'.split(' ');

/** Seeded test data: every run, and every library, sees the same values. */
export class Random {
  #state = 20_240_603;

  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return min + Math.floor((this.#state / 2_147_483_647) * (max - min + 1));
  }

  boolean(): boolean {
    return this.integer(0, 1) === 1;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)] as T;
  }

  /** `count` different members of `choices`. */
  some<T>(choices: readonly T[], count: number): T[] {
    const left = [...choices];
    return Array.from({ length: count }).flatMap(() => left.splice(this.integer(0, left.length - 1), 1));
  }

  list<T>(min: number, max: number, item: () => T): T[] {
    return Array.from({ length: this.integer(min, max) }, item);
  }

  word(): string {
    return this.list(2, 4, () => this.pick(syllables)).join('');
  }

  words(min: number, max: number): string {
    return this.list(min, max, () => this.word()).join(' ');
  }

  email(): string {
    return `${this.word()}${this.pick(['', '.', '_'])}${this.word()}@${this.word()}.${this.pick(['com', 'org', 'co.uk'])}`;
  }

  price(): number {
    return this.integer(1, 99_999) / 100;
  }

  /** An ISO date-time in the given year. */
  instant(year: number): string {
    return new Date(Date.UTC(year, 0, 1) + this.integer(0, 364 * 86_400) * 1000).toISOString();
  }
}
