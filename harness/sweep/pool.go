package sweep

import (
	"context"
	"fmt"
	"iter"

	"github.com/sourcegraph/conc/panics"
	"github.com/sourcegraph/conc/pool"
)

// task reads one part or one share, and sends what it finds.
type task func(ctx context.Context, w *worker, send func(chunk))

// chunksAhead is how many chunks a worker may have waiting while the collector is on an earlier part.
const chunksAhead = 32

// run deals tasks to the workers, and collects their chunks in the order of the tasks.
func (p *pass) run(ctx context.Context, tasks iter.Seq[task], collect func(chunk) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	inOrder := make(chan chan chunk, p.Workers)
	go func() {
		defer close(inOrder)
		workers := pool.New().WithMaxGoroutines(p.Workers)
		defer workers.Wait()
		for t := range tasks {
			if ctx.Err() != nil {
				return
			}
			chunks := make(chan chunk, chunksAhead)
			inOrder <- chunks
			workers.Go(func() { p.work(ctx, t, chunks) })
		}
	}()
	for chunks := range inOrder {
		for c := range chunks { // drained even after a failure, so that no worker is left blocked
			if ctx.Err() != nil {
				continue
			}
			if err := collect(c); err != nil {
				cancel(err)
			}
		}
	}
	return context.Cause(ctx)
}

func (p *pass) work(ctx context.Context, t task, chunks chan<- chunk) {
	w := <-p.idle
	defer close(chunks)
	defer func() { p.idle <- w }()
	if fault := panics.Try(func() { t(ctx, w, func(c chunk) { chunks <- c }) }); fault != nil {
		chunks <- chunk{err: fmt.Errorf("trainvet failed on the train at %s, which is a fault of its own: %v", w.at, fault.Value)}
	}
}
