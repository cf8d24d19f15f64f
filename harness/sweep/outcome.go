package sweep

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/engine/train/col"
)

// standing is the worst of some results.
type standing struct {
	verdict     rule.Verdict
	established bool
}

func (s *standing) take(o standing) {
	s.verdict = max(s.verdict, o.verdict)
	s.established = s.established || o.established
}

func (s standing) presumed() bool { return s.verdict == rule.Fail && !s.established }

// mustOf is the standing of the must rules among some results.
func mustOf(marks []mark) (must standing) {
	for _, m := range marks {
		if m.rule.Severity == rule.Must {
			must.take(m.standing)
		}
	}
	return must
}

// outcome is what one train's results come to.
type outcome struct {
	// must is the worst of its must rules. Of those, lacked has what the undecided ones lack, and settling what would settle the presumed.
	must             standing
	undecided        bool
	lacked, settling col.Set
	// found says that some rule failed or was waived.
	found bool
}

func (o *outcome) take(marks []mark) {
	o.must.take(mustOf(marks))
	for _, m := range marks {
		o.found = o.found || m.verdict == rule.Fail || m.verdict == rule.Waived
		switch {
		case m.columns == nil || m.rule.Severity != rule.Must:
		case m.verdict == rule.Unknown:
			o.undecided = true
			col.Add(&o.lacked, m.columns)
		default:
			col.Add(&o.settling, m.columns)
		}
	}
}
