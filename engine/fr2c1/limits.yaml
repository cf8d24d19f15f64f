# The numbers of RC A-B 2c n° 1.
short_stop_above: {article: "302.2", unit: m, value: 50}
unguided_speed: {article: "701", unit: km/h, value: 30}
