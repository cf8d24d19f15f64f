package datasets

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/cespare/xxhash/v2"

	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/spill"
	"github.com/trainvet/trainvet/internal/message"
)

// Notice is something that the user should know of the input, and that rejects nothing: most often, what was left unread.
type Notice struct {
	// Place has no File when the notice is of the dataset as a whole.
	Place
	Message *message.Message
}

// String gives the notice in English.
func (n Notice) String() string {
	if n.File == "" {
		return n.Message.Error()
	}
	return newProblem(n.Place, "", n.Message).Error()
}

// Notices hands over what the reading so far had to say, each thing once. Those with one code are together and in
// the order of the input, and beyond the first twenty they are only counted.
func (in *Input) Notices() []Notice { return in.noticesWith(in.mapping.unused()) }

// noticesWith takes what is said of the keys of the mapping that no file had.
func (in *Input) noticesWith(unusedKeys []*message.Message) []Notice {
	var closing notices // what further reading could still change
	in.states.tell(&closing)
	in.tellUnmatched(&closing)
	for _, unused := range unusedKeys {
		closing.ofDataset(unused)
	}
	return append(in.notices.list(), closing.list()...)
}

const (
	// noticesKept and noticesCounted bound the notices of one code.
	noticesKept    = 20
	noticesCounted = 100_000
)

// notices gathers them from any goroutine. The result is the same in whatever order, and however often, they come.
type notices struct {
	guard  sync.Mutex
	byCode map[string]*alike
}

// alike is the notices of one code.
type alike struct {
	// first is in order.
	first []keptNotice
	seen  map[uint64]struct{}
}

type keptNotice struct {
	Notice
	// identity is its file, its sheet and its message.
	identity string
}

func compareNotices(a, b keptNotice) int {
	return cmp.Or(cmp.Compare(a.rank, b.rank), strings.Compare(a.Name(), b.Name()), cmp.Compare(a.Row, b.Row),
		strings.Compare(a.identity, b.identity))
}

// silent is the channel of a reading that only looks ahead.
func silent(string, int, *message.Message) {}

// from gives the channel for the reader of a file.
func (n *notices) from(file *Origin) func(sheet string, row int, what *message.Message) {
	return func(sheet string, row int, what *message.Message) {
		if row == batch.WholeDataset {
			n.ofDataset(what)
			return
		}
		n.add(Place{&Origin{File: file.File, Sheet: sheet, rank: file.rank}, row}, what)
	}
}

func (n *notices) ofDataset(what *message.Message) { n.add(Place{Origin: &Origin{}}, what) }

func (n *notices) ofFile(path string, what *message.Message) {
	n.add(Place{Origin: &Origin{File: path}}, what)
}

func (n *notices) add(at Place, what *message.Message) {
	added := keptNotice{Notice{at, what}, string(spill.Record(nil).Text(at.File).Text(at.Sheet).Message(what))}
	n.guard.Lock()
	defer n.guard.Unlock()
	if n.byCode == nil {
		n.byCode = map[string]*alike{}
	}
	if n.byCode[what.Code] == nil {
		n.byCode[what.Code] = &alike{seen: map[uint64]struct{}{}}
	}
	n.byCode[what.Code].add(added)
}

func (n *notices) forget(code string) {
	n.guard.Lock()
	defer n.guard.Unlock()
	delete(n.byCode, code)
}

func (a *alike) add(added keptNotice) {
	if len(a.seen) < noticesCounted {
		a.seen[xxhash.Sum64String(added.identity)] = struct{}{}
	}
	if i := slices.IndexFunc(a.first, func(k keptNotice) bool { return k.identity == added.identity }); i >= 0 {
		if a.first[i].Row <= added.Row {
			return
		}
		a.first = slices.Delete(a.first, i, i+1)
	}
	if i, _ := slices.BinarySearchFunc(a.first, added, compareNotices); i < noticesKept {
		a.first = slices.Insert(a.first[:min(len(a.first), noticesKept-1)], i, added)
	}
}

func (n *notices) list() (all []Notice) {
	n.guard.Lock()
	defer n.guard.Unlock()
	for _, code := range slices.Sorted(maps.Keys(n.byCode)) {
		a := n.byCode[code]
		for _, kept := range a.first {
			all = append(all, kept.Notice)
		}
		if more := len(a.seen) - len(a.first); more > 0 {
			all = append(all, Notice{Place{Origin: &Origin{}}, message.New("file.more-notices", strconv.Itoa(more))})
		}
	}
	return all
}
