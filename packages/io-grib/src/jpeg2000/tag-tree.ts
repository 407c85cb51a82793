/** A number for each code block, coded through the minima of ever larger squares of blocks (T.800, B.10.2). */
export class TagTree {
  /** Finest first. */
  private readonly levels: { readonly columns: number; readonly least: Int32Array; readonly known: Uint8Array }[] = [];

  constructor(columns: number, rows: number) {
    for (let [across, down] = [columns, rows]; ; [across, down] = [(across + 1) >> 1, (down + 1) >> 1]) {
      this.levels.push({ columns: across, least: new Int32Array(across * down), known: new Uint8Array(across * down) });
      if (across * down <= 1) break;
    }
  }

  /** The block's number if it is below `limit`, and otherwise `limit` or more. Reads only the bits that this takes. */
  read(column: number, row: number, limit: number, nextBit: () => number): number {
    let value = 0;
    for (let level = this.levels.length - 1; level >= 0; level--) {
      const { columns, least, known } = this.levels[level];
      const node = (row >> level) * columns + (column >> level);
      value = Math.max(value, least[node]);
      while (!known[node] && value < limit) {
        if (nextBit()) known[node] = 1;
        else value++;
      }
      least[node] = value;
    }
    return value;
  }
}
