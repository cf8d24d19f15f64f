package main

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// headroom is how much garbage may pile up between two collections.
const headroom = 48 << 20

// paceCollector sets the collector's percentage anew after each collection, so that the heap grows by a fixed
// amount and not by a multiple. A small heap is then seldom collected, and a large one is not doubled.
func paceCollector() {
	const leastHeap, leastPercent = 4 << 20, 25
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(max(int(100*headroom/max(live[0].Value.Uint64(), leastHeap)), leastPercent))
	runtime.AddCleanup(new(*byte), func(struct{}) { paceCollector() }, struct{}{})
}
