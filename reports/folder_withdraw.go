package reports

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"

	"github.com/trainvet/trainvet/internal/roster"
)

// Withdraw takes back the entries that Add was given with some orders, and some lines of the roster. Any Baseline must be a new one.
// From then on, entries may only be added in any order. It only serves the sweep.
func (f *Folder) Withdraw(orders map[int64]bool, lines []byte) error {
	if err := f.packer.Close(); err != nil {
		return err
	}
	earlier, err := f.drafts.startAgain()
	if err != nil {
		return err
	}
	if f.workbook != nil {
		f.workbook.Discard()
	}
	f.unsorted.earlier = func(yield func(Entry, error) bool) {
		for e, err := range entriesAt(filepath.Join(earlier, entriesFile+draftSuffix)) {
			if (err != nil || !orders[e.Order]) && !yield(e, err) {
				return
			}
		}
	}
	f.withdrawn = &withdrawnLines{lines: lines, from: filepath.Join(earlier, rosterFile+draftSuffix)}
	return cmp.Or(f.begin(), f.AddRoster(bytes.NewReader(nil)))
}

// withdrawnLines are those to leave out when the first draft of the roster is added to the second.
type withdrawnLines struct {
	lines []byte
	from  string
}

func (w *withdrawnLines) addOthers(to io.Writer) error {
	trains, err := os.Open(w.from)
	if err != nil {
		return err
	}
	return errors.Join(roster.Subtract(to, trains, w.lines), trains.Close())
}
