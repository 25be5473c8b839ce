/** Three significant digits: `0.412`, `41.2`, `4,120`. */
export function formatFigure(figure: number): string {
  return figure.toLocaleString('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

/** A duration in the unit that suits it. */
export function formatTime(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${formatFigure(nanoseconds)} ns`;
  if (nanoseconds < 1e6) return `${formatFigure(nanoseconds / 1e3)} µs`;
  return `${formatFigure(nanoseconds / 1e6)} ms`;
}
