package synthetic

import (
	"cmp"
	"context"
	"errors"

	"github.com/trainvet/trainvet/datasets"
)

// Write saves a history and, if the options ask for events, its log. It counts the trains with a planted fault.
func Write(ctx context.Context, options Options, path, eventsPath string) (faulty int64, err error) {
	history, err := datasets.Create(path, Columns(options))
	if err != nil {
		return 0, err
	}
	files := []*datasets.Writer{history}
	if options.Events {
		log, err := datasets.Create(eventsPath, EventColumns())
		if err != nil {
			return 0, errors.Join(err, history.Abandon())
		}
		files = append(files, log)
	}
	for t, faults := range History(options) {
		faulty += int64(min(len(faults), 1))
		if err = cmp.Or(ctx.Err(), history.Write(t)); err == nil && options.Events {
			err = files[1].WriteEvents(t)
		}
		if err != nil {
			break
		}
	}
	for _, file := range files {
		if err != nil {
			err = errors.Join(err, file.Abandon())
		} else {
			err = file.Finish()
		}
	}
	return faulty, err
}
