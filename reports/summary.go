// Package reports writes a finished sweep into a folder: the summary, the findings and the page.
package reports

import (
	"cmp"
	"slices"
	"strconv"
)

// SummaryFormat is the version of summary.json.
const SummaryFormat = 1

// Summary is summary.json. It holds no clock time, so the same input gives the same bytes.
type Summary struct {
	Format   int    `json:"format"`
	Trains   Trains `json:"trains"`
	Vehicles int64  `json:"vehicles"`
	Rows     Rows   `json:"rows"`
	// From and To are the first and last days of the trains judged.
	From      string     `json:"from,omitempty"`
	To        string     `json:"to,omitempty"`
	Rulebooks []Rulebook `json:"rulebooks"`
	// Articles are those that have rules, in the rulebooks that judged a train.
	Articles []Article `json:"articles"`
	// Indirect are definitions and exceptions, which take effect under other articles.
	Indirect  []Indirect   `json:"indirect_articles"`
	Unchecked []Unchecked  `json:"unchecked_articles"`
	NotJudged []Reason     `json:"not_judged"`
	Assumed   []Assumption `json:"assumptions"`
	Options   Options      `json:"options"`
	Files     Files        `json:"files"`
	// Rejected holds the first few rejected trains. rejected.csv has them all.
	Rejected []Rejection `json:"rejected_trains"`
}

// Trains counts the trains. Read is the sum of Judged, NotJudged and Rejected; the rest are among Judged.
type Trains struct {
	Read          int64 `json:"read"`
	Judged        int64 `json:"judged"`
	NotJudged     int64 `json:"not_judged"`
	Rejected      int64 `json:"rejected"`
	Nonconforming int64 `json:"nonconforming"`
	// Undecided broke no must rule, but have one that the data could not decide.
	Undecided int64 `json:"undecided"`
	Synthetic int64 `json:"synthetic"`
}

// Rows counts the rows of the files that were not rejected.
type Rows struct {
	Read     int64 `json:"read"`
	Repeated int64 `json:"repeated"`
	Blank    int64 `json:"blank"`
}

// Rulebook is one rulebook of the run.
type Rulebook struct {
	ID            string `json:"id"`
	Title         string `json:"title"`
	Edition       string `json:"edition"`
	Standing      string `json:"standing"`
	Judged        int64  `json:"judged"`
	Nonconforming int64  `json:"nonconforming"`
}

// Counts is the number of trains with each verdict.
type Counts struct {
	Pass          int64 `json:"pass"`
	Fail          int64 `json:"fail"`
	Waived        int64 `json:"waived"`
	Unknown       int64 `json:"unknown"`
	NotApplicable int64 `json:"not_applicable"`
}

// Article is the outcome of one article. Its counts add up to the trains that its rulebook judged.
type Article struct {
	Rulebook string `json:"rulebook"`
	Article  string `json:"article"`
	Title    string `json:"title"`
	Counts
	// MustFail counts, among Fail, the trains that broke a must rule.
	MustFail int64  `json:"must_fail"`
	Rules    []Rule `json:"rules"`
	// Missing counts, for each column, the trains with an undecided rule that lacked it.
	Missing []Lack `json:"missing,omitempty"`

	Summary string    `json:"-"`
	Reading string    `json:"-"`
	Samples []Finding `json:"-"`
}

// Rule is the outcome of one rule.
type Rule struct {
	Rule     string `json:"rule"`
	Severity string `json:"severity"`
	Counts
	Requires string `json:"-"`
}

// Lack is a column that some trains lacked.
type Lack struct {
	Column string `json:"column"`
	Trains int64  `json:"trains"`
}

// Indirect is an article with no verdict of its own.
type Indirect struct {
	Rulebook string   `json:"rulebook"`
	Article  string   `json:"article"`
	Title    string   `json:"title"`
	See      []string `json:"see"`
	Reading  string   `json:"-"`
}

// Unchecked is an article that was not checked.
type Unchecked struct {
	Rulebook    string `json:"rulebook"`
	Article     string `json:"article"`
	Title       string `json:"title"`
	DecidedFrom string `json:"decided_from"`
	Reason      string `json:"reason"`
}

// Reason is why some trains were not judged.
type Reason struct {
	Reason string `json:"reason"`
	Trains int64  `json:"trains"`
}

// Assumption is a default that some trains relied on.
type Assumption struct {
	Column  string `json:"column"`
	Assumed string `json:"assumed"`
	Trains  int64  `json:"trains"`
}

// Options are those that bear on the verdicts.
type Options struct {
	AnyDate bool     `json:"any_date"`
	Set     []string `json:"set"`
	// LeftOut are the rulebooks that were not applied.
	LeftOut []string `json:"rulebooks_left_out"`
}

// Files says what became of the input.
type Files struct {
	Read     int         `json:"read"`
	Rejected []Rejection `json:"rejected"`
	Skipped  []string    `json:"skipped"`
	Ignored  []Ignored   `json:"ignored_columns"`
}

// Ignored is a column of the input that trainvet does not know.
type Ignored struct {
	Column  string `json:"column"`
	Nearest string `json:"nearest,omitempty"`
}

// Rejection is a train or a file that could not be judged.
type Rejection struct {
	TrainID string `json:"train_id,omitempty"`
	Date    string `json:"date,omitempty"`
	File    string `json:"file"`
	Row     int    `json:"row,omitempty"`
	Column  string `json:"column,omitempty"`
	Reason  string `json:"reason"`
}

// Where names the file, the row and the column.
func (r Rejection) Where() string {
	where := r.File
	if r.Row > 0 {
		where += ", row " + strconv.Itoa(r.Row)
	}
	if r.Column != "" {
		where += ", column " + r.Column
	}
	return where
}

// Incomplete reports whether a file or a train was rejected.
func (s *Summary) Incomplete() bool { return s.Trains.Rejected > 0 || len(s.Files.Rejected) > 0 }

// Failing lists the articles that some train failed, those that most trains broke a must rule of first.
func (s *Summary) Failing() []Article {
	failing := slices.DeleteFunc(slices.Clone(s.Articles), func(a Article) bool { return a.Fail == 0 })
	slices.SortStableFunc(failing, func(a, b Article) int {
		return cmp.Or(cmp.Compare(b.MustFail, a.MustFail), cmp.Compare(b.Fail, a.Fail))
	})
	return failing
}
