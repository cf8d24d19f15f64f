package whatif

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/trainvet/trainvet/engine/rule"
)

// Print writes the limits of some rulebooks as a file that Books reads.
func Print(to io.Writer, books []*rule.Book) error {
	out := bufio.NewWriter(to)
	fmt.Fprintf(out, `# Limits for "trainvet sweep --limits". Change any number, and remove any limit that is to stay as it is.
# A band runs from above the previous bound up to its own. "above" is an open last band, and "none" an empty cell.
format: %d
rulebooks:
`, format)
	for _, book := range books {
		fmt.Fprintf(out, "  %s:\n", book.ID)
		for _, l := range book.Limits {
			fmt.Fprintf(out, "    %s: # %s\n      article: %q\n      unit: %q\n", l.Name, book.Article(l.Article).Title, l.Article, l.Unit)
			if len(l.Rows.UpTo) > 0 {
				fmt.Fprintf(out, "      rows: {unit: %q, up_to: %s}\n", l.Rows.Unit, list(l.Rows.UpTo, "above"))
			}
			if len(l.Columns.UpTo) == 0 {
				fmt.Fprintf(out, "      value: %s\n", l.Value)
				continue
			}
			fmt.Fprintf(out, "      columns: {unit: %q, up_to: %s}\n", l.Columns.Unit, list(l.Columns.UpTo, "above"))
			if len(l.Cells) == 0 {
				fmt.Fprintf(out, "      values: %s\n", list(l.Values, "none"))
				continue
			}
			fmt.Fprintln(out, "      cells:")
			for _, row := range l.Cells {
				fmt.Fprintf(out, "        - %s\n", list(row, "none"))
			}
		}
	}
	return out.Flush()
}

func list(amounts []rule.Amount, endless string) string {
	texts := make([]string, len(amounts))
	for i, a := range amounts {
		texts[i] = cmp.Or(a.String(), endless)
	}
	return "[" + strings.Join(texts, ", ") + "]"
}
