import { defineKernels, type Kernels, type Matrix } from "@climodes/linalg";
import binaries from "../generated/kernels";

type Kernel<Result = void> = (...addressesAndSizes: number[]) => Result;

/** The exports of `assembly/index.ts`, where their arguments are described. */
interface Exports {
  readonly accumulate: Kernel;
  readonly arrangeRows: Kernel;
  readonly bindBlocks: Kernel;
  readonly bindLloyd: Kernel;
  readonly drawWeighted: Kernel<number>;
  readonly firstRowAt: Kernel<number>;
  readonly largestReach: Kernel<number>;
  readonly moveCentres: Kernel;
  readonly nearestTwo: Kernel;
  readonly orderNeighbours: Kernel;
  readonly ownDistances: Kernel<number>;
  readonly packBlock: Kernel;
  readonly reassign: Kernel<number>;
  readonly scoreCandidates: Kernel;
  readonly shortenDistances: Kernel<number>;
  readonly updateBlocks: Kernel;
}

export const kernels: () => Kernels<Exports> = defineKernels<Exports>(binaries);

/** Room for eight transposed rows, and the spare line that an odd width needs. */
export function reserveTile(width: number): number {
  return kernels().reserve(64 * (width + 1));
}

/** The address of a copy of the values. */
export function copyIn(values: Float64Array): number {
  const address = kernels().reserve(values.byteLength + 8);
  kernels().f64(address, values.length).set(values);
  return address;
}

/** Calls `visit` for each piece of a matrix, with the address of its rows. */
export type Pieces = (visit: (rows: number, count: number, start: number) => void) => void;

const RESIDENT_BYTES = 1 << 29;

/** Keeps the rows in the kernels' memory, or passes them through it piece by piece where they are too many. */
export function loadPieces({ rows, cols, data }: Matrix, pieceRows: number, room = RESIDENT_BYTES): Pieces {
  const isResident = data.byteLength <= room;
  const address = isResident ? copyIn(data) : kernels().reserve(8 * pieceRows * cols + 8);
  return (visit) => {
    for (let start = 0; start < rows; start += pieceRows) {
      const count = Math.min(pieceRows, rows - start);
      if (!isResident) {
        const piece = data.subarray(start * cols, (start + count) * cols);
        kernels().f64(address, piece.length).set(piece);
      }
      visit(isResident ? address + 8 * start * cols : address, count, start);
    }
  };
}
