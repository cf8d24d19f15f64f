# The numbers of RC A-B 7a n° 1, version 6.
#
# A table's bands run from above the previous bound up to their own. "above" is an open last band,
# "none" an empty cell. A value beyond the last band has no cell either.

# Fascicule 1

declared_tolerance_share: {article: "1103.1", unit: "%", value: 1}
declared_tolerance_mass: {article: "1103.1", unit: t, value: 2}
declared_tolerance_length: {article: "1103.1", unit: m, value: 2}

high_speed_min_length: {article: "1202.3", unit: m, value: 40}
high_speed_min_vehicles: {article: "1202.3", unit: vehicles, value: 2}
high_speed_max_length: {article: "1202.3", unit: m, value: 475}

working_at_head: {article: "1301", unit: vehicles, value: 2}
working_in_body: {article: "1301", unit: vehicles, value: 2}
bankers: {article: "1301", unit: vehicles, value: 2}
powered_in_train: {article: "1301", unit: vehicles, value: 6}

shunter_max_fall: {article: "1302", unit: ‰, value: 30}
shunter_steep_vehicles: {article: "1302", unit: vehicles, value: 5}
shunter_steep_mass: {article: "1302", unit: t, value: 100}
shunter_steep_speed: {article: "1302", unit: km/h, value: 40}

long_locomotive_vehicles: {article: "1403.2", unit: vehicles, value: 5}
goods_setting_factor: {article: "1403.2", unit: factor, value: 0.75}

banking_speed_with_radio: {article: "1503", unit: km/h, value: 100}
banking_speed_without_radio: {article: "1503", unit: km/h, value: 80}
banking_speed_uncoupled: {article: "1503", unit: km/h, value: 60}

load_first_class: {article: "1601", unit: t, value: 4}
load_second_class: {article: "1601", unit: t, value: 5}
load_second_class_large: {article: "1601", unit: t, value: 6}
load_sleeper_or_bar: {article: "1601", unit: t, value: 2}
load_ambulance_or_dormitory: {article: "1601", unit: t, value: 4}
load_luggage_or_post: {article: "1601", unit: t, value: 5}
load_parcels_two_axles: {article: "1601", unit: t, value: 5}
load_parcels_bogies: {article: "1601", unit: t, value: 7.5}
load_small_animals_one_deck: {article: "1601", unit: t, value: 6}
load_small_animals_two_decks: {article: "1601", unit: t, value: 8}
load_per_car: {article: "1601", unit: t, value: 1.5}
load_per_caravan: {article: "1601", unit: t, value: 1}
load_per_motorcycle: {article: "1601", unit: t, value: 0.5}
load_per_large_animal: {article: "1601", unit: t, value: 0.5}
load_per_small_animal: {article: "1601", unit: t, value: 0.1}

high_power_coach_factor: {article: "1602.1", unit: factor, value: 1.5}
fast_wagon_factor: {article: "1602.1", unit: factor, value: 1.3}
passenger_inscription_fast: {article: "1602.2", unit: t, value: 1200}
passenger_inscription_other: {article: "1602.2", unit: t, value: 800}

formula_ordinary_coupling: {article: "1609.1", unit: t·‰, value: 56065}
formula_reinforced_coupling: {article: "1609.1", unit: t·‰, value: 86646}
heavy_train_from: {article: "1609.2.3", unit: t, value: 2700}
heavy_train_to: {article: "1609.2.3", unit: t, value: 3600}
heavy_train_empty_wagons: {article: "1609.2.3", unit: vehicles, value: 6}

flat_length_locomotive: {article: "1611", unit: m, value: 20}
flat_length_shunter: {article: "1611", unit: m, value: 10}

axle_load_c: {article: "1701", unit: t, value: 20}
axle_load_d: {article: "1701", unit: t, value: 22.5}
metre_load_c4: {article: "1701", unit: t/m, value: 8}
metre_load_d2: {article: "1701", unit: t/m, value: 6.4}
metre_load_d3: {article: "1701", unit: t/m, value: 7.2}
metre_load_d4: {article: "1701", unit: t/m, value: 8}
load_d_slow_speed: {article: "1705.4", unit: km/h, value: 90}

diesel_working_at_head: {article: "1804.2", unit: vehicles, value: 3}
machines_at_tail: {article: "1805", unit: vehicles, value: 2}
failed_suspension_speed: {article: "1807", unit: km/h, value: 80}

# Fascicule 2

v200_min_coaches: {article: "2202", unit: vehicles, value: 6}
v200_min_coaches_marked: {article: "2202", unit: vehicles, value: 4}
v160_min_coaches: {article: "2202", unit: vehicles, value: 4}
passenger_min_coaches: {article: "2202", unit: vehicles, value: 2}

passenger_max_vehicles: {article: "2203", unit: vehicles, value: 25}
passenger_max_vehicles_extended: {article: "2203", unit: vehicles, value: 34}
passenger_max_axles_extended: {article: "2203", unit: axles, value: 100}
r200_max_vehicles: {article: "2203", unit: vehicles, value: 12}
r160_max_vehicles: {article: "2203", unit: vehicles, value: 16}

