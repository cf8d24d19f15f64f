package reports

import (
	"fmt"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/decisions"
	"github.com/trainvet/trainvet/reports/words"
)

// Decisions is what the auditor's table of decisions came to.
type Decisions struct {
	// Derogation, DataError and Confirmed count failures, and Unused the rows that matched none.
	Derogation int64 `json:"derogation"`
	DataError  int64 `json:"data_error"`
	Confirmed  int64 `json:"confirmed"`
	Unused     int64 `json:"unused"`
	// Standing is the sum of the articles'.
	Standing Standing        `json:"standing"`
	Rows     []decisions.Row `json:"rows"`
	// Ignored are the table's other columns.
	Ignored []string `json:"ignored_columns,omitempty"`
}

// Standing counts the failures of must rules that no decision excuses, and with a baseline only the new ones.
type Standing struct {
	Must     int64 `json:"must"`
	Presumed int64 `json:"presumed"`
}

// count counts a failure in, unless it gives no exit code 1 under any --fail-on.
func (s *Standing) count(f *Finding) {
	if f.Severity != rule.Must.String() || f.Status == unchanged || excused(f.Decision) {
		return
	}
	s.Must++
	if f.Basis == words.Presumed {
		s.Presumed++
	}
}

// id is the same for the same train, rule and event in every run. Its letter keeps a spreadsheet from taking it for a number.
func (f *Finding) id() string { return fmt.Sprintf("F-%016X", f.identity()) }

func excused(by *decisions.Row) bool { return by != nil && by.Decision.Excuses() }

const betweenVehicles = "|"

// vehicleNumbers gives those of the vehicles at some positions, or of all if there are none.
func vehicleNumbers(t *train.Train, positions []int) string {
	const usualVehicles = 64
	numbers := make([]string, 0, usualVehicles)
	for i := range t.Vehicles {
		if id := t.Vehicles[i].ID; len(positions) == 0 && id != "" || slices.Contains(positions, t.PositionOf(i)) {
			numbers = append(numbers, id)
		}
	}
	return strings.Clone(strings.Join(numbers, betweenVehicles))
}

// forDecisions gives what a decision may select a finding by.
func (f *Finding) forDecisions() *decisions.Failure {
	return &decisions.Failure{
		ID: f.id(), Date: f.Date, Vehicles: strings.Split(f.VehicleIDs, betweenVehicles), AtFault: len(f.Positions) > 0,
		Scope: decisions.Scope{
			Rulebook: f.Rulebook, Article: f.Article, Rule: f.Rule, Operator: f.Operator, TrainID: f.TrainID, LineID: f.LineID,
			Category: f.Category,
		},
	}
}
