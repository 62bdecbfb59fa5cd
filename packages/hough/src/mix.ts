/** The plain twin of the kernel that makes an engine's rows. */
import { type CellTable, gainOf, imaginaryOf, type MixPlan, realOf } from "./cells.js";
import { add, multiply, nearest } from "./float32.js";

function powerAt(cells: Int32Array, { powerEnds, scales, terms }: MixPlan, power: number, column: number): number {
  let [real, imaginary, gains] = [0, 0, 0];
  for (let at = 4 * (powerEnds[power - 1] ?? 0); at < 4 * powerEnds[power]!; at += 4) {
    const cell = cells[terms[at]! + column]!;
    real += terms[at + 1]! * realOf(cell) - terms[at + 2]! * imaginaryOf(cell);
    imaginary += terms[at + 2]! * realOf(cell) + terms[at + 1]! * imaginaryOf(cell);
    gains += terms[at + 3]! * gainOf(cell);
  }
  const [x, y] = [Math.fround(real), Math.fround(imaginary)];
  const square = add(multiply(x, x), multiply(y, y));
  return add(multiply(square, scales[2 * power]!), -multiply(Math.fround(gains), scales[2 * power + 1]!));
}

export function mix({ cells }: CellTable, plan: MixPlan, into: Int16Array): void {
  const { width, limit, pieceEnds } = plan;
  pieceEnds.forEach((end, piece) => {
    for (let column = 0; column < width; column++) {
      let sum = 0;
      for (let power = pieceEnds[piece - 1] ?? 0; power < end; power++)
        sum = add(sum, powerAt(cells, plan, power, column));
      into[piece * width + column] = nearest(Math.max(-limit, Math.min(limit, sum)));
    }
  });
}
