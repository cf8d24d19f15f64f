package datasets

import (
	"context"
	"fmt"
	"slices"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// register is the file of --vehicles: the cells of each vehicle number, and of each series.
type register struct {
	byNumber, bySeries map[string]entry
}

type entry struct {
	cells []setting
	row   int
}

func (in *Input) readRegister(ctx context.Context) error {
	if in.Vehicles == "" {
		return nil
	}
	in.register = &register{map[string]entry{}, map[string]entry{}}
	if err := in.rows(ctx, in.Vehicles, batch.Schema{Table: column.Register}, in.register.add); err != nil {
		return fmt.Errorf("--vehicles: %w", err)
	}
	return nil
}

func (r *register) add(read *row) error {
	if read.problem != nil {
		return read.problem
	}
	var v train.Vehicle
	for _, s := range read.cells {
		s.column.Set(nil, &v, s.value)
	}
	index, key, name := r.byNumber, v.ID, "vehicle_id"
	if v.ID == "" {
		index, key, name = r.bySeries, column.Key(v.Series), "series"
	}
	earlier, repeated := index[key]
	switch {
	case key == "":
		return &Problem{read.Place, "vehicle_id", "it is empty, and so is series: fill one of them"}
	case repeated && !slices.Equal(earlier.cells, read.cells):
		return &Problem{read.Place, name, fmt.Sprintf("row %d describes it differently: keep one of the two", earlier.row)}
	}
	index[key] = entry{slices.Clone(read.cells), read.Row}
	return nil
}

// fill gives each vehicle what it lacks, from its number's row and then from its series'.
func (r *register) fill(vehicles []train.Vehicle) {
	if r == nil {
		return
	}
	for i := range vehicles {
		v := &vehicles[i]
		fillVehicle(v, r.byNumber[v.ID].cells)
		if v.Series != "" && len(r.bySeries) > 0 {
			fillVehicle(v, r.bySeries[column.Key(v.Series)].cells)
		}
	}
}

var weights = col.Of(col.Tare, col.Load, col.Mass)

func fillVehicle(v *train.Vehicle, cells []setting) {
	for _, s := range cells {
		if !s.column.Get(nil, v).Empty() {
			continue
		}
		// A weight that the others already give is not lacking.
		if _, _, mass := v.Weights(); weights.Has(s.column.ID) && mass.Known() && (v.Machine() || v.Tare.Known() || v.Load.Known()) {
			continue
		}
		s.column.Set(nil, v, s.value)
	}
}