passenger_machines_at_head: {article: "2304", unit: vehicles, value: 2}

v200_percentage: {article: "2402.1", unit: "%", value: 135}
v160_percentage: {article: "2402.1", unit: "%", value: 125}
v160_reduced_percentage:
  article: "2402.1"
  unit: "%"
  columns: {unit: vehicles, up_to: [5, 7, above]}
  values: [119, 116, 112]

# Without the electropneumatic control, for six coaches or more. 2703.1 repeats these tables.
pneumatic_max_length: {article: "2402.2", unit: m, value: 470}
pneumatic_percentage:
  article: "2402.2"
  unit: "%"
  columns: {unit: m, up_to: [450, 470]}
  values: [125, 136]
pneumatic_push_pull_percentage:
  article: "2402.2"
  unit: "%"
  columns: {unit: m, up_to: [450]}
  values: [125]
pneumatic_reduced_percentage:
  article: "2402.2"
  unit: "%"
  columns: {unit: vehicles, up_to: [5, 7, above]}
  values: [119, 122, 125]

v140_percentage:
  article: "2402.3"
  unit: "%"
  columns: {unit: m, up_to: [450, 550, 650, above]}
  values: [97, 105, 117, 135]
v120_percentage:
  article: "2402.3"
  unit: "%"
  columns: {unit: m, up_to: [450, 550, 650, above]}
  values: [91, 99, 110, 126]

two_electric_speed: {article: "2501", unit: km/h, value: 120}
push_pull_max_vehicles: {article: "2701", unit: vehicles, value: 16}

# Fascicule 3

me140_high_power_coaches: {article: "3201.3", unit: vehicles, value: 3}
me140_any_coaches_mass: {article: "3201.3", unit: t, value: 800}

mvgv_min_vehicles: {article: "3202.1", unit: vehicles, value: 5}
mv160_min_vehicles: {article: "3202.2", unit: vehicles, value: 4}
me_min_vehicles: {article: "3202.3", unit: vehicles, value: 2}
locomotive_train_min_machines: {article: "3202.4", unit: vehicles, value: 3}
breakdown_min_vehicles: {article: "3202.5", unit: vehicles, value: 2}

ordinary_length: {article: "3203", unit: m, value: 750}
mvgv_max_vehicles: {article: "3203.1", unit: vehicles, value: 12}
mvgv_max_length: {article: "3203.1", unit: m, value: 220}
mv160_max_length: {article: "3203.2", unit: m, value: 550}

# 3203.4 gives an ME100 the same limits.
me_mass: {article: "3203.3", unit: t, value: 1200}
me_mass_bogies: {article: "3203.3", unit: t, value: 1500}
me_mass_long_locomotive: {article: "3203.3", unit: t, value: 1600}
me_extended_mass: {article: "3203.3", unit: t, value: 1800}
me_extended_length: {article: "3203.3", unit: m, value: 850}
me_extended_vehicles: {article: "3203.3", unit: vehicles, value: 48}

light_max_machines: {article: "3203.5", unit: vehicles, value: 2}
light_max_added: {article: "3203.5", unit: vehicles, value: 2}
light_added_min_speed: {article: "3203.5", unit: km/h, value: 80}
locomotive_train_max_machines: {article: "3203.6", unit: vehicles, value: 13}
locomotive_train_max_shunters: {article: "3203.6", unit: vehicles, value: 6}

express_machines_at_head: {article: "3204", unit: vehicles, value: 3}
breakdown_max_machines: {article: "3204", unit: vehicles, value: 6}

mv_percentage:
  article: "3402"
  unit: "%"
  columns: {unit: m, up_to: [550]}
  values: [125]
me140_percentage:
  article: "3402"
  unit: "%"
  columns: {unit: m, up_to: [550, 650, 750]}
  values: [97, 102, 108]
me120_percentage:
  article: "3402"
  unit: "%"
  columns: {unit: m, up_to: [550, 650, 750, above]}
  values: [77, 81, 86, 94]
me100_percentage:
  article: "3402"
  unit: "%"
  columns: {unit: m, up_to: [550, 650, 750, above]}
  values: [60, 63, 66, 73]
me100_steep_gradient: {article: "3402", unit: ‰, value: 35}
me100_steep_percentage: {article: "3402", unit: "%", value: 63}

locomotive_train_speed:
  article: "3505"
  unit: km/h
  columns: {unit: vehicles, up_to: [6, above]}
  values: [100, 90]

# Fascicule 4

