//go:build linux || darwin

package main

import (
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/trainvet/trainvet/reports"
)

// BenchmarkBinary measures whole runs of the built command, start-up and reports included. make bench sets it up.
func BenchmarkBinary(b *testing.B) {
	binary, history := os.Getenv("TRAINVET_BENCH_BINARY"), os.Getenv("TRAINVET_BENCH_FILE")
	if binary == "" || history == "" {
		b.Skip("run make bench")
	}
	out := b.TempDir()
	var seconds []float64
	var peak int64
	for b.Loop() {
		command := exec.Command(binary, "sweep", history, "--workers", "2", "--out", out)
		start := time.Now()
		if output, _ := command.CombinedOutput(); command.ProcessState.ExitCode() != exitNonconforming {
			b.Fatalf("the sweep did not find the planted faults:\n%s", output)
		}
		seconds = append(seconds, time.Since(start).Seconds())
		if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); ok {
			peak = max(peak, usage.Maxrss)
		}
	}
	if runtime.GOOS == "darwin" { // which counts bytes, where Linux counts KiB
		peak /= 1024
	}
	var summary reports.Summary
	data, err := os.ReadFile(filepath.Join(out, reports.SummaryFile))
	if err := errors.Join(err, json.Unmarshal(data, &summary)); err != nil {
		b.Fatal(err)
	}
	slices.Sort(seconds)
	b.ReportMetric(float64(summary.Rows.Read), "rows")
	b.ReportMetric(float64(summary.Rows.Read)/seconds[len(seconds)/2], "median-rows/s")
	b.ReportMetric(float64(peak)/1024, "peak-MiB")
}
