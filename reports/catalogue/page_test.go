package catalogue_test

import (
	"os"
	"testing"

	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/reports/catalogue"
)

func TestTheManualHasTheCurrentRulebooks(t *testing.T) {
	books, err := engine.Books()
	if err != nil {
		t.Fatal(err)
	}
	for _, book := range books {
		isCurrent(t, "../../docs/rulebooks/"+book.ID+".md", catalogue.Page(book))
	}
}

func TestTheManualHasTheCurrentColumns(t *testing.T) {
	isCurrent(t, "../../docs/columns.md", catalogue.Columns())
}

func isCurrent(t *testing.T, path, current string) {
	t.Helper()
	if os.Getenv("TRAINVET_UPDATE_DOCS") != "" {
		if err := os.WriteFile(path, []byte(current), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if page, err := os.ReadFile(path); err != nil || string(page) != current {
		t.Errorf("%s is out of date: run make docs", path)
	}
}
