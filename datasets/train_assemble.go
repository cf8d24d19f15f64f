package datasets

import (
	"slices"

	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
)

// assembler cuts batches into pieces. It holds one back, in case the next rows continue it.
type assembler struct {
	origin     *Origin
	visit      func(*Piece)
	held, next *Piece
	// setKeys are the train_id and the date of the rows that have none.
	setKeys []setting

	// keys, shared and own are the batch's columns of the key, of the train and of the vehicle. faulty may have a bad cell.
	keys, shared, own, faulty []*batch.Vector
	// constant is a train with the values that the whole batch shares, whose columns are not in shared.
	constant train.Train
	// constantFilled are the columns of those values.
	constantFilled col.Set

	columns  *present
	recorded col.Set
	absences absences
	broken   []batch.Broken
	// lone is nil unless the pieces are to be packed.
	lone *loneRows
}

func (a *assembler) take(b *batch.Batch) {
	a.sort(b.Vectors)
	a.broken = b.Broken
	if a.lone != nil {
		a.lone.begin(a, b)
	}
	for from := 0; from < len(b.Numbers); {
		if a.lone != nil && a.lone.alone(from) {
			a.handOver()
			a.visit(a.lone.pieceOf(b, from))
			from++
			continue
		}
		to := a.runEnd(from, len(b.Numbers))
		a.build(b, from, to)
		from = to
		if a.held.Rows > 0 && a.held.continuedBy(a.next) {
			a.held.absorb(a.next)
			continue
		}
		a.handOver()
		a.held, a.next = a.next, a.held
	}
}

func (a *assembler) handOver() {
	if a.held.Rows > 0 {
		a.visit(a.held)
	}
	a.held.Rows = 0
}

func (a *assembler) sort(vectors []*batch.Vector) {
	a.keys = a.keys[:0]
	a.shared = a.shared[:0]
	a.own = a.own[:0]
	a.faulty = a.faulty[:0]
	if a.columns == nil {
		a.columns = &present{}
		for _, v := range vectors {
			a.columns.add(v.Column)
		}
		a.recorded = columnsOf(vectors).Without(ofSource)
		a.absences.byCell = map[string]col.Set{}
		for _, s := range a.setKeys {
			if !a.recorded.Has(s.column.ID) {
				a.columns.add(s.column)
			}
		}
	}
	a.constant = train.Train{Recorded: a.recorded, RemarksRecorded: a.recorded.Has(col.Remarks)}
	a.constantFilled = col.Set{}
	a.absences.vector = nil
	for _, s := range a.setKeys {
		s.column.Set(&a.constant, nil, s.value)
	}
	for _, v := range vectors {
		if v.Faulty {
			a.faulty = append(a.faulty, v)
		}
		switch c := v.Column; {
		case isKey(c):
			a.keys = append(a.keys, v)
		case v.Blank:
		case c.ID == col.AbsentColumns:
			a.absences.vector = v
		case c.OfVehicle:
			a.own = append(a.own, v)
		case len(v.Codes) > 0 && batch.Uniform(v.Codes):
			c.Set(&a.constant, nil, v.Value(v.Codes[0]))
			if v.Codes[0] > 0 {
				col.Add(&a.constantFilled, &c.ID)
			}
		default:
			a.shared = append(a.shared, v)
		}
	}
}

// runEnd finds where the key's codes change. A row with a damaged key is a run by itself, so that
// continuedBy decides which train it belongs to.
func (a *assembler) runEnd(from, end int) int {
	for _, v := range a.keys {
		first := v.Codes[from]
		if first < 0 || first == 0 && v.Column.ID != col.Leg {
			return from + 1
		}
		end = from + sameAsFirst(v.Codes[from:end])
	}
	return end
}

func sameAsFirst(codes []int32) int {
	first := codes[0]
	for i, code := range codes {
		if code != first {
			return i
		}
	}
	return len(codes)
}

func (a *assembler) build(b *batch.Batch, from, to int) {
	p := a.next
	n := to - from
	p.reset(&a.constant)
	p.Filled = a.constantFilled
	if a.absences.vector != nil {
		p.absent = a.absences.in(from, to)
	}
	p.Place = Place{a.origin, b.Numbers[from]}
	p.Rows = n
	p.Order = p.Place.Order()
	p.columns = a.columns
	if len(b.Ordinals) > 0 {
		p.Order = Place{a.origin, b.Ordinals[from]}.Order()
	}
	places := slices.Grow(p.places, n)[:n]
	origin := a.origin
	for i, number := range b.Numbers[from:to] {
		places[i] = Place{origin, number}
	}
	p.places = places
	for ; len(a.broken) > 0 && a.broken[0].Index < to; a.broken = a.broken[1:] {
		p.reject(p.places[a.broken[0].Index-from], "", a.broken[0].Message)
	}
	for _, v := range a.faulty {
		p.rejectBadCells(v, v.Codes[from:to])
	}
	for _, v := range a.keys {
		p.takeKey(v, v.Codes[from])
	}
	for _, v := range a.shared {
		codes := v.Codes[from:to]
		if batch.Uniform(codes) {
			if codes[0] > 0 {
				v.Column.Set(&p.Train, nil, v.Value(codes[0]))
				col.Add(&p.Filled, &v.Column.ID)
			}
			continue
		}
		for i, code := range codes {
			p.agree(v.Column, v.Value(code), p.places[i])
		}
	}
	if len(a.columns.ofVehicle) == 0 { // the rows describe the train
		p.places = places[:0]
		return
	}
	p.Train.Vehicles = slices.Grow(p.Train.Vehicles, n)[:n]
	clear(p.Train.Vehicles)
	for _, v := range a.own {
		if codes := v.Codes[from:to]; codes[0] != 0 || !batch.Uniform(codes) {
			v.Column.Spread(p.Train.Vehicles, codes, v.Words)
			col.Add(&p.Filled, &v.Column.ID)
		}
	}
}

// rejectBadCells empties those of a vehicle, once it has given the reason.
func (p *Piece) rejectBadCells(v *batch.Vector, codes []int32) {
	for i, code := range codes {
		if code >= 0 {
			continue
		}
		p.reject(p.places[i], v.Column.Name, v.Fault(code))
		if v.Column.OfVehicle {
			codes[i] = 0
		}
	}
}

func (p *Piece) takeKey(v *batch.Vector, code int32) {
	if code == 0 && !v.Column.Get(&p.Train, nil).Empty() { // --set gave it
		return
	}
	v.Column.Set(&p.Train, nil, v.Value(code))
	if code > 0 {
		col.Add(&p.Filled, &v.Column.ID)
	}
	switch {
	case v.Column.ID == col.Leg:
		p.badLeg = code < 0
	case code == 0:
		p.reject(p.Place, v.Column.Name, message.New("train.no-key"))
	}
}
