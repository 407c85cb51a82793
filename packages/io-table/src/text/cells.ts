/** A text's cells as positions in it, so that numbers are read with no string made for each. */
export class Cells {
  readonly text: string;
  rows = 0;
  /** Where a quotation mark opens a cell and is never closed. */
  openQuote?: number;
  /** The start and end of each cell, quotation marks included. */
  private edges: Int32Array = new Int32Array(1024);
  private edgeCount = 0;
  /** Where each row's edges begin. */
  private firstEdge: Int32Array = new Int32Array(1024);
  private rowHasText = false;

  constructor(text: string) {
    this.text = text;
  }

  add(start: number, end: number): void {
    if (this.edgeCount === this.edges.length) this.edges = doubled(this.edges);
    this.edges[this.edgeCount++] = start;
    this.edges[this.edgeCount++] = end;
    this.rowHasText ||= end - start > 2 || (end > start && !this.text.startsWith('""', start));
  }

  /** A row of empty cells is dropped. */
  endRow(): void {
    if (this.rows + 1 === this.firstEdge.length) this.firstEdge = doubled(this.firstEdge);
    if (this.rowHasText) this.firstEdge[++this.rows] = this.edgeCount;
    else this.edgeCount = this.firstEdge[this.rows];
    this.rowHasText = false;
  }

  width(row: number): number {
    return (this.firstEdge[row + 1] - this.firstEdge[row]) >> 1;
  }

  start(row: number, column: number): number {
    return this.edges[this.firstEdge[row] + 2 * column];
  }

  end(row: number, column: number): number {
    return this.edges[this.firstEdge[row] + 2 * column + 1];
  }

  /** Without its quotation marks; empty where the row has no such cell. */
  cell(row: number, column: number): string {
    if (column < 0 || column >= this.width(row)) return "";
    const cell = this.text.slice(this.start(row, column), this.end(row, column));
    const isQuoted = cell.length > 1 && cell[0] === '"' && cell.endsWith('"');
    return isQuoted ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  }

  row(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.cell(row, column));
  }

  /** The row as it stands in the text. */
  line(row: number): string {
    return this.text.slice(this.start(row, 0), this.end(row, this.width(row) - 1));
  }

  /** Each cell's first position in its line, and the position after its last. */
  spans(row: number): [number, number][] {
    const margin = this.text.lastIndexOf("\n", this.start(row, 0)) + 1;
    return Array.from({ length: this.width(row) }, (_, i) => [this.start(row, i) - margin, this.end(row, i) - margin]);
  }

  /** Counted from 1, as editors do. */
  lineNumber(row: number): number {
    return this.lineNumberAt(this.start(row, 0));
  }

  lineNumberAt(position: number): number {
    let line = 1;
    for (let at = this.text.indexOf("\n"); at >= 0 && at < position; at = this.text.indexOf("\n", at + 1)) line++;
    return line;
  }
}

function doubled(values: Int32Array): Int32Array {
  const larger = new Int32Array(2 * values.length);
  larger.set(values);
  return larger;
}
