/** What a seat is called where its name is hidden. It is the same in every language, as a projector shows it. */
export function aliasOf(seat: number): string {
  return `Player ${seat}`;
}
