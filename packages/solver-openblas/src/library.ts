import { ClimodesError } from "@climodes/core";
import koffi from "koffi";

const SIGNATURES = {
  cblas_dgemm: "void (int, int, int, int, int, int, double, double*, int, double*, int, double, double*, int)",
  cblas_dsyrk: "void (int, int, int, int, int, double, double*, int, double, double*, int)",
  cblas_dgemv: "void (int, int, int, int, double, double*, int, double*, int, double, double*, int)",
  LAPACKE_dgeqrf: "int (int, int, int, double*, int, double*)",
  LAPACKE_dorgqr: "int (int, int, int, int, double*, int, double*)",
  LAPACKE_dsyevd: "int (int, char, char, int, double*, int, double*)",
  LAPACKE_dgesdd: "int (int, char, int, int, double*, int, double*, double*, int, double*, int)",
  LAPACKE_dgetrf: "int (int, int, int, double*, int, int*)",
  LAPACKE_dpotrf: "int (int, char, int, double*, int)",
  LAPACKE_dgeev: "int (int, char, char, int, double*, int, double*, double*, double*, int, double*, int)",
} as const;

export type Routines = Record<
  keyof typeof SIGNATURES,
  (...args: (number | Float64Array | Int32Array | null)[]) => number
>;

/** Some builds of OpenBLAS include LAPACKE, and Debian's has it in a library of its own. */
const USUAL_LIBRARIES = [
  "libopenblas.so.0",
  "liblapacke.so.3",
  "libopenblas.dylib",
  "/opt/homebrew/opt/openblas/lib/libopenblas.dylib",
  "/usr/local/opt/openblas/lib/libopenblas.dylib",
  "libopenblas.dll",
];

const HOW_TO_INSTALL =
  "Install it (Debian and Ubuntu: apt install libopenblas0 liblapacke; macOS: brew install openblas), " +
  "or name its files in CLIMODES_OPENBLAS.";

/** LAPACK's workspace lies on the stack in places, and koffi's own stack is small. */
const STACK_BYTES = 16 << 20;

let routines: Routines | undefined;

/** The system's routines, bound on first use. */
export function openblas(): Routines {
  return (routines ??= bindRoutines(process.env.CLIMODES_OPENBLAS?.split(",") ?? USUAL_LIBRARIES));
}

export function bindRoutines(files: readonly string[]): Routines {
  attempt(() => koffi.config({ ...koffi.config(), sync_stack_size: STACK_BYTES }));
  const libraries = files.flatMap((file) => attempt(() => koffi.load(file)) ?? []);
  const bound = Object.entries(SIGNATURES).map(([name, signature]) => {
    const [routine] = libraries.flatMap(
      (library) => attempt(() => library.func(signature.replace("(", `${name}(`))) ?? [],
    );
    if (routine) return [name, routine];
    const missing = name.startsWith("cblas") ? "OpenBLAS" : "LAPACKE";
    throw new ClimodesError("SOLVER_UNAVAILABLE", `The openblas solver cannot find ${missing}. ${HOW_TO_INSTALL}`);
  });
  return Object.fromEntries(bound) as Routines;
}

/** koffi throws for a library or routine that is absent, and for a setting once any library is loaded. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
