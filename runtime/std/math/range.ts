import { define, numberText, toNumber } from "../../core.js";

const SHORTEST_RANGE = 3;

/** `[ 3, 4, 9, 10, 11 ]` becomes `[ "3", "4", "9-11" ]`. */
export const abbreviate = define("abbreviate", ["Array"], (values) => {
  const runs: number[][] = [];
  for (const number of [...new Set(values.map(toNumber))].sort((left, right) => left - right)) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs.flatMap((run) => {
    const labels = run.map(numberText);
    return run.length < SHORTEST_RANGE ? labels : `${labels[0]}-${labels.at(-1)}`;
  });
});
