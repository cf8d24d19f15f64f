package csvfile

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/internal/message"
)

// oddFile is mostly regular trains, with a few cells and rows as they are edited by hand.
func oddFile(random *rand.Rand) string {
	odd := []string{
		"", `""`, `"a,b"`, `"5" `, ` "5"`, `"say ""no"""`, "\"two\nlines\"", `5"`, "1,2", "Total", "-", "12345678", "wagon\r", "é",
		"\xe9", "1;2",
	}
	end := []string{"\n", "\r\n"}[random.IntN(2)]
	text := "train_id,date,operator,remarks,position,kind,series,tare_t,vehicle_id" + end
	for row := range 1500 {
		train := row / 7
		cells := []string{
			fmt.Sprint(train), "2025-03-04", []string{"Acme", `"Bêta"`, ""}[train%3], []string{"", `"slow, then stop"`}[train%11/10],
			fmt.Sprint(row%7 + 1), "wagon", []string{"Zans", "Eanos"}[random.IntN(2)], fmt.Sprint(random.IntN(900) / 10),
			fmt.Sprint(3e11 + row),
		}
		if row > 60 && random.IntN(20) == 0 {
			cells[random.IntN(len(cells))] = odd[random.IntN(len(odd))]
		}
		if row > 60 && random.IntN(100) == 0 {
			cells = cells[:random.IntN(len(cells))]
		}
		text += strings.Join(cells, ",") + end
	}
	return text[:len(text)-random.IntN(5)]
}

// rowsRead sets out all that a way of reading gives: each cell's value or fault, the broken and blank rows, and the notices.
func rowsRead(t *testing.T, path string, read func(block, func(*batch.Batch) error) error) (all []string) {
	t.Helper()
	f, _, err := open(path, &batch.Schema{Table: column.Compositions, Notify: func(_ string, row int, what *message.Message) {
		all = append(all, fmt.Sprint(row, what))
	}})
	if err != nil {
		t.Fatal(err)
	}
	err = f.cut(f.body, func(b block) error {
		return read(b, func(b *batch.Batch) error {
			for i, number := range b.Numbers {
				row := fmt.Sprint(number)
				for _, v := range b.Vectors {
					row += fmt.Sprint(v.Value(v.Codes[i]), v.Fault(v.Codes[i]))
				}
				all = append(all, row)
			}
			for _, broken := range b.Broken {
				all = append(all, fmt.Sprint(broken.Index, broken.Message))
			}
			all = append(all, fmt.Sprint(b.Blank))
			return nil
		})
	})
	return append(all, fmt.Sprint(err))
}

func TestRegularLinesAreReadAsAnyOtherRow(t *testing.T) {
	rowByRow := func(b block, visit func(*batch.Batch) error) error {
		reader := b.table.NewReader(visit)
		if err := b.rows(reader.Add); err != nil {
			return err
		}
		return reader.Flush()
	}
	path := filepath.Join(t.TempDir(), "a.csv")
	for seed := range uint64(12) {
		if err := os.WriteFile(path, []byte(oddFile(rand.New(rand.NewPCG(seed, 0)))), 0o600); err != nil {
			t.Fatal(err)
		}
		got := rowsRead(t, path, block.read)
		want := rowsRead(t, path, rowByRow)
		if len(want) < 1400 {
			t.Fatalf("seed %d: only %d lines, ending in %s", seed, len(want), want[len(want)-1])
		}
		for i := range min(len(got), len(want)) {
			if got[i] != want[i] {
				t.Fatalf("seed %d: got %s, and row by row %s", seed, got[i], want[i])
			}
		}
	}
}
