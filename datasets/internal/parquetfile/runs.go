package parquetfile

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"github.com/trainvet/trainvet/internal/message"
)

// runs reads Parquet's hybrid of repeated and bit-packed runs, in which levels and dictionary indexes are stored.
// A train's column is one repeated run for each train, and is looked up once for the run.
type runs struct {
	data  []byte
	width uint

	// left is the number of values that remain of the present run.
	left int
	// A packed run goes on at the bit at of packed. A repeated one has a value, and packed is nil.
	packed bitmap
	at     uint
	value  uint64
}

var (
	errShortPage = message.New("parquet.short-page")
	errNoEntry   = message.New("parquet.no-entry")
)

// advance begins the next run that is not empty.
func (r *runs) advance() error {
	for r.left == 0 {
		header, n := binary.Uvarint(r.data)
		if n <= 0 || header > math.MaxUint32 || r.width > 32 {
			return errShortPage
		}
		count := int(header >> 1)
		data := r.data[n:]
		size := int(r.width+7) / 8
		switch {
		case header&1 == 0 && size > len(data):
			return errShortPage
		case header&1 == 0:
			r.left = count
			r.packed = nil
			r.value = bitmap(data).word(0) & (1<<(8*size) - 1)
		case r.width == 0:
			r.left = 8 * count
			r.packed = nil
			r.value = 0
		default: // some writers leave out the padding of the last group
			size = min(count*int(r.width), len(data))
			r.left = 8 * size / int(r.width)
			r.packed = data
			r.at = 0
		}
		r.data = data[size:]
	}
	return nil
}

// lookUp gives each of the next values its entry.
func (r *runs) lookUp(codes, entries []int32) error {
	for len(codes) > 0 {
		if err := r.advance(); err != nil {
			return err
		}
		n := min(len(codes), r.left)
		switch {
		case r.packed != nil:
			if !r.packed.lookUp(codes[:n], entries, r.at, r.width) {
				return errNoEntry
			}
			r.at += uint(n) * r.width
		case r.value >= uint64(len(entries)):
			return errNoEntry
		default:
			fill(codes[:n], entries[r.value])
		}
		codes = codes[n:]
		r.left -= n
	}
	return nil
}

// mark sets, in an empty bitmap, the bit of each of the next n values that is the wanted one.
func (r *runs) mark(marks bitmap, n uint, wanted uint64) error {
	for done := uint(0); done < n; {
		if err := r.advance(); err != nil {
			return err
		}
		end := done + min(n-done, uint(r.left))
		r.left -= int(end - done)
		switch {
		case r.packed == nil:
			for ; r.value == wanted && done < end; done += wordBits {
				marks.set(done, lowBits(math.MaxUint64, end-done))
			}
		case r.width == 1 && wanted == 1:
			for ; done < end; done, r.at = done+wordBits, r.at+wordBits {
				marks.set(done, lowBits(r.packed.word(r.at), end-done))
			}
		default:
			for ; done < end; done, r.at = done+1, r.at+r.width {
				if lowBits(r.packed.word(r.at), r.width) == wanted {
					marks.set(done, 1)
				}
			}
		}
		done = end
	}
	return nil
}

func fill(codes []int32, code int32) {
	const step = 8
	if len(codes) < step {
		for i := range codes {
			codes[i] = code
		}
		return
	}
	pattern := [step]int32{code, code, code, code, code, code, code, code}
	*(*[step]int32)(codes[len(codes)-step:]) = pattern
	for ; len(codes) > step; codes = codes[step:] {
		*(*[step]int32)(codes) = pattern
	}
}

// bitmap is bits, the lowest of each byte first.
type bitmap []byte

// wordBits is how many bits one read of eight bytes gives, wherever it begins.
const wordBits = 56

func lowBits(word uint64, n uint) uint64 { return word & (1<<min(n, wordBits) - 1) }

// word gives wordBits bits or more. Those past the end are 0.
func (b bitmap) word(at uint) uint64 {
	if rest := b[at/8:]; len(rest) >= 8 {
		return binary.LittleEndian.Uint64(rest) >> (at % 8)
	}
	var last [8]byte
	copy(last[:], b[at/8:])
	return binary.LittleEndian.Uint64(last[:]) >> (at % 8)
}

