import { asWorks, baselineOf } from "../libraries.js";
import { CONTENDERS, runOtherCallers } from "../programs/contenders.js";
import { programData } from "../programs/data.js";

const afterOtherCallers = (contender) => async (build) => {
  await runOtherCallers((copy) => contender(copy, build));
  const { programs, convert } = await contender(0, build);
  return asWorks(programs, convert);
};

const ALL = Object.fromEntries(Object.entries(CONTENDERS).map(([name, each]) => [name, afterOtherCallers(each)]));

export default {
  title: "Whole programs",
  sizes: [8, 300, 10_000],
  inputs: (_kind, size) => programData(size),
  passes: 7,
  rounds: 3,
  warmUp: 50,
  ours: ["classes", "polyfill"],
  limit: "bare loops",
  chart: "programs.svg",
  contenders: baselineOf({ classes: ALL.classes, polyfill: ALL.polyfill }) ?? ALL,
};
