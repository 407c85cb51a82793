import type { MatrixKernels } from "./kernels";

const ROTATION_BYTES = 24;
const PAGE_LENGTH = 4096;

/**
 * The plane rotations of an iteration, written down instead of applied. Playing them back on a few
 * unit vectors gives just those eigenvectors, as orthogonal as all of them would be, at a part of the cost.
 */
export class RotationLog {
  private readonly pages: number[] = [];
  private used: number = PAGE_LENGTH;
  private rows: Int32Array = new Int32Array(0);
  private angles: Float64Array = new Float64Array(0);

  constructor(private readonly kernels: MatrixKernels) {}

  /** Column `first` becomes cos·first + sin·second, and `second` becomes cos·second − sin·first. */
  add(first: number, second: number, cos: number, sin: number): void {
    if (this.used === PAGE_LENGTH) {
      this.pages.push(this.kernels.reserve(PAGE_LENGTH * ROTATION_BYTES));
      this.used = 0;
      this.viewLastPage();
    } else if (this.rows.length === 0) {
      // Another log has made the memory grow, which empties every view.
      this.viewLastPage();
    }
    const at = this.used++;
    this.rows[6 * at] = first;
    this.rows[6 * at + 1] = second;
    this.angles[3 * at + 1] = cos;
    this.angles[3 * at + 2] = sin;
  }

  /** Multiplies a strip from the left by the product of all the rotations. */
  apply(strip: number): void {
    for (let page = this.pages.length - 1; page >= 0; page--) {
      this.kernels.run.rotateStrip(strip, this.pages[page], page === this.pages.length - 1 ? this.used : PAGE_LENGTH);
    }
  }

  private viewLastPage(): void {
    const address = this.pages[this.pages.length - 1];
    this.rows = this.kernels.i32(address, 6 * PAGE_LENGTH);
    this.angles = this.kernels.f64(address, 3 * PAGE_LENGTH);
  }
}

/** √(x² + y²) for values of at most about 1. `Math.hypot` is several times slower. */
export function radius(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-280 ? Math.sqrt(square) : Math.hypot(x, y);
}
