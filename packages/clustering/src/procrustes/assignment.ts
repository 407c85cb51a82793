/**
 * For each row of a table of scores, a column of its own, so that their total is largest (the Hungarian method,
 * by shortest augmenting paths). There must be at least as many columns as rows.
 */
export function bestAssignment(scores: readonly (readonly number[])[]): number[] {
  const columns = scores[0].length;
  const [rowPrice, columnPrice] = [new Float64Array(scores.length), new Float64Array(columns + 1)];
  // The place after the last column holds the row that is being added.
  const owner = new Int32Array(columns + 1).fill(-1);

  for (let row = 0; row < scores.length; row++) {
    const [cost, cameFrom] = [new Float64Array(columns).fill(Infinity), new Int32Array(columns)];
    const visited = new Uint8Array(columns + 1);
    let current = columns;
    owner[current] = row;
    while (owner[current] >= 0) {
      visited[current] = 1;
      let next = -1;
      for (let j = 0; j < columns; j++) {
        if (visited[j]) continue;
        const reduced = -scores[owner[current]][j] - rowPrice[owner[current]] - columnPrice[j];
        if (reduced < cost[j]) [cost[j], cameFrom[j]] = [reduced, current];
        if (next < 0 || cost[j] < cost[next]) next = j;
      }
      const step = cost[next];
      visited.forEach((isVisited, j) => {
        if (isVisited) [rowPrice[owner[j]], columnPrice[j]] = [rowPrice[owner[j]] + step, columnPrice[j] - step];
        else cost[j] -= step;
      });
      current = next;
    }
    for (; current !== columns; current = cameFrom[current]) owner[current] = owner[cameFrom[current]];
  }
  return scores.map((_, row) => owner.indexOf(row));
}
