//go:build linux || darwin

package bench

import (
	"bytes"
	"fmt"
	"testing"
)

// cpuOf runs the command, which must find the planted faults.
func cpuOf(b *testing.B, args ...string) (seconds float64) {
	c := command("./trainvet", args...)
	if output, err := c.CombinedOutput(); c.ProcessState.ExitCode() != 1 {
		b.Fatalf("%v did not end on the planted faults (%v):\n%s", args, err, output)
	}
	return (c.ProcessState.UserTime() + c.ProcessState.SystemTime()).Seconds()
}

// BenchmarkShardsByDate gives the processor time of the slowest of four shards as a share of a single sweep's, and holds their
// merge to that sweep's results.
func BenchmarkShardsByDate(b *testing.B) {
	path := freight.ready(b)
	var single, shares []float64
	var shards []string
	for b.Loop() {
		whole := cpuOf(b, "sweep", path, "--workers", "2", "--out", "run")
		slowest := 0.0
		shards = nil
		for i := range 4 {
			shards = append(shards, fmt.Sprint("shard-", i))
			slowest = max(slowest,
				cpuOf(b, "sweep", path, "--workers", "2", "--shard", fmt.Sprint(i, "/4"), "--shard-by", "date", "--out", shards[i]))
		}
		single = append(single, whole)
		shares = append(shares, slowest/whole)
	}
	cpuOf(b, append([]string{"merge", "--out", "merged"}, shards...)...)
	for _, name := range []string{"summary.json", "findings.parquet"} {
		if !bytes.Equal(read(b, folder, "run", name), read(b, folder, "merged", name)) {
			b.Fatalf("the merged %s is not that of the single sweep", name)
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(single), "single-cpu-s")
	reportSpread(b, shares, "shard-share")
}
