# The numbers of RC A 7a n° 11, version 1.

rid_distance: {article: "102.2", unit: m, value: 18}
rid_wagons: {article: "102.2", unit: vehicles, value: 2}
rid_axles: {article: "102.2", unit: axles, value: 4}

g90_percentage: {article: "203", unit: "%", value: 50}
g100_percentage: {article: "203", unit: "%", value: 57}
p100_percentage: {article: "203", unit: "%", value: 60}
p120_percentage: {article: "203", unit: "%", value: 77}
max_length: {article: "203", unit: m, value: 740}
max_hauled_length: {article: "203", unit: m, value: 700}
max_axles: {article: "203", unit: axles, value: 250}
max_working: {article: "203", unit: vehicles, value: 2}

g_max_powered: {article: "203", unit: vehicles, value: 6}
g_passenger_braked_mass: {article: "203", unit: t, value: 200}
g_passenger_axles: {article: "203", unit: axles, value: 12}
g_isolated_run: {article: "203", unit: vehicles, value: 10}

p_max_powered: {article: "203", unit: vehicles, value: 3}
p_max_mass: {article: "203", unit: t, value: 1200}
p_max_mass_long_locomotive: {article: "203", unit: t, value: 1600}
p_machines_in_g_above: {article: "203", unit: t, value: 800}
long_locomotive_vehicles: {article: "203", unit: vehicles, value: 5}

# The last flat rate of RC A-B 7a n° 1, to which 401.2 refers.
ma80_percentage: {article: "401.2", unit: "%", value: 47}

goods_setting_factor: {article: annex-2, unit: factor, value: 0.75}
reduction_from: {article: annex-2, unit: m, value: 500}
reduction_step: {article: annex-2, unit: m, value: 20}
