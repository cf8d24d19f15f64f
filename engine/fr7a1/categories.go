package fr7a1

import (
	"cmp"
	"regexp"

	"github.com/trainvet/trainvet/engine/internal/consist"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train"
)

// One bit for each kind of train that the articles tell apart.
const (
	v200 rule.Scope = 1 << iota
	r200
	v160
	r160
	v140
	r140
	v120
	r120
	specialised // push-pull sets of specialised coaches: AR and a speed
	railcar     // self-propelled stock: T, E or B, two digits and a letter
	mvgv
	mv160
	me140
	me120
	me100
	ma100
	ma90
	ma80
	ma100P // the same three, braked P (4401)
	ma90P
	ma80P
	hlp
	tm
	evolution

	at200     = v200 | r200
	at160     = v160 | r160
	pushPull  = r200 | r160 | r140 | r120
	passenger = v200 | v160 | v140 | v120 | pushPull
	mv        = mvgv | mv160
	me        = me140 | me120 | me100
	express   = mv | me // trains de messagerie
	goodsG    = ma100 | ma90 | ma80
	goodsP    = ma100P | ma90P | ma80P
	goods     = goodsG | goodsP // trains de marchandises
	freight   = express | goods
	light     = hlp | tm
	ordinary  = passenger | freight | light | evolution
	every     = ordinary | specialised | railcar
)

// category is a composition index or code (1102).
type category struct {
	name  string
	scope rule.Scope
	// brakedP is the scope of a goods train when it is braked P.
	brakedP rule.Scope
	// speed is the one that the name carries.
	speed int
	// below is the next rung on the ladder of 1802.2.
	below *category
}

var (
	catMA80  = &category{name: "MA80", scope: ma80, brakedP: ma80P, speed: 80}
	catMA90  = &category{name: "MA90", scope: ma90, brakedP: ma90P, speed: 90, below: catMA80}
	catMA100 = &category{name: "MA100", scope: ma100, brakedP: ma100P, speed: 100, below: catMA90}
	catME100 = &category{name: "ME100", scope: me100, speed: 100, below: catMA100}
	catME120 = &category{name: "ME120", scope: me120, speed: 120, below: catME100}
	catME140 = &category{name: "ME140", scope: me140, speed: 140, below: catME120}
	catMV160 = &category{name: "MV160", scope: mv160, speed: 160, below: catME140}
	catMVGV  = &category{name: "MVGV", scope: mvgv, speed: 200, below: catMV160}
	catV120  = &category{name: "V120", scope: v120, speed: 120, below: catME100}
	catV140  = &category{name: "V140", scope: v140, speed: 140, below: catV120}
	catV160  = &category{name: "V160", scope: v160, speed: 160, below: catV140}
	catV200  = &category{name: "V200", scope: v200, speed: 200, below: catV160}

	// unnamed stands for a category that is missing or is not French.
	unnamed = &category{}
)

// namedCategories has the indexes of 1102.2 and the codes of 1102.4.
var namedCategories = []*category{
	catMA100, catME120, catME100, catMA90, catMA80, catME140, catMV160, catMVGV, catV120, catV140, catV160, catV200,
	{name: "R120", scope: r120, speed: 120, below: catME100},
	{name: "R140", scope: r140, speed: 140, below: catV120},
	{name: "R160", scope: r160, speed: 160, below: catV140},
	{name: "R200", scope: r200, speed: 200, below: catV160},
	{name: "HLP", scope: hlp, speed: 100},
	{name: "TM", scope: tm, speed: 100},
	{name: "EVO", scope: evolution},
}

// namesFrom lists, for each category, its name and those of the categories that stand no higher.
var namesFrom = func() map[*category][]string {
	names := map[*category][]string{}
	for _, c := range namedCategories {
		for _, other := range namedCategories {
			if other.rung() == c || c.above(other.rung()) {
				names[c] = append(names[c], other.name)
			}
		}
	}
	return names
}()

var (
	railcarCode     = regexp.MustCompile(`^[TEB]([0-3][0-9])[CFNPQR]$`)
	specialisedCode = regexp.MustCompile(`^AR([1-3]?[0-9]0)$`)
)

// categoryNamed finds an index or a code. It builds a code of specialised stock when it first meets it.
func (s *sheet) categoryNamed(name string) *category {
	if name == "MGV" || name == "MGVV" { // the text's own misprints
		return catMVGV
	}
	for _, known := range [...][]*category{namedCategories, s.codes} {
		for _, c := range known {
			if c.name == name {
				return c
			}
		}
	}
	var c *category
	if match := railcarCode.FindStringSubmatch(name); match != nil {
		tens, _ := rule.LeadingNumber([]byte(match[1]))
		c = &category{name: name, scope: railcar, speed: 10 * tens}
	} else if match := specialisedCode.FindStringSubmatch(name); match != nil {
		speed, _ := rule.LeadingNumber([]byte(match[1]))
		c = &category{name: name, scope: specialised, speed: speed}
	} else {
		return unnamed
	}
	s.codes = append(s.codes, c)
	return c
}

func (c *category) is(scope rule.Scope) bool { return c.scope&scope != 0 }

func (c *category) kmh() rule.Quantity { return rule.Count(c.speed) }

// rung is the category's place on the ladder: a push-pull index stands where its V index does.
func (c *category) rung() *category {
	for _, v := range [...]*category{catV200, catV160, catV140, catV120} {
		if c.is(pushPull) && v.speed == c.speed {
			return v
		}
	}
	return c
}

// above reports whether other stands lower on c's ladder.
func (c *category) above(other *category) bool {
	for c = c.below; c != nil; c = c.below {
		if c == other {
			return true
		}
	}
	return false
}

// possibleScope is what a train without a usable category could be, going by its service or,
// failing that, by its vehicles.
func possibleScope(t *train.Train) rule.Scope {
	switch cmp.Or(t.Service, consist.ServiceOf(t)) {
	case train.Freight:
		return freight | evolution
	case train.Passenger:
		return passenger | specialised | railcar | evolution
	case train.Light:
		return light | evolution
	}
	return every
}
