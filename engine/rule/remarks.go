package rule

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/trainvet/trainvet/engine/train"
)

// Remarks are a brake sheet's observations, reduced to lower-case letters and digits so that case,
// accents, spacing and punctuation do not count. It keeps its memory from one train to the next.
type Remarks struct {
	recorded bool
	folded   []byte
}

// Read takes the remarks of t.
func (r *Remarks) Read(t *train.Train) {
	r.recorded = t.RemarksRecorded || t.Remarks != ""
	r.folded = fold(r.folded[:0], t.Remarks)
}

// After calls visit with what follows each occurrence of a phrase, which must already be folded.
func (r *Remarks) After(phrase []byte, visit func(rest []byte)) {
	for rest, found := r.folded, true; ; {
		if _, rest, found = bytes.Cut(rest, phrase); !found {
			return
		}
		visit(rest)
	}
}

func fold(to []byte, text string) []byte {
	for i, c := range text {
		if c >= utf8.RuneSelf {
			if c == 'º' { // typed for the degree sign of "n°"
				continue
			}
			if parts := norm.NFKD.PropertiesString(text[i:]).Decomposition(); parts != nil {
				c, _ = utf8.DecodeRune(parts)
			}
		}
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			to = utf8.AppendRune(to, unicode.ToLower(c))
		}
	}
	return to
}

// LeadingNumber reads the digits at the start of folded text, up to nine of them.
func LeadingNumber(text []byte) (n, digits int) {
	for digits < min(len(text), 9) && text[digits] >= '0' && text[digits] <= '9' {
		n = n*10 + int(text[digits]-'0')
		digits++
	}
	return n, digits
}
