package sweep

import (
	"context"
	"errors"
	"runtime"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/reports"
)

// Inspect says how the columns of an input are understood, and sweeps it for its counts alone.
func Inspect(ctx context.Context, judging Judging) (*datasets.Inspection, *reports.Summary, error) {
	in, err := judging.Open(ctx)
	if err != nil {
		return nil, nil, err
	}
	inspection, err := in.Inspect(ctx)
	if err = errors.Join(err, in.Close()); err != nil {
		return nil, nil, err
	}
	summary, err := Run(ctx, Options{Judging: judging, Workers: runtime.GOMAXPROCS(0)})
	return inspection, summary, err
}
