package column_test

import (
	"os"
	"strings"
	"testing"

	"github.com/trainvet/trainvet/datasets/column"
)

func TestTheManualHasTheCurrentColumns(t *testing.T) {
	const path, marker = "../../docs/dataset.md", "<!-- generated -->\n"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	written, _, _ := strings.Cut(string(page), marker)
	current := written + marker + "\n" + column.Tables()
	if os.Getenv("TRAINVET_UPDATE_DOCS") != "" {
		if err := os.WriteFile(path, []byte(current), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if string(page) != current {
		t.Errorf("%s is out of date: run make docs", path)
	}
}
