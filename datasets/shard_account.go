package datasets

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync/atomic"

	"github.com/trainvet/trainvet/internal/message"
)

// account is what one shard's reading saw, from which the notices of a single reading can be made.
type account struct {
	Division string `json:"division"`
	// Said are the first notices of each code, and Seen the hashes of them all.
	Said []saidNotice        `json:"said,omitempty"`
	Seen map[string][]uint64 `json:"seen,omitempty"`
	// Files has the flags of each file's state as bits.
	Files    map[string]uint    `json:"files,omitempty"`
	Register *tableAccount      `json:"register,omitempty"`
	Trains   *tableAccount      `json:"trains,omitempty"`
	Unused   []*message.Message `json:"unused,omitempty"`
}

type saidNotice struct {
	File    string           `json:"file,omitempty"`
	Sheet   string           `json:"sheet,omitempty"`
	Rank    int              `json:"rank,omitempty"`
	Row     int              `json:"row,omitempty"`
	Message *message.Message `json:"message"`
}

// tableAccount is the use of a table that is joined by a key.
type tableAccount struct {
	Path  string     `json:"path"`
	Rows  int        `json:"rows"`
	Asked bool       `json:"asked"`
	Unmet []unmetRow `json:"unmet"`
}

type unmetRow struct {
	Row int    `json:"row"`
	Key string `json:"key"`
}

// stored are the flags that an account keeps. One may only be appended.
func (s *fileState) stored() []*atomic.Bool {
	return []*atomic.Bool{&s.walked, &s.rows, &s.failed, &s.passedOver, &s.mayBeEmpty, &s.eitherWay, &s.dayFirst, &s.monthFirst}
}

// Account gives what a shard has read so far, as JSON for JoinAccounts. It is nil for any other input.
func (in *Input) Account() ([]byte, error) {
	if in.Shards == 0 || in.ReadAll {
		return nil, nil
	}
	a := account{Seen: map[string][]uint64{}, Files: map[string]uint{}, Unused: in.mapping.unused()}
	if in.days != nil {
		a.Division = in.days.digest
	}
	for _, code := range slices.Sorted(maps.Keys(in.notices.byCode)) {
		a.Seen[code] = slices.Sorted(maps.Keys(in.notices.byCode[code].seen))
		for _, n := range in.notices.byCode[code].first {
			a.Said = append(a.Said, saidNotice{n.File, n.Sheet, n.rank, n.Row, n.Message})
		}
	}
	for path, state := range in.states.byPath {
		for bit, flag := range state.stored() {
			if flag.Load() {
				a.Files[path] |= 1 << bit
			}
		}
	}
	if in.register != nil {
		a.Register = in.register.matches.account(in.Vehicles)
	}
	if in.timetable != nil {
		a.Trains = in.timetable.matches.account(in.Trains)
	}
	return json.Marshal(a)
}

func (m *matches) account(path string) *tableAccount {
	a := &tableAccount{Path: path, Rows: len(m.rows), Asked: m.asked.Load()}
	for _, row := range m.rows {
		if !row.met.Load() {
			a.Unmet = append(a.Unmet, unmetRow{row.row, row.key})
		}
	}
	return a
}

func (a *tableAccount) restore(m *matches) {
	m.asked.Store(a.Asked)
	for _, row := range a.Unmet {
		m.rows = append(m.rows, &match{key: row.Key, row: row.Row})
	}
	met := &match{}
	met.met.Store(true)
	m.rows = append(m.rows, slices.Repeat([]*match{met}, max(a.Rows-len(a.Unmet), 0))...)
}

// JoinAccounts takes those of all the shards of an input, and gives the Notices of one reading of it. Rejected are the files that
// any shard rejected: it is an error that another read such a file without meeting its fault.
func JoinAccounts(accounts [][]byte, rejected []string) ([]Notice, error) {
	whole := &Input{}
	var sum account
	for i, text := range accounts {
		var a account
		if err := json.Unmarshal(text, &a); err != nil {
			return nil, errors.New("a shard does not say what it read: sweep it again")
		}
		if i == 0 {
			sum = a
		} else if err := sum.add(&a); err != nil {
			return nil, err
		}
		if err := a.restore(whole, rejected); err != nil {
			return nil, err
		}
	}
	if sum.Register != nil {
		whole.Vehicles = sum.Register.Path
		whole.register = &register{}
		sum.Register.restore(&whole.register.matches)
	}
	if sum.Trains != nil {
		whole.Trains = sum.Trains.Path
		whole.timetable = &timetable{}
		sum.Trains.restore(&whole.timetable.matches)
	}
	return whole.noticesWith(sum.Unused), nil
}

// add joins the tables. Every shard has all the rows of the register, and only its own of the table of trains.
func (a *account) add(o *account) error {
	if a.Division != o.Division {
		return errors.New(
			"the shards divided the days in different ways, since their input files differ: sweep them again with the same ones")
	}
	if a.Register != nil && o.Register != nil {
		unmet := map[unmetRow]bool{}
		for _, row := range o.Register.Unmet {
			unmet[row] = true
		}
		a.Register.Unmet = slices.DeleteFunc(a.Register.Unmet, func(row unmetRow) bool { return !unmet[row] })
		a.Register.Asked = a.Register.Asked || o.Register.Asked
	}
	if a.Trains != nil && o.Trains != nil {
		a.Trains.Rows += o.Trains.Rows
		a.Trains.Asked = a.Trains.Asked || o.Trains.Asked
		a.Trains.Unmet = append(a.Trains.Unmet, o.Trains.Unmet...)
		slices.SortStableFunc(a.Trains.Unmet, func(x, y unmetRow) int { return cmp.Compare(x.Row, y.Row) })
	}
	a.Unused = slices.DeleteFunc(a.Unused, func(m *message.Message) bool {
		return !slices.ContainsFunc(o.Unused, func(other *message.Message) bool { return m.Error() == other.Error() })
	})
	return nil
}

// restore adds the notices and the states of the files to those of an input.
func (a *account) restore(in *Input, rejected []string) error {
	for _, n := range a.Said {
		in.notices.add(Place{&Origin{File: n.File, Sheet: n.Sheet, rank: n.Rank}, n.Row}, n.Message)
	}
	for code, alike := range in.notices.byCode {
		for _, hash := range a.Seen[code] {
			if len(alike.seen) < noticesCounted {
				alike.seen[hash] = struct{}{}
			}
		}
	}
	for _, path := range slices.Sorted(maps.Keys(a.Files)) {
		var own fileState
		for bit, flag := range own.stored() {
			flag.Store(a.Files[path]&(1<<bit) != 0)
			raise(in.states.of(path).stored()[bit], flag.Load())
		}
		if own.rows.Load() && !own.failed.Load() && slices.Contains(rejected, path) {
			return fmt.Errorf("one shard rejected %s and another judged trains of it, where a single sweep rejects the whole file: "+
				"mend it or leave it out, and sweep again", path)
		}
	}
	return nil
}
