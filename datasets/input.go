package datasets

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/storage"
)

// Options say how some files are read. The zero Options read every train as it is written.
type Options struct {
	// Map, Vehicles and Lines are the paths of a mapping, a register and a file of lines, or "".
	Map, Vehicles, Lines string
	// Trains is the path of a table with a row for each train, or "".
	Trains string
	// Events are the paths of the log of events.
	Events []string
	// Set fills columns where they are empty, each as "column=value". With "column=" the source is taken to have
	// the column, so that its empty cells say "none".
	Set []string

	// From and To are the first and last days wanted, or 0. Train is the one train_id wanted, or "".
	From, To train.Date
	Train    string
	// Shard is the one wanted, from 0, when the trains are dealt into Shards.
	Shard, Shards int
	// ShardByDate gives each shard whole days, so that it reads only the files and row groups that can hold them.
	// With ReadAll it reads the others too. No shard then has an Account.
	ShardByDate, ReadAll bool

	// days is nil until an input is opened with ShardByDate.
	days *division
}

// Input is the files that some paths name, with what completes their trains. It must be closed.
type Input struct {
	Options
	Found
	// Log is nil without Events.
	Log *Log
	// Ignored lists the unknown columns of the register, the table of trains, the lines and the log.
	Ignored []Ignored

	mapping   *mapping
	settings  []setting
	register  *register
	timetable *timetable
	lines     lines
	across    acrossFiles
	notices   notices
	states    fileStates
	lent      lentSheets
	doubts    doubts
	// listed are the Files before any was rejected.
	listed []string
	// ranks gives each file's place in the input, which does not change when one is rejected.
	ranks map[string]int
	// release lets go of the versions of the objects. It is nil if all the files are on disk.
	release func()
}

// Open finds the files and reads those of the options. A fault in one of those is an error, since it
// would bear on every train; a fault in a dataset is one of the Problems. Any path may be s3://bucket/prefix.
func Open(ctx context.Context, paths []string, options Options) (_ *Input, err error) {
	in := &Input{Options: options, ranks: map[string]int{}}
	in.days = nil
	named := slices.Concat(paths, options.Events, []string{options.Map, options.Vehicles, options.Lines, options.Trains})
	if err := storage.Check(named...); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(named, storage.Remote) {
		in.release = storage.Hold(ctx)
	}
	defer func() {
		if err != nil && in.release != nil {
			in.release()
		}
	}()
	if in.mapping, err = readMapping(options.Map); err != nil {
		return nil, err
	}
	for _, text := range slices.Concat(options.Set, in.mapping.set) {
		s, err := parseSetting(text)
		if err != nil {
			return nil, fmt.Errorf("--set: %w", err)
		}
		in.settings = append(in.settings, s)
	}
	in.across.prepare(ctx, in) // with no file yet, for those that are opened to be told from notes
	events := in.find(options.Events, nil, column.Events)
	in.Found = in.find(paths, append([]string{options.Vehicles, options.Trains, options.Lines, options.Map}, events.Files...),
		column.Compositions)
	in.listed = slices.Clone(in.Files)
	for i, path := range slices.Backward(slices.Concat(in.Files, events.Files)) {
		in.ranks[path] = i
	}
	in.across.prepare(ctx, in)
	in.lendSheets(events.Files)
	if in.ShardByDate && in.Shards > 0 {
		if err := in.divide(ctx); err != nil {
			return nil, err
		}
	}
	if err := errors.Join(in.readRegister(ctx), in.readTimetable(ctx), in.readLines(ctx)); err != nil {
		return nil, err
	}
	if len(options.Events) > 0 {
		if in.Log, err = in.readLog(ctx, events); err != nil {
			return nil, err
		}
	}
	return in, nil
}

// Close removes what went to disk.
func (in *Input) Close() error {
	if in.release != nil {
		in.release()
	}
	if in.Log == nil {
		return nil
	}
	return in.Log.store.Close()
}

// Settings lists the values for empty cells, each as "column=value".
func (in *Input) Settings() []string {
	texts := []string{}
	for _, s := range in.settings {
		texts = append(texts, s.column.Name+"="+s.column.Format(s.value))
	}
	return texts
}

// Wanted reports whether the options ask for a train. One whose date is not known is in every period.
func (o *Options) Wanted(key *train.Key) bool {
	return o.inPeriod(key.Date) && (o.Train == "" || key.ID == o.Train) && o.inShard(key)
}

func (o *Options) inPeriod(day train.Date) bool {
	return day == 0 || day >= o.From && (o.To == 0 || day <= o.To)
}

func (o *Options) inShard(key *train.Key) bool {
	if o.days != nil {
		return o.days.owner(key.Date) == o.Shard
	}
	return o.Shards < 2 || hashOf(key)>>8%uint64(o.Shards) == uint64(o.Shard)
}

// Reject takes a file out of the input, as one that failed part way.
func (in *Input) Reject(problem *Problem) {
	in.Problems = append(in.Problems, problem)
	in.Files = slices.DeleteFunc(in.Files, func(path string) bool { return path == problem.File })
	in.forgetMatches()
}

// Forget takes back all that settling trains has left behind, for a reading that starts again.
func (in *Input) Forget() {
	in.forgetMatches()
	in.notices.forget(strayPosition)
	if in.Log != nil {
		in.Log.Forget()
	}
}

func (in *Input) forgetMatches() {
	if in.register != nil {
		in.register.matches.forget()
	}
	if in.timetable != nil {
		in.timetable.matches.forget()
	}
}
