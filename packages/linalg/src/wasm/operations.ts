export { mlMatrixOperations as wasmOperations } from "../solvers/ml-matrix";
