package sweep_test

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"
	"github.com/xitongsys/parquet-go-source/local"
	"github.com/xitongsys/parquet-go/reader"

	"github.com/trainvet/trainvet/datasets/synthetic"
	"github.com/trainvet/trainvet/harness/sweep"
	"github.com/trainvet/trainvet/reports"
)

var history = synthetic.Options{Trains: 1500, Seed: 9}

func sweepInto(t *testing.T, workers int, paths ...string) (*reports.Summary, string) {
	t.Helper()
	out := t.TempDir()
	formats := reports.Formats{HTML: true, JSON: true, Parquet: true, CSV: true}
	summary, err := sweep.Run(t.Context(), sweep.Options{Paths: paths, Out: out, Workers: workers, Formats: formats})
	if err != nil {
		t.Fatal(err)
	}
	return summary, out
}

func contents(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func save(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// regrouped copies a Parquet file into row groups of the given size, with another writer.
func regrouped(t *testing.T, path string, rows int64) string {
	t.Helper()
	in := parquet.NewReader(strings.NewReader(contents(t, path)))
	var out bytes.Buffer
	columns := parquet.Group{}
	for _, field := range in.Schema().Fields() {
		columns[field.Name()] = parquet.Optional(parquet.Leaf(field.Type()))
	}
	writer := parquet.NewWriter(&out, parquet.NewSchema("history", columns), parquet.MaxRowsPerRowGroup(rows))
	if _, err := parquet.CopyRows(writer, in); err != nil || writer.Close() != nil {
		t.Fatal(err)
	}
	return save(t, "regrouped.parquet", out.String())
}

func TestASweepFindsEveryPlantedFaultAndAccusesNoOtherTrain(t *testing.T) {
	var planted, found []string
	for made, faults := range synthetic.History(history) {
		for _, f := range faults {
			planted = append(planted, strings.Join([]string{made.ID, made.Date.String(), f.Rulebook, f.Article}, " "))
		}
	}
	summary, out := sweepInto(t, 2, writeHistory(t, "a.parquet", history))

	file, err := local.NewLocalFileReader(filepath.Join(out, "findings.parquet"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	in, err := reader.NewParquetReader(file, new(reports.Finding), 1)
	if err != nil {
		t.Fatal(err)
	}
	findings := make([]reports.Finding, in.GetNumRows())
	if err := in.Read(&findings); err != nil {
		t.Fatal(err)
	}
	for _, f := range findings {
		if f.Verdict == "fail" && f.Severity == "must" {
			found = append(found, strings.Join([]string{f.TrainID, f.Date(), f.Rulebook, f.Article}, " "))
		}
	}
	if found = slices.Compact(found); len(planted) < 50 || !slices.Equal(found, planted) {
		t.Errorf("found %v\nplanted %v", found, planted)
	}
	if lines := strings.Count(contents(t, out, "findings.csv"), "\n"); lines != len(findings)+1 {
		t.Errorf("findings.csv has %d lines for %d findings", lines, len(findings))
	}
	for _, a := range summary.Articles {
		book := summary.Rulebooks[slices.IndexFunc(summary.Rulebooks, func(b reports.Rulebook) bool { return b.ID == a.Rulebook })]
		if a.NotApplicable < 0 || a.Pass+a.Fail+a.Waived+a.Unknown+a.NotApplicable != book.Judged {
			t.Errorf("%s %s: %+v of %d trains", a.Rulebook, a.Article, a.Counts, book.Judged)
		}
	}
}

func TestOutputsDoNotDependOnWorkersOrRowGroups(t *testing.T) {
	path := writeHistory(t, "a.parquet", synthetic.Options{Trains: 200, Seed: 9})
	_, whole := sweepInto(t, 1, path)
	cut := regrouped(t, path, 17) // most trains straddle two row groups, and some three
	_, one := sweepInto(t, 1, cut)
	_, five := sweepInto(t, 5, cut)
	if contents(t, one, "summary.json") != contents(t, whole, "summary.json") {
		t.Error("the summary depends on the row groups")
	}
	for _, name := range []string{"summary.json", "findings.parquet", "findings.csv", "report.html"} {
		if contents(t, one, name) != contents(t, five, name) {
			t.Errorf("%s depends on the number of workers", name)
		}
	}
}

func TestScatteredTrainsAreJudgedWhole(t *testing.T) {
	path := writeHistory(t, "a.csv", synthetic.Options{Trains: 2500, Seed: 9}) // enough for two shares, and to spill
	_, ordered := sweepInto(t, 2, path)
	lines := slices.Collect(strings.Lines(contents(t, path)))
	header, rows := lines[0], lines[1:]
	rand.New(rand.NewPCG(1, 0)).Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	halves := []string{save(t, "1.csv", header+strings.Join(rows[:20_000], "")), save(t, "2.csv", header+strings.Join(rows[20_000:], ""))}
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	_, shuffled := sweepInto(t, 3, halves...)
	if strings.Replace(contents(t, shuffled, "summary.json"), `"read": 2,`, `"read": 1,`, 1) != contents(t, ordered, "summary.json") {
		t.Error("shuffling the rows changed the summary")
	}
	if left, _ := filepath.Glob(filepath.Join(temporary, "trainvet-*")); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestAFileThatFailsPartWayCountsForNothing(t *testing.T) {
	good := save(t, "good.csv", "train_id,date,network,category,kind\nx,2025-03-04,FR,HLP,locomotive\n")
	data := []byte(contents(t, regrouped(t, writeHistory(t, "a.parquet", synthetic.Options{Trains: 300, Seed: 9}), 1000)))
	clear(data[len(data)/2:][:2000])
	bad := save(t, "bad.parquet", string(data))
	summary, out := sweepInto(t, 2, bad, good)
	if summary.Trains.Read != 1 || summary.Files.Read != 1 || len(summary.Files.Rejected) != 1 || summary.Files.Rejected[0].File != bad {
		t.Errorf("%+v, %+v", summary.Trains, summary.Files)
	}
	if findings := contents(t, out, "findings.csv"); strings.Contains(findings, "bad.parquet") {
		t.Errorf("the rejected file has findings:\n%s", findings)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const markup, formula = "<script>alert(1)</script>", "=1+1"
	_, out := sweepInto(t, 1, save(t, "a.csv", "train_id,date,network,category,operator,kind,"+markup+"\n"+
		formula+",2025-03-04,FR,TM,"+markup+",locomotive,\n"+
		"@x,2025-03-04,FR,TM,,"+markup+",\n"))
	if page := contents(t, out, "report.html"); strings.Contains(page, "<script") || strings.Count(page, "&lt;script&gt;") != 3 {
		t.Error("the page does not show the markup as text, three times")
	}
	if !strings.Contains(contents(t, out, "findings.csv"), "\n'"+formula) || !strings.Contains(contents(t, out, "rejected.csv"), "\n'@x") {
		t.Error("a spreadsheet would run a train's number")
	}
}

func TestAnInterruptedSweepLeavesTheLastReportAlone(t *testing.T) {
	path := writeHistory(t, "a.csv", synthetic.Options{Trains: 20, Seed: 1})
	_, out := sweepInto(t, 1, path)
	before := contents(t, out, "summary.json")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := sweep.Run(ctx, sweep.Options{Paths: []string{path}, Out: out, Formats: reports.Formats{JSON: true}})
	if entries, _ := os.ReadDir(out); !errors.Is(err, context.Canceled) || contents(t, out, "summary.json") != before || len(entries) != 4 {
		t.Errorf("%v, leaving %v", err, entries)
	}
}
