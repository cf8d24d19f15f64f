package parquetfile

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/parquet-go/parquet-go/encoding/rle"
)

func identity(n int) []int32 {
	entries := newDictionary(nil, n)
	for i := range entries {
		entries[i] = int32(i)
	}
	return entries
}

func TestRunsGiveWhatTheLibraryEncodedHoweverTheyAreCut(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for width := 1; width <= 17; width++ {
		entries := identity(1<<width - 1)
		var want []int32
		for len(want) < 5000 {
			want = append(want,
				slices.Repeat([]int32{random.Int32N(int32(len(entries)))}, 1+random.IntN(2)*random.IntN(2)*random.IntN(40))...)
		}
		encode := func(values []int32) *runs {
			data, err := (&rle.Encoding{BitWidth: width}).EncodeInt32(nil, values)
			if err != nil {
				t.Fatal(err)
			}
			return &runs{data: data, width: uint(width)}
		}
		got := make([]int32, len(want))
		r := encode(want)
		for rest := got; len(rest) > 0; {
			n := min(len(rest), 1+random.IntN(300))
			if err := r.lookUp(rest[:n], entries); err != nil {
				t.Fatalf("width %d: %v", width, err)
			}
			rest = rest[n:]
		}
		if !slices.Equal(got, want) {
			t.Errorf("width %d: the values differ", width)
		}
		for range 20 {
			damaged := slices.Clone(want)
			damaged[random.IntN(len(want))] = int32(len(entries))
			if err := encode(damaged).lookUp(got, entries); err == nil {
				t.Fatalf("width %d: an index past the dictionary was read", width)
			}
		}
	}
}

// FuzzRuns holds that any bytes are read or refused without a panic, and that marking and looking up agree.
func FuzzRuns(f *testing.F) {
	f.Add([]byte{3, 0b1011_0001, 200, 1, 1}, uint8(1), uint16(108))
	f.Add([]byte{7, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}, uint8(5), uint16(24))
	f.Fuzz(func(t *testing.T, data []byte, width uint8, n uint16) {
		width %= 11
		highest := byte(1<<min(width, 8) - 1)
		codes := make([]int32, n)
		if r := (runs{data: data, width: uint(width)}); r.lookUp(codes, identity(1<<width)) != nil || width > 8 {
			return
		}
		marks, err := marked(nil, data, uint(n), highest)
		if err != nil {
			t.Fatal(err)
		}
		count := 0
		for i, code := range codes {
			set := int(marks.word(uint(i)) & 1)
			count += set
			if (set == 1) != (code == int32(highest)) {
				t.Fatalf("value %d is %d, and its mark is %d", i, code, set)
			}
		}
		if got := marks.count(0, uint(n)); got != count {
			t.Errorf("%d marks are counted as %d", count, got)
		}
	})
}
