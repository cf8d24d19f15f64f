package memo_test

import (
	"testing"

	"github.com/trainvet/trainvet/internal/memo"
)

func TestAMapHasItsLastAnswerAndStaysSmall(t *testing.T) {
	var squares memo.Map[int, int]
	for i := range 3 * memo.Most {
		squares.Put(i, i*i)
		if squares[i] != i*i || len(squares) > memo.Most {
			t.Fatalf("%d gives %d, among %d", i, squares[i], len(squares))
		}
	}
}
