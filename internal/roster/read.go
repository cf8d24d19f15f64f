package roster

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/sourcegraph/conc/iter"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/memo"
)

// Source goes through a roster from its beginning, as often as it is called. Several visitors share the trains among them, and
// work at the same time. A train is valid until its visitor's next, and its Outcome for good.
type Source func(visitors ...func(*Train)) error

var errDamaged = errors.New("the run's list of trains is damaged: copy the whole folder again, or sweep again")

// File is the roster at a path.
func File(path string) Source {
	return func(visitors ...func(*Train)) error {
		file, err := os.Open(path)
		if err != nil {
			return err
		}
		return errors.Join(Read(file, visitors...), file.Close())
	}
}

// Read goes through a roster once.
func Read(from io.Reader, visitors ...func(*Train)) error {
	in := &blocks{in: bufio.NewReader(from)}
	each := iter.Mapper[func(*Train), error]{MaxGoroutines: len(visitors)}
	return cmp.Or(each.Map(visitors, func(visit *func(*Train)) error {
		var r reader
		return in.each(func(block []byte) error { return r.read(block, *visit) })
	})...)
}

// blocks hands each block of a roster to one of those who ask.
type blocks struct {
	guard sync.Mutex
	in    *bufio.Reader
}

func (b *blocks) each(visit func(block []byte) error) error {
	var block bytes.Buffer
	for {
		if err := b.next(&block); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if err := visit(block.Bytes()); err != nil {
			return err
		}
	}
}

func (b *blocks) next(block *bytes.Buffer) error {
	b.guard.Lock()
	defer b.guard.Unlock()
	size, err := binary.ReadUvarint(b.in)
	if errors.Is(err, io.EOF) {
		return err
	}
	block.Reset()
	if _, copyErr := io.CopyN(block, b.in, int64(size)); err != nil || copyErr != nil {
		return errDamaged
	}
	return nil
}

// reader decodes the lines of a block. Past its end it gives zeros, and notes the damage.
type reader struct {
	block   []byte
	at      int
	damaged bool
	// outcomes are those of the block, and known the last few of any, by their bytes.
	outcomes []*Outcome
	known    memo.Map[string, *Outcome]
	train    Train
}

func (r *reader) read(block []byte, visit func(*Train)) error {
	r.block = block
	r.at = 0
	r.outcomes = r.outcomes[:0]
	for r.at < len(block) {
		r.next()
		if r.damaged {
			return errDamaged
		}
		visit(&r.train)
	}
	return nil
}

var zeros [8]byte

func (r *reader) bytes(n int) []byte {
	if n > len(r.block)-r.at {
		r.damaged = true
		return zeros[:min(n, len(zeros))]
	}
	r.at += n
	return r.block[r.at-n : r.at]
}

func (r *reader) number() int {
	if r.at < len(r.block) && r.block[r.at] < 0x80 {
		r.at++
		return int(r.block[r.at-1])
	}
	n, size := binary.Uvarint(r.block[r.at:])
	if size <= 0 || n >= 1<<28 {
		r.damaged = true
		return 0
	}
	r.at += size
	return int(n)
}

// count is the number of some things that follow, each of a byte or more.
func (r *reader) count() int {
	n := r.number()
	if n > len(r.block)-r.at {
		r.damaged = true
		return 0
	}
	return n
}

func (r *reader) next() {
	t := &r.train
	t.Key = binary.LittleEndian.Uint64(r.bytes(8))
	t.Outcome = r.outcome()
	t.Failed = t.Failed[:0]
	t.AtFault = t.AtFault[:0]
	start := r.at
	if t.State == Judged {
		r.judged(t)
	} else {
		t.Day = 0
		t.Hashes = [Columns]Hashes{}
	}
	t.rest = r.block[start:r.at]
}

func (r *reader) judged(t *Train) {
	t.Day = train.Date(r.number())
	for c := range Columns {
		t.Hashes[c] = r.bytes(hashSize * r.number())
	}
	for range r.count() {
		t.Failed = append(t.Failed, Rule{Article: r.number(), Rule: r.number()})
	}
	if len(t.Failed) == 0 {
		return
	}
	for c := range Columns {
		t.names[c] = t.names[c][:0]
		for range t.Hashes[c].Len() {
			size := r.count()
			t.names[c] = append(t.names[c], [2]int{r.at, r.at + size})
			r.at += size
		}
	}
	t.block = r.block
	for range r.count() {
		t.AtFault = append(t.AtFault, r.number())
	}
}

func (r *reader) outcome() *Outcome {
	n := r.number()
	if n < len(r.outcomes) {
		return r.outcomes[n]
	}
	start := r.at
	state := State(r.bytes(1)[0])
	open := r.bytes(r.count())
	decided := r.bytes(r.count())
	o := r.known[string(r.block[start:r.at])]
	if o == nil {
		o = &Outcome{State: state, Open: slices.Clone(open), Decided: slices.Clone(decided)}
		r.known.Put(string(r.block[start:r.at]), o)
	}
	r.outcomes = append(r.outcomes, o)
	return o
}
