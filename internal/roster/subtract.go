package roster

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
)

// Subtract copies a roster, less one line of the same train and state for each line of another.
func Subtract(to io.Writer, from io.Reader, withdrawn []byte) error {
	type line struct {
		key   uint64
		state State
	}
	left := map[line]int{}
	if err := Read(bytes.NewReader(withdrawn), func(t *Train) { left[line{t.Key, t.State}]++ }); err != nil {
		return err
	}
	var r reader
	var kept Block
	return (&blocks{in: bufio.NewReader(from)}).each(func(block []byte) error {
		touched := false
		if err := r.read(block, func(t *Train) { touched = touched || left[line{t.Key, t.State}] > 0 }); err != nil {
			return err
		}
		if !touched {
			_, err := to.Write(framed(block))
			return err
		}
		err := r.read(block, func(t *Train) {
			if left[line{t.Key, t.State}] > 0 {
				left[line{t.Key, t.State}]--
				return
			}
			kept.lines = binary.LittleEndian.AppendUint64(kept.lines, t.Key)
			kept.addOutcome(t.Outcome)
			kept.lines = append(kept.lines, t.rest...)
		})
		if err == nil {
			_, err = to.Write(kept.Take())
		}
		return err
	})
}
