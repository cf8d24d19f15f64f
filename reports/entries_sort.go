package reports

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"iter"
	"os"
	"slices"

	"github.com/sourcegraph/conc/pool"
)

// sorter puts entries in order, in bounded memory: it writes sorted runs to one file, and merges them.
type sorter struct {
	folder string
	held   []Entry
	file   *os.File
	// ends has the offset at which each run ends.
	ends []int64
	// earlier is a run that was sorted already, or nil.
	earlier entries
}

const sortedRun = 20_000

func (s *sorter) add(e Entry) error {
	s.held = append(s.held, e)
	if len(s.held) < sortedRun {
		return nil
	}
	var err error
	if s.file == nil {
		if s.file, err = os.CreateTemp(s.folder, "unsorted-*"); err != nil {
			return err
		}
	}
	out := bufio.NewWriter(s.file)
	encoder := json.NewEncoder(out)
	for e, sortErr := range s.sorted() {
		err = cmp.Or(err, sortErr, encoder.Encode(e))
	}
	err = cmp.Or(err, out.Flush())
	end, seekErr := s.file.Seek(0, io.SeekCurrent)
	s.held = s.held[:0]
	s.ends = append(s.ends, end)
	return cmp.Or(err, seekErr)
}

func (s *sorter) sorted() entries {
	slices.SortStableFunc(s.held, func(a, b Entry) int { return cmp.Compare(a.Order, b.Order) })
	return func(yield func(Entry, error) bool) {
		for _, e := range s.held {
			if !yield(e, nil) {
				return
			}
		}
	}
}

func (s *sorter) drain(visit func(Entry) error) error {
	defer s.close()
	var runs []entries
	if s.earlier != nil {
		runs = append(runs, s.earlier)
	}
	var start int64
	for _, end := range s.ends {
		runs = append(runs, decoded(io.NewSectionReader(s.file, start, end-start)))
		start = end
	}
	return alongside(func(hand func(Entry) error) error { return interleave(append(runs, s.sorted()), hand) }, visit)
}

// alongside visits entries while the next are being read.
func alongside(read func(hand func(Entry) error) error, visit func(Entry) error) error {
	const ahead = 1024
	queue := make(chan Entry, ahead)
	reading, stop := context.WithCancel(context.Background())
	defer stop()
	reader := pool.New().WithErrors()
	reader.Go(func() error {
		defer close(queue)
		return read(func(e Entry) error {
			queue <- e
			return reading.Err()
		})
	})
	var err error
	for e := range queue { // drained even after a failure, so that the reader is not left blocked
		if err == nil {
			err = visit(e)
		} else {
			stop()
		}
	}
	return cmp.Or(err, reader.Wait())
}

func (s *sorter) close() {
	if s.file != nil { // it is among the drafts, which are removed in any case
		_ = s.file.Close()
		_ = os.Remove(s.file.Name())
		s.file = nil
	}
}

// entries yields entries in their order, and stops after an error.
type entries = iter.Seq2[Entry, error]

func decoded(in io.Reader) entries {
	return func(yield func(Entry, error) bool) {
		for decoder := json.NewDecoder(in); ; {
			var e Entry
			if err := decoder.Decode(&e); errors.Is(err, io.EOF) || !yield(e, err) || err != nil {
				return
			}
		}
	}
}

// interleave merges runs. Entries of one order stay in the order of their runs.
func interleave(runs []entries, visit func(Entry) error) error {
	type head struct {
		Entry
		run  int
		next func() (Entry, error, bool)
	}
	var heads []head // the last is the earliest
	advance := func(h head) error {
		e, err, ok := h.next()
		h.Entry = e
		if ok && err == nil {
			i, _ := slices.BinarySearchFunc(heads, h, func(a, b head) int { return cmp.Or(cmp.Compare(b.Order, a.Order), b.run-a.run) })
			heads = slices.Insert(heads, i, h)
		}
		return err
	}
	var err error
	for i, run := range runs {
		next, stop := iter.Pull2(run)
		defer stop()
		err = cmp.Or(err, advance(head{run: i, next: next}))
	}
	for len(heads) > 0 && err == nil {
		h := heads[len(heads)-1]
		heads = heads[:len(heads)-1]
		err = cmp.Or(visit(h.Entry), advance(h))
	}
	return err
}
