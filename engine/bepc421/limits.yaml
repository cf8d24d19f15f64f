# The numbers of PC 421, version 1. A table's bands run from above the previous bound up to their own.
parking_uninscribed: {article: "2.3.2", unit: t, value: 10}
parking_coach: {article: "2.3.2", unit: t, value: 10}
parking_bogie_share: {article: "2.3.2", unit: factor, value: 0.5}

passenger_percentage:
  article: "3"
  unit: "%"
  rows: {unit: km/h, up_to: [120, 140, 160, 200]}
  columns: {unit: vehicles, up_to: [15, 19, 23, 27]}
  cells:
    - [102, 111, 123, 143]
    - [110, 119, 132, 154]
    - [125, 135, 150, 175]
    - [135, 146, 162, 189]

g60_percentage: {article: "4.2.1", unit: "%", columns: {unit: m, up_to: [750]}, values: [35]}
g80_percentage: {article: "4.2.1", unit: "%", columns: {unit: m, up_to: [750]}, values: [50]}
g90_percentage: {article: "4.2.1", unit: "%", columns: {unit: m, up_to: [750]}, values: [65]}
g100_percentage: {article: "4.2.1", unit: "%", columns: {unit: m, up_to: [750]}, values: [65]}
p100_percentage: {article: "4.2.1", unit: "%", columns: {unit: m, up_to: [550, 650, 750]}, values: [65, 69, 72]}
p120_percentage: {article: "4.2.1", unit: "%", columns: {unit: m, up_to: [550, 650]}, values: [77, 81]}
etcs_percentage: {article: "4.2.1", unit: "%", value: 50}

p120_mass: {article: "4.2.2.1", unit: t, value: 1000}
p120_mass_none_empty: {article: "4.2.2.1", unit: t, value: 1200}
p120_mass_bogies: {article: "4.2.2.1", unit: t, value: 1500}
p120_mass_long_locomotive: {article: "4.2.2.1", unit: t, value: 1600}
p100_mass: {article: "4.2.2.1", unit: t, value: 1200}
p100_mass_bogies_or_long_locomotive: {article: "4.2.2.1", unit: t, value: 1600}
p100_mass_heavy_wagons: {article: "4.2.2.1", unit: t, value: 1800}
heavy_wagon_above: {article: "4.2.2.1", unit: t, value: 32}
long_locomotive_vehicles: {article: "4.2.2.1", unit: vehicles, value: 5}
goods_setting_factor: {article: "4.2.2.1", unit: factor, value: 0.75}
incline_percentage: {article: "4.2.2.2", unit: "%", value: 50}

# 5.4 gives locomotives the same three.
section_fast_train_from: {article: "4.3", unit: km/h, value: 100}
section_speed_fast_train: {article: "4.3", unit: km/h, value: 50}
section_speed: {article: "4.3", unit: km/h, value: 25}

unbraked_in_p: {article: "4.4", unit: vehicles, value: 2}
unbraked_run_in_g: {article: "4.4", unit: vehicles, value: 3}
set_to_p_in_g: {article: "4.7", unit: vehicles, value: 3}
hauled_locomotives: {article: "4.8", unit: vehicles, value: 2}

single_percentage:
  article: "5.1"
  unit: "%"
  columns: {unit: km/h, up_to: [60, 80, 90, 100, 110, 120]}
  values: [35, 50, 65, 80, 90, 102]
line_161_speed_one_sided: {article: "5.1", unit: km/h, value: 80}
line_161_speed: {article: "5.1", unit: km/h, value: 100}
locomotive_train_speed: {article: "5.2", unit: km/h, value: 100}
incline_bogies_braked: {article: "5.2", unit: "%", value: 50}
slow_line_reference_speed: {article: "5.4", unit: km/h, value: 100}
slow_line_speed_fast_train: {article: "5.4", unit: km/h, value: 90}
slow_line_speed: {article: "5.4", unit: km/h, value: 70}

line_securing_after: {article: "2.5.2", unit: min, value: 30}
block_one_in: {article: "2.5.2", unit: vehicles, value: 6}
block_one_in_steep: {article: "2.5.2", unit: vehicles, value: 4}
block_one_in_steepest: {article: "2.5.2", unit: vehicles, value: 3}
provisional_stay: {article: "2.5.3.2", unit: min, value: 30}
provisional_stay_tested: {article: "2.5.3.2", unit: min, value: 60}
provisional_gradient: {article: "2.5.3.2", unit: ‰, value: 7}
final_percentage:
  article: "2.5.3.3"
  unit: "%"
  columns: {unit: ‰, up_to: [1, 3, 5, 7, 9, 11, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30]}
  values: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]
shunting_mass: {article: "6", unit: t, value: 1500}
shunting_gradient: {article: "6", unit: ‰, value: 10}
