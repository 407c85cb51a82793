declare module "optimization-js" {
  type Value = (x: number[]) => number;
  const library: {
    minimize_Powell(value: Value, start: number[]): unknown;
    minimize_L_BFGS(value: Value, gradient: (x: number[]) => number[], start: number[]): unknown;
  };
  export default library;
}
