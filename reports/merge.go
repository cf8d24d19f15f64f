package reports

import (
	"cmp"
	"context"
	"fmt"
	"reflect"
	"slices"
)

// Merge makes of the shards of a sweep, or of runs over periods that do not overlap, the run that it would have been in one piece.
func Merge(ctx context.Context, shards []*Stored, output Output) (*Summary, error) {
	shards = slices.Clone(shards)
	if len(shards) > 1 && !slices.ContainsFunc(shards, func(s *Stored) bool { return s.Run.Options.Shards > 0 }) {
		return mergePeriods(ctx, shards, output)
	}
	slices.SortStableFunc(shards, func(a, b *Stored) int { return a.Run.Options.Shard - b.Run.Options.Shard })
	shareDigests(shards)
	if err := complete(shards); err != nil {
		return nil, err
	}
	files, err := filesOfShards(shards)
	if err != nil {
		return nil, err
	}
	audit := &shards[0].Record
	run := shards[0].Run
	var streams []entries
	for i, s := range shards {
		streams = append(streams, s.entries)
		if i > 0 {
			audit.Add(&s.Record)
		}
		if s.Run.Started.Before(run.Started) {
			run.Started = s.Run.Started
		}
		if s.Run.Finished.After(run.Finished) {
			run.Finished = s.Run.Finished
		}
		run.MergedFrom = append(run.MergedFrom, s.Path)
	}
	audit.Summary.Options.Shard = ""
	audit.Summary.Files = *cmp.Or(files, &audit.Summary.Files)
	audit.Account = nil
	run.Options.ShardBy = ""
	run.Options.Shard = 0
	run.Options.Shards = 0
	return &audit.Summary, rewrite(ctx, output, audit, run, shards, streams)
}

// complete checks that some shards, which are in order, are all those of one sweep.
func complete(shards []*Stored) error {
	first := shards[0]
	for i, s := range shards {
		if s.Run.Options.Shards == 0 {
			return fmt.Errorf(
				"%s is a whole run, not a shard: merge all the shards of one sweep, or two or more whole runs of different days", s.Path)
		}
		if what := s.differs(first); what != "" {
			return fmt.Errorf("%s and %s are not shards of one sweep, since their %s differ: sweep them again with the same ones",
				first.Path, s.Path, what)
		}
		if i > 0 && s.Run.Options.Shard == shards[i-1].Run.Options.Shard {
			return fmt.Errorf("%s and %s are both shard %s: name each shard once", shards[i-1].Path, s.Path, s.Record.Summary.Options.Shard)
		}
	}
	for i := range first.Run.Options.Shards {
		if i >= len(shards) || shards[i].Run.Options.Shard != i {
			return fmt.Errorf("shard %d/%d is missing: name all %[2]d folders", i, first.Run.Options.Shards)
		}
	}
	return nil
}

// differs names what two shards should share and do not. The same files may be mounted at other paths.
func (s *Stored) differs(o *Stored) string {
	ours := s.Record.Summary.Options
	theirs := o.Record.Summary.Options
	ours.Shard = ""
	theirs.Shard = ""
	switch {
	case s.Run.Options.Shards != o.Run.Options.Shards:
		return "numbers of shards"
	case s.Run.Options.ShardBy != o.Run.Options.ShardBy:
		return "values of --shard-by"
	case s.Run.Version != o.Run.Version || s.Record.Summary.hasBasis() != o.Record.Summary.hasBasis() ||
		len(s.Record.Summary.Articles) != len(o.Record.Summary.Articles):
		return "versions of trainvet"
	case !slices.Equal(s.Run.Rulebooks, o.Run.Rulebooks):
		return "rulebooks or limits"
	case !slices.EqualFunc(s.Run.Inputs, o.Run.Inputs, func(a, b Input) bool { return a.Role == b.Role && a.SHA256 == b.SHA256 }):
		return "input files"
	case !reflect.DeepEqual(ours, theirs):
		return "options"
	}
	return ""
}
