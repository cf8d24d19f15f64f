//go:build linux || darwin

package bench

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"testing"
)

// narrowColumns are what a plain export of freight trains has: the peer's, and those of speed and load.
const narrowColumns = `train_id, date, network, category, long_locomotive, speed_kmh, restricted_to, line_braking, line_fall_permille,
	line_rise_permille, line_max_length_m, position, kind, role, power, length_m, axles, bogies, tare_t, load_t,
	max_speed_kmh, brake, braked_mass_t, braked_mass_g_t, braked_mass_p_t, braked_mass_pe_t, high_performance`

var (
	freight = &history{path: "freight.parquet", generate: "--freight --trains " + cmp.Or(os.Getenv("TRAINVET_BENCH_TRAINS"), "230000")}
	wide    = &history{path: "wide.parquet", from: freight, query: "FROM '$INPUT'", options: "FORMAT parquet"}
	narrow  = &history{path: "narrow.parquet", from: freight, query: "SELECT " + narrowColumns + " FROM '$INPUT'",
		options: "FORMAT parquet"}

	mixed  = &history{path: "mixed.parquet", generate: "--trains 100000"}
	faulty = &history{path: "faulty.parquet", generate: "--freight --all-faulty --trains 50000"}
	text   = &history{path: "freight.csv", generate: "--freight --trains 50000"}
	lines  = &history{path: "freight.jsonl", generate: "--freight --trains 40000"}

	tenfold  = &history{path: "tenfold.parquet", from: freight, query: "FROM '$INPUT'" + copies(9), options: "FORMAT parquet"}
	oneGroup = &history{path: "one-group.parquet", from: freight, query: "FROM '$INPUT'",
		options: "FORMAT parquet, ROW_GROUP_SIZE 10000000"}
	thousandFiles    = inFiles("1000-files", 1000)
	tenThousandFiles = inFiles("10000-files", 10_000)
	scattered        = &history{path: "scattered.parquet", from: freight, options: "FORMAT parquet",
		query: "FROM '$INPUT' WHERE NOT (" + moved + ") UNION ALL FROM '$INPUT' WHERE " + moved}
	shuffled = &history{path: "shuffled.parquet", from: freight, query: "FROM '$INPUT' ORDER BY hash(train_id, date, position)",
		options: "FORMAT parquet"}
)

// moved picks one row of about one train in 20,000.
const moved = "hash(train_id, date) % 20000 = 0 AND position IS NOT DISTINCT FROM 3"

// inFiles deals whole trains into files, in the order of their days. Within a file, DuckDB leaves a few of them scattered.
func inFiles(path string, files int) *history {
	return &history{path: path, from: freight, options: "FORMAT parquet, PARTITION_BY part", oneThread: true, query: fmt.Sprintf(
		`SELECT * FROM '$INPUT' JOIN (SELECT *, ntile(%d) OVER (ORDER BY date, train_id) AS part
		FROM (SELECT DISTINCT date, train_id FROM '$INPUT')) USING (date, train_id) ORDER BY date, train_id, position`, files)}
}

func copies(n int) (query string) {
	for i := range n {
		query += fmt.Sprintf(" UNION ALL SELECT * REPLACE (train_id || '-%d' AS train_id) FROM '$INPUT'", i)
	}
	return query
}

// BenchmarkPeer runs the sweep and the peer's six articles in turn, and gives the median of their ratios.
func BenchmarkPeer(b *testing.B) {
	for _, h := range []*history{narrow, wide, freight, text} {
		b.Run(h.path, func(b *testing.B) {
			path := h.ready(b)
			audit := string(read(b, "testdata/audit.sql"))
			var ours sweeps
			var peer, ratios []float64
			for b.Loop() {
				_, seconds := duckDB(b, audit, path, "peer.parquet")
				peer = append(peer, seconds)
				ratios = append(ratios, ours.run(b, path, 2)/seconds)
			}
			ours.report(b)
			b.ReportMetric(median(peer), "peer-s")
			reportSpread(b, ratios, "ratio")
			nameTheSameTrains(b, path)
		})
	}
}

func nameTheSameTrains(b *testing.B, path string) {
	var counts []struct{ Same, Waived, Undecided, Differing int }
	rows, _ := duckDB(b, string(read(b, "testdata/compare.sql")), path, "peer.parquet")
	if err := json.Unmarshal(rows, &counts); err != nil || counts[0].Same == 0 || counts[0].Differing > 0 {
		b.Fatalf("the sweep and the peer do not name the same trains (%v): %s", err, rows)
	}
	b.Logf("findings of the peer: %+v", counts[0])
}

func BenchmarkInputs(b *testing.B) {
	for _, h := range []*history{mixed, faulty} {
		b.Run(h.path, func(b *testing.B) { measure(b, h, 2) })
	}
}

// BenchmarkInputsAsJSONLines holds a million rows to 200 MiB.
func BenchmarkInputsAsJSONLines(b *testing.B) {
	if peak := measure(b, lines, 2); peak >= 200<<10 {
		b.Fatalf("the peak is %d MiB", peak>>10)
	}
}

func BenchmarkWorkers(b *testing.B) {
	for workers := 1; workers <= 2; workers++ {
		b.Run(fmt.Sprint(workers), func(b *testing.B) { measure(b, wide, workers) })
	}
}

// BenchmarkLayouts sweeps the same trains in one sorted file and in another layout in turn, and gives the median of the ratios.
func BenchmarkLayouts(b *testing.B) {
	besideOneFile(b, thousandFiles, tenThousandFiles, scattered, shuffled)
}

// BenchmarkScale does so for the layouts that bear on memory.
func BenchmarkScale(b *testing.B) { besideOneFile(b, tenfold, oneGroup) }

// besideOneFile holds each layout to the findings of the one file.
func besideOneFile(b *testing.B, layouts ...*history) {
	const digest = `SELECT count(*), sum(hash(train_id, date, article, rule, verdict, observed, required, positions))
		FROM 'run/findings.parquet' WHERE train_id NOT LIKE '%-_'`
	for _, h := range layouts {
		b.Run(h.path, func(b *testing.B) {
			one := wide.ready(b)
			path := h.ready(b)
			var plain, ours sweeps
			var ratios []float64
			var want []byte
			for b.Loop() {
				seconds := plain.run(b, one, 2)
				if want == nil {
					want, _ = duckDB(b, digest, "", "")
				}
				ratios = append(ratios, ours.run(b, path, 2)/seconds)
			}
			ours.report(b)
			b.ReportMetric(median(plain.seconds), "one-file-s")
			reportSpread(b, ratios, "ratio")
			if found, _ := duckDB(b, digest, "", ""); string(found) != string(want) {
				b.Fatalf("the findings are %s, and those of one file %s", found, want)
			}
		})
	}
}

func reportSpread(b *testing.B, values []float64, unit string) {
	b.ReportMetric(median(values), unit)
	b.ReportMetric(slices.Min(values), unit+"-least")
	b.ReportMetric(slices.Max(values), unit+"-most")
}

func measure(b *testing.B, h *history, workers int) (peakKiB int64) {
	path := h.ready(b)
	var ours sweeps
	for b.Loop() {
		ours.run(b, path, workers)
	}
	ours.report(b)
	return ours.peakKiB
}
