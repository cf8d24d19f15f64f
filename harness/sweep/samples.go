package sweep

import (
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/reports"
)

// The summary keeps the first few of each, so that its size does not depend on the input's.
const (
	failuresPerRule  = 3
	waiversPerRule   = 1
	rejectionsListed = 100
)

type samples struct {
	findings   map[articleKey][]reports.Finding
	rejections []reports.Rejection
}

type articleKey struct{ rulebook, article string }

func (s *samples) addFinding(f reports.Finding) {
	key, room := articleKey{f.Rulebook, f.Article}, failuresPerRule
	if f.Verdict == rule.Waived.String() {
		room = waiversPerRule
	}
	kept := s.findings[key]
	for i := range kept {
		if kept[i].Rule == f.Rule && kept[i].Verdict == f.Verdict {
			room--
		}
	}
	if room > 0 {
		if s.findings == nil {
			s.findings = map[articleKey][]reports.Finding{}
		}
		s.findings[key] = append(kept, f)
	}
}

func (s *samples) addRejection(r reports.Rejection) {
	if len(s.rejections) < rejectionsListed {
		s.rejections = append(s.rejections, r)
	}
}
