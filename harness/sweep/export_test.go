package sweep

import (
	"math"
	"testing"
)

// NeverMend has the sweeps of a test begin a new pass for any scattered train.
func NeverMend(t *testing.T) {
	t.Helper()
	was := mendable
	t.Cleanup(func() { mendable = was })
	mendable = proportion{oneIn: math.MaxInt}
}
