package scenario

import (
	"strings"

	"github.com/cucumber/godog"
)

const (
	aTrain  = `^an? (?:(\S+) )?train on the (\S+) network`
	aNumber = `[0-9]+(?:\.[0-9]+)?`
	aFigure = `(` + aNumber + `|unknown)(?: (?:t|m|%))?`
)

// bind declares the vocabulary, which docs/scenarios.md sets out. A step builds a train or looks at
// a result; none computes, and none is written for one article.
func (w *world) bind(sc *godog.ScenarioContext) {
	sc.Step(aTrain+`, made of:$`, w.madeOf)
	sc.Step(aTrain+`, with no vehicles listed$`, w.begin)
	sc.Step(`^the train has (\w+) "(.*)"$`, w.has)
	sc.Step(`^the train has:$`, w.hasTable)
	sc.Step(`^vehicles? (\d+)(?: to (\d+))? ha(?:s|ve) (\w+) "(.*)"$`, w.vehiclesHave)
	sc.Step(`^the train has these events:$`, w.hasEvents)
	sc.Step(`^the train has no events$`, func() error { return w.hasEvents(&godog.Table{}) })

	sc.Step(`^it (`+strings.Join(verdictPhrases[:], "|")+`) article ([^\s,]+)(?:, rule (\S+))?$`, w.verdictIs)
	sc.Step(`^the exception is article (\S+)$`, w.exceptionIs)
	sc.Step(`^it lacks the column (\w+)$`, w.lacks)
	sc.Step(`^it shows (`+aNumber+`) against (`+aNumber+`|no value)$`, w.shows)
	sc.Step(`^it points at vehicles? (\d+(?:(?:, | and | to )\d+)*)$`, w.pointsAt)
	sc.Step(`^the wording due is "(.*)"$`, w.wordingIs)
	sc.Step(`^it breaks no must rule$`, w.breaksNoMustRule)
	sc.Step(`^the rulebook (?:covers|does (not) cover) it$`, w.covered)

	sc.Step(`^its (hauled mass|total mass|length|braked mass|braked percentage|required percentage) is `+aFigure+`$`, w.figureIs)
	sc.Step(`^vehicle (\d+) counts a (mass|length|braked mass) of `+aFigure+`$`, w.vehicleCounts)
	sc.Step(`^line "([^"]+)" of its sheet is (`+aNumber+`|unknown|".*")$`, w.lineIs)
	sc.Step(`^its highest speed is (\d+) km/h(?:, set by article (\S+))?$`, w.highestSpeedIs)
	sc.Step(`^its highest category is (\S+)$`, w.highestCategoryIs)
}
