package document

import (
	"slices"
	"strings"
)

func (t Para) pdf(s *sheet)   { s.para(body, string(t)) }
func (t Aside) pdf(s *sheet)  { s.para(small, string(t)) }
func (t Notice) pdf(s *sheet) { s.boxed(bold, string(t), colour{255, 246, 223}) }
func (t Code) pdf(s *sheet)   { s.boxed(mono, string(t), wash) }
func (Controls) pdf(*sheet)   {}
func (b Beside) pdf(s *sheet) { s.blocks(slices.Concat(b[0], b[1])) }
func (l List) pdf(s *sheet)   { s.para(small, strings.Join(l.Items, " · ")) }

func (all Answers) pdf(s *sheet) {
	const questions = 40
	text := face{"text", 8.5, ink}
	for _, a := range all {
		asked := s.wrap(bold, a.Question, questions-3)
		var lines []string
		for line := range strings.SplitSeq(a.Text, "\n") {
			lines = append(lines, s.wrap(text, line, s.width-questions)...)
		}
		height := max(float64(len(asked))*bold.leading(), float64(len(lines))*text.leading()) + 2
		s.room(height)
		s.fill(hairline, s.left, s.GetY(), s.width, 0.15)
		for i, line := range asked {
			s.line(bold, s.left, s.GetY()+1+float64(i)*bold.leading(), questions, line, "L")
		}
		for i, line := range lines {
			s.line(text, s.left+questions, s.GetY()+1+float64(i)*text.leading(), s.width-questions, line, "L")
		}
		if a.Link != "" {
			s.Link(s.left, s.GetY(), questions, height, s.link(a.Link))
		}
		s.down(height)
	}
	s.down(2)
}

func (t Label) pdf(s *sheet) {
	s.room(20)
	s.para(bold, string(t))
}

// anchor makes the current place a bookmark, and the target of the links to id.
func (s *sheet) anchor(id, title string) {
	s.use(bold)
	s.Bookmark(settable(title), s.depth, -1)
	s.SetLink(s.link(id), s.GetY(), s.PageNo())
}

func (section Section) pdf(s *sheet) {
	s.room(35)
	s.down(4)
	s.anchor(section.ID, section.Title)
	s.headings = append(s.headings, heading{section.ID, section.Title, s.depth, s.PageNo()})
	s.para(face{"bold", 15 - 3.5*float64(s.depth), ink}, section.Title)
	s.depth++
	s.blocks(section.Blocks)
	s.depth--
}

func (c Card) pdf(s *sheet) {
	s.room(36)
	s.down(2)
	s.anchor(c.ID, c.Title)
	s.fill(ink, s.left, s.GetY(), s.width, 0.3)
	s.down(1.2)
	status := face{"text", 8.5, soft}
	if c.Alert || c.Doubt {
		status = face{"bold", 8.5, toned(c.Alert, c.Doubt)}
	}
	s.line(status, s.left, s.GetY(), s.width, c.Status, "R")
	taken := max(48, s.GetStringWidth(settable(c.Status))+4)
	s.width -= taken
	s.para(face{"bold", 10, ink}, c.Title)
	s.width += taken
	s.blocks(c.Blocks)
}

func (d Details) pdf(s *sheet) {
	s.room(18)
	if d.Badge != "" {
		s.para(face{"bold", 8.5, toned(false, d.Doubt)}, strings.ToUpper(d.Badge)+" – "+d.Summary)
	} else {
		s.down(3)
		s.para(bold, d.Summary)
	}
	s.left += 4
	s.width -= 4
	s.blocks(d.Blocks)
	s.left -= 4
	s.width += 4
}