// set needs eight bytes from at.
func (b bitmap) set(at uint, word uint64) {
	binary.LittleEndian.PutUint64(b[at/8:], binary.LittleEndian.Uint64(b[at/8:])|word<<(at%8))
}

func (b bitmap) count(at, n uint) (set int) {
	if at%8 == 0 {
		for rest := b[at/8:]; n >= 64 && len(rest) >= 8; rest, at, n = rest[8:], at+64, n-64 {
			set += bits.OnesCount64(binary.LittleEndian.Uint64(rest))
		}
	}
	for end := at + n; at < end; at += wordBits {
		set += bits.OnesCount64(lowBits(b.word(at), end-at))
	}
	return set
}

// lookUp takes indexes of some width. It reports whether all have an entry.
func (b bitmap) lookUp(codes, entries []int32, at, width uint) bool {
	width &= 63 // which spares each shift its check
	each := int(wordBits / width)
	mask := uint64(1)<<width - 1
	if width <= 8 && at%8 == 0 && cap(entries) >= byteEntries {
		done := b[at/8:].lookUpEights(codes, entries, width)
		codes = codes[done:]
		at += uint(done) * width
	}
	for ; len(codes) > 0; at += uint(each) * width {
		word := b.word(at)
		some := codes[:min(each, len(codes))]
		codes = codes[len(some):]
		if first := word & mask; first < uint64(len(entries)) && lowBits(word^word>>width, uint(len(some)-1)*width) == 0 {
			fill(some, entries[first])
			continue
		}
		for i := range some {
			index := word & mask
			if index >= uint64(len(entries)) {
				return false
			}
			some[i] = entries[index]
			word >>= width
		}
	}
	return true
}

const byteEntries = 256

// newDictionary has room for any index of one byte. Past its length the codes are negative, like those of bad cells.
func newDictionary(room []int32, n int) []int32 {
	entries := slices.Grow(room[:0], max(n, byteEntries))[:max(n, byteEntries)]
	fill(entries[n:], -1)
	return entries[:n]
}

// lookUpEights takes narrow indexes eight at a time, for as long as it can. It stops at any eight with a negative code.
func (b bitmap) lookUpEights(codes, entries []int32, width uint) (done int) {
	table := (*[byteEntries]int32)(entries[:byteEntries])
	mask := uint8(1<<width - 1)
	width &= 63
	groups := min(len(codes)/8, (len(b)-8+int(width))/int(width))
	for at := uint(0); done < 8*groups; done, at = done+8, at+width {
		word := binary.LittleEndian.Uint64(b[at : at+8])
		eight := (*[8]int32)(codes[done : done+8])
		eight[0] = table[uint8(word)&mask]
		word >>= width
		eight[1] = table[uint8(word)&mask]
		word >>= width
		eight[2] = table[uint8(word)&mask]
		word >>= width
		eight[3] = table[uint8(word)&mask]
		word >>= width
		eight[4] = table[uint8(word)&mask]
		word >>= width
		eight[5] = table[uint8(word)&mask]
		word >>= width
		eight[6] = table[uint8(word)&mask]
		word >>= width
		eight[7] = table[uint8(word)&mask]
		if eight[0]|eight[1]|eight[2]|eight[3]|eight[4]|eight[5]|eight[6]|eight[7] < 0 {
			break
		}
	}
	return done
}

// spread copies values to the rows whose bit is set, a run at a time, and empties the others.
func (b bitmap) spread(codes, values []int32, at uint) {
	clear(codes)
	for start := 0; len(values) > 0; start, at = start+wordBits, at+wordBits {
		row := start
		for word := lowBits(b.word(at), uint(len(codes)-start)); word != 0; {
			empty := bits.TrailingZeros64(word)
			row += empty
			word >>= empty
			n := bits.TrailingZeros64(^word)
			codes[row] = values[0]
			if n > 1 {
				copy(codes[row:], values[:n])
			}
			row += n
			word >>= n
			values = values[n:]
		}
	}
}
