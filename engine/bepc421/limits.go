package bepc421

import (
	"github.com/trainvet/trainvet/engine/rule"
)

// limits is limits.yaml, decoded.
type limits struct {
	ParkingUninscribed             rule.Limit `yaml:"parking_uninscribed"`
	ParkingCoach                   rule.Limit `yaml:"parking_coach"`
	ParkingBogieShare              rule.Limit `yaml:"parking_bogie_share"`
	PassengerPercentage            rule.Limit `yaml:"passenger_percentage"`
	G60Percentage                  rule.Limit `yaml:"g60_percentage"`
	G80Percentage                  rule.Limit `yaml:"g80_percentage"`
	G90Percentage                  rule.Limit `yaml:"g90_percentage"`
	G100Percentage                 rule.Limit `yaml:"g100_percentage"`
	P100Percentage                 rule.Limit `yaml:"p100_percentage"`
	P120Percentage                 rule.Limit `yaml:"p120_percentage"`
	ETCSPercentage                 rule.Limit `yaml:"etcs_percentage"`
	P120Mass                       rule.Limit `yaml:"p120_mass"`
	P120MassNoneEmpty              rule.Limit `yaml:"p120_mass_none_empty"`
	P120MassBogies                 rule.Limit `yaml:"p120_mass_bogies"`
	P120MassLongLocomotive         rule.Limit `yaml:"p120_mass_long_locomotive"`
	P100Mass                       rule.Limit `yaml:"p100_mass"`
	P100MassBogiesOrLongLocomotive rule.Limit `yaml:"p100_mass_bogies_or_long_locomotive"`
	P100MassHeavyWagons            rule.Limit `yaml:"p100_mass_heavy_wagons"`
	HeavyWagonAbove                rule.Limit `yaml:"heavy_wagon_above"`
	LongLocomotiveVehicles         rule.Limit `yaml:"long_locomotive_vehicles"`
	GoodsSettingFactor             rule.Limit `yaml:"goods_setting_factor"`
	InclinePercentage              rule.Limit `yaml:"incline_percentage"`
	SectionFastTrainFrom           rule.Limit `yaml:"section_fast_train_from"`
	SectionSpeedFastTrain          rule.Limit `yaml:"section_speed_fast_train"`
	SectionSpeed                   rule.Limit `yaml:"section_speed"`
	UnbrakedInP                    rule.Limit `yaml:"unbraked_in_p"`
	UnbrakedRunInG                 rule.Limit `yaml:"unbraked_run_in_g"`
	SetToPInG                      rule.Limit `yaml:"set_to_p_in_g"`
	HauledLocomotives              rule.Limit `yaml:"hauled_locomotives"`
	SinglePercentage               rule.Limit `yaml:"single_percentage"`
	Line161SpeedOneSided           rule.Limit `yaml:"line_161_speed_one_sided"`
	Line161Speed                   rule.Limit `yaml:"line_161_speed"`
	LocomotiveTrainSpeed           rule.Limit `yaml:"locomotive_train_speed"`
	InclineBogiesBraked            rule.Limit `yaml:"incline_bogies_braked"`
	SlowLineReferenceSpeed         rule.Limit `yaml:"slow_line_reference_speed"`
	SlowLineSpeedFastTrain         rule.Limit `yaml:"slow_line_speed_fast_train"`
	SlowLineSpeed                  rule.Limit `yaml:"slow_line_speed"`
	LineSecuringAfter              rule.Limit `yaml:"line_securing_after"`
	BlockOneIn                     rule.Limit `yaml:"block_one_in"`
	BlockOneInSteep                rule.Limit `yaml:"block_one_in_steep"`
	BlockOneInSteepest             rule.Limit `yaml:"block_one_in_steepest"`
	ProvisionalStay                rule.Limit `yaml:"provisional_stay"`
	ProvisionalStayTested          rule.Limit `yaml:"provisional_stay_tested"`
	ProvisionalGradient            rule.Limit `yaml:"provisional_gradient"`
	FinalPercentage                rule.Limit `yaml:"final_percentage"`
	ShuntingMass                   rule.Limit `yaml:"shunting_mass"`
	ShuntingGradient               rule.Limit `yaml:"shunting_gradient"`
}
