# Changes to a limit that no train can show, each with its proof. `trainvet scenarios --mutate` lists them apart.
- limit: pneumatic_percentage
  changes: ["[≤ 470 m] 470 → 471"]
  reason: Above pneumatic_max_length, which is also 470 m, the train is braked as a V140 and this table is not read.