goods_max_length: {article: "4202", unit: m, value: 850}
long_mixed_mass: {article: "4202", unit: t, value: 1400}
long_bogie_mass: {article: "4202", unit: t, value: 2150}
long_high_performance_mass: {article: "4202", unit: t, value: 2550}
long_vehicles_axle_tail: {article: "4202", unit: vehicles, value: 37}
long_vehicles_bogie_tail: {article: "4202", unit: vehicles, value: 48}
long_high_performance_vehicles: {article: "4202", unit: vehicles, value: 46}
long_car_carriers_bogie_tail: {article: "4202", unit: vehicles, value: 46}

goods_machines_at_head: {article: "4203", unit: vehicles, value: 6}
passenger_braked_mass: {article: "4401", unit: t, value: 200}

unbraked_run:
  article: "4402.1"
  unit: vehicles
  columns: {unit: m, up_to: [750, above]}
  values: [10, 5]
ma100_percentage:
  article: "4402.1"
  unit: "%"
  columns: {unit: m, up_to: [800, 900, 1000]}
  values: [57, 64, 69]
ma90_percentage:
  article: "4402.1"
  unit: "%"
  columns: {unit: m, up_to: [800, 900, 1000]}
  values: [50, 57, 61]
ma80_percentage:
  article: "4402.1"
  unit: "%"
  columns: {unit: m, up_to: [800, 900, 1000]}
  values: [47, 55, 59]

# The stop tables have a row for the fall and a column for the speed, slowest first.
stop_short_length: {article: "4402.2", unit: m, value: 800}
stop_medium_length: {article: "4402.2", unit: m, value: 900}
stop_long_length: {article: "4402.2", unit: m, value: 1000}
stop_short:
  article: "4402.2"
  unit: "%"
  rows: &falls {unit: ‰, up_to: [8, 10, 13, 15, 18, 20, 22, 25, 28, 30, 34, 35, 40]}
  columns: &speeds {unit: km/h, up_to: [30, 40, 50, 60, 70, 80]}
  cells:
    - [16, 17, 19, 27, 39, 45]
    - [17, 18, 22, 30, 42, 47]
    - [18, 20, 25, 34, 45, none]
    - [20, 22, 28, 37, 47, none]
    - [24, 26, 32, 43, none, none]
    - [27, 29, 35, 47, none, none]
    - [29, 31, 38, none, none, none]
    - [32, 35, 42, none, none, none]
    - [35, 38, none, none, none, none]
    - [38, 41, none, none, none, none]
    - [44, 46, none, none, none, none]
    - [46, 48, none, none, none, none]
    - [50, 53, none, none, none, none]
stop_medium:
  article: "4402.2"
  unit: "%"
  rows: *falls
  columns: *speeds
  cells:
    - [18, 19, 21, 30, 43, 50]
    - [19, 20, 24, 33, 46, 52]
    - [20, 22, 28, 37, 50, none]
    - [22, 24, 31, 41, 52, none]
    - [26, 29, 35, 47, none, none]
    - [30, 32, 39, 52, none, none]
    - [32, 34, 42, none, none, none]
    - [35, 39, 46, none, none, none]
    - [39, 42, none, none, none, none]
    - [42, 45, none, none, none, none]
    - [48, 51, none, none, none, none]
    - [51, 53, none, none, none, none]
    - [55, 58, none, none, none, none]
stop_long:
  article: "4402.2"
  unit: "%"
  rows: *falls
  columns: *speeds
  cells:
    - [19, 21, 23, 33, 47, 54]
    - [21, 22, 27, 36, 51, 57]
    - [22, 24, 30, 41, 54, none]
    - [24, 27, 34, 45, 57, none]
    - [29, 31, 39, 52, none, none]
    - [33, 35, 42, 57, none, none]
    - [35, 38, 46, none, none, none]
    - [39, 42, 51, none, none, none]
    - [42, 46, none, none, none, none]
    - [46, 50, none, none, none, none]
    - [53, 56, none, none, none, none]
    - [56, 58, none, none, none, none]
    - [61, 64, none, none, none, none]
drift_percentage:
  article: "4402.2"
  unit: "%"
  columns: {unit: ‰, up_to: [5, 8, 10, 13, 15, 18, 22, 25, 28, 30, 34, 35, 40]}
  values: [13, 17, 20, 25, 27, 32, 38, 42, 46, 49, 55, 56, 63]

# Fascicule 6

evolution_vehicles_ahead: {article: "6102", unit: vehicles, value: 1}
evolution_unbraked_run: {article: "6103", unit: vehicles, value: 10}
evolution_speed_p: {article: "6104", unit: km/h, value: 70}
evolution_speed_g: {article: "6104", unit: km/h, value: 50}
evolution_speed_propelling: {article: "6104", unit: km/h, value: 30}

effort_maximum: {article: "1609.2.1", unit: kN, value: 500}
effort_rate: {article: "1609.2.2", unit: kN/s, value: 30}
effort_rate_from: {article: "1609.2.2", unit: t, value: 2000}
effort_length_above: {article: "1611.1", unit: m, value: 750}
incident_speed: {article: "1802.4", unit: km/h, value: 20}
vehicles_left_on_high_speed: {article: "1810", unit: vehicles, value: 2}
