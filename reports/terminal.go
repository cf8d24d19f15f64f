package reports

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"text/tabwriter"

	"github.com/trainvet/trainvet/reports/words"
)

// shownInTerminal caps each list that a terminal shows.
const shownInTerminal = 10

// WriteBrief gives a terminal the totals and the worst articles.
func WriteBrief(to io.Writer, s *Summary) error {
	out := bufio.NewWriter(to)
	t, n := s.Trains, words.Count
	fmt.Fprintf(out, "Trains read: %s (%s vehicles). Judged: %s. Not judged: %s. Rejected: %s.\n", n(t.Read), n(s.Vehicles), n(t.Judged), n(t.NotJudged), n(t.Rejected))
	if t.Judged > 0 {
		fmt.Fprintf(out, "Nonconforming: %s (%s). Others with a rule that the data could not decide: %s.\n", n(t.Nonconforming), share(t.Nonconforming, t.Judged), n(t.Undecided))
	}
	if t.Synthetic > 0 {
		fmt.Fprintf(out, "Synthetic: %s of the trains judged.\n", n(t.Synthetic))
	}
	if s.Rows.Repeated > 0 {
		fmt.Fprintf(out, "Repeated rows dropped: %s.\n", n(s.Rows.Repeated))
	}
	if failing := s.Failing(); len(failing) > 0 {
		table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
		fmt.Fprint(table, "\nrulebook\tarticle\t    fail\t  waived\t unknown\t\n")
		for _, a := range failing[:min(len(failing), shownInTerminal)] {
			title := a.Title
			if a.MustFail == 0 {
				title += " (should)"
			}
			fmt.Fprintf(table, "%s\t%s\t%8s\t%8s\t%8s\t%s\n", a.Rulebook, a.Article, n(a.Fail), n(a.Waived), n(a.Unknown), title)
		}
		if err := table.Flush(); err != nil {
			return err
		}
		writeRest(out, int64(len(failing)), "articles with failures")
	}
	return out.Flush()
}

// WriteWarnings gives a terminal what was rejected, ignored or not judged.
func WriteWarnings(to io.Writer, s *Summary) error {
	out := bufio.NewWriter(to)
	for _, r := range s.Files.Rejected[:min(len(s.Files.Rejected), shownInTerminal)] {
		fmt.Fprintln(out, words.Plain("rejected file "+r.Where()+": "+r.Reason))
	}
	writeRest(out, int64(len(s.Files.Rejected)), "rejected files")
	for _, r := range s.Rejected[:min(len(s.Rejected), shownInTerminal)] {
		fmt.Fprintln(out, words.Plain("rejected train "+cmp.Or(r.TrainID, "without a number")+" at "+r.Where()+": "+r.Reason))
	}
	writeRest(out, s.Trains.Rejected, "rejected trains, all listed in "+RejectedFile)
	for _, r := range s.NotJudged[:min(len(s.NotJudged), shownInTerminal)] {
		fmt.Fprintf(out, "not judged (%s): %s\n", words.Count(r.Trains), words.Plain(r.Reason))
	}
	for _, c := range s.Files.Ignored[:min(len(s.Files.Ignored), shownInTerminal)] {
		fmt.Fprintf(out, "ignored column %q", c.Column)
		if c.Nearest != "" {
			fmt.Fprintf(out, " (did you mean %s?)", c.Nearest)
		}
		fmt.Fprintln(out)
	}
	writeRest(out, int64(len(s.Files.Ignored)), "ignored columns")
	if skipped := s.Files.Skipped; len(skipped) > 0 {
		fmt.Fprintf(out, "skipped files that are not named as datasets (%d), such as %s\n", len(skipped), words.Plain(skipped[0]))
	}
	return out.Flush()
}

func writeRest(out *bufio.Writer, total int64, what string) {
	if total > shownInTerminal {
		fmt.Fprintf(out, "… and %s more %s\n", words.Count(total-shownInTerminal), what)
	}
}

// share writes a percentage that is never 0 or 100 through rounding alone.
func share(part, whole int64) string {
	percent := 100 * float64(part) / float64(max(whole, 1))
	switch {
	case part > 0 && percent < 0.05:
		return "under 0.1 %"
	case part < whole && percent >= 99.95:
		return "over 99.9 %"
	}
	return strconv.FormatFloat(percent, 'f', 1, 64) + " %"
}
