package sweep

import "github.com/trainvet/trainvet/datasets"

// seam joins the pieces at the edges of parts, and knows which parts each train was joined from.
type seam struct {
	stitcher datasets.Stitcher
	holding  bool
	held     span
	visit    func(*datasets.Piece, span)
}

// follow takes the next chunk of the input, and hands on any train that it shows to have ended.
func (s *seam) follow(c *chunk) {
	switch {
	case c.edge != nil:
		s.stitcher.Add(c.edge, s.handOn)
		if !s.holding {
			s.held.first = c.first
		}
		s.held.last = c.last
		s.holding = true
	case c.trains > 0:
		s.flush()
	}
}

func (s *seam) flush() { s.stitcher.Flush(s.handOn) }

func (s *seam) handOn(p *datasets.Piece) {
	s.holding = false
	s.visit(p, s.held)
}
