package parquetfile_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/sourcegraph/conc/pool"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/parquetfile"
)

// BenchmarkDecode is the floor under a sweep: two workers decode every column of a history of make bench, and make no train.
func BenchmarkDecode(b *testing.B) {
	folder := os.Getenv("TRAINVET_BENCH")
	if folder == "" {
		b.Skip("run make bench")
	}
	for _, name := range []string{"narrow.parquet", "wide.parquet", "freight.parquet"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				layout, err := parquetfile.Open(filepath.Join(folder, name), &batch.Schema{Table: column.Compositions})
				if err != nil {
					b.Fatal(err)
				}
				workers := pool.New().WithErrors().WithMaxGoroutines(2)
				for part := range layout.Parts {
					workers.Go(func() error { return part.Read(func(*batch.Batch) error { return nil }) })
				}
				if err := workers.Wait(); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N), "s")
		})
	}
}
