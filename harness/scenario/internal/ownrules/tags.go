package ownrules

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	messages "github.com/cucumber/messages/go/v34"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/suggest"
)

// The tags. Those that end on a dash take a value.
const (
	// RulebookTag begins the tag that gives a file's rulebook its id, and RequirementTag marks the scenario that states a rule.
	RulebookTag    = "@rulebook-"
	RequirementTag = "@requirement"

	buildsOnTag   = "@builds-on-"
	networkTag    = "@network-"
	articleTag    = "@article-"
	fromTag       = "@from-"
	toTag         = "@to-"
	untilTag      = "@until-"
	notCheckedTag = "@not-checked"
)

var (
	featureTags  = []string{RulebookTag, buildsOnTag, networkTag, articleTag, fromTag, toTag, untilTag}
	ruleTags     = []string{articleTag, fromTag, toTag, untilTag, notCheckedTag}
	scenarioTags = []string{RequirementTag, articleTag}
	knownTags    = slices.Concat(featureTags, []string{notCheckedTag, RequirementTag})

	idShape      = regexp.MustCompile(`^[\pL\pN][\pL\pN._-]*$`)
	articleShape = regexp.MustCompile(`^[\pL\pN§][\pL\pN._/()§-]*$`)
	networkShape = regexp.MustCompile(`^[A-Za-z]{2}$`)
)

// tags is what those of a feature, a rule or a scenario say.
type tags struct {
	rulebook, buildsOn, article string
	networks                    []string
	// from and to are the first and the last day in force, or 0.
	from, to                train.Date
	requirement, notChecked bool
}

// readTags leaves alone any tag of the author's own, unless it looks like one of ours.
func readTags(written []*messages.Tag, allowed []string) (t tags, err error) {
	var seen []string
	for _, tag := range written {
		i := slices.IndexFunc(knownTags, func(known string) bool {
			return tag.Name == known || strings.HasSuffix(known, "-") && strings.HasPrefix(tag.Name, known)
		})
		switch {
		case i < 0:
			err = misspeltTag(tag.Name)
		case !slices.Contains(allowed, knownTags[i]):
			err = fmt.Errorf("%s has no effect here: put it above %s", tag.Name, placeOf(knownTags[i]))
		case knownTags[i] != networkTag && slices.Contains(seen, knownTags[i]):
			err = fmt.Errorf("%s is a second tag of its kind: keep one", tag.Name)
		default:
			seen = append(seen, knownTags[i])
			err = t.set(knownTags[i], strings.TrimPrefix(tag.Name, knownTags[i]))
		}
		if err != nil {
			return t, lineError{tag.Location.Line, err}
		}
	}
	return t, nil
}

func placeOf(tag string) string {
	switch {
	case tag == RequirementTag:
		return `the "Scenario:" that states the rule`
	case slices.Contains(ruleTags, tag):
		return `"Rule:"`
	}
	return `"Feature:"`
}

// misspeltTag finds a tag that would otherwise be dropped in silence, and the rule with it.
func misspeltTag(name string) error {
	for _, known := range knownTags {
		stem := strings.TrimSuffix(known, "-")
		allowed := min(len(stem)/4, 2)
		for end := max(len(stem)-2, 1); end <= min(len(stem)+2, len(name)); end++ {
			cut := end == len(name) || !isLetterOrDigit(rune(name[end])) || name[end] >= '0' && name[end] <= '9'
			_, distance := suggest.Nearest(name[:end], []string{stem})
			if cut && (distance <= allowed || known == fromTag && name[:end] == "@form") {
				return fmt.Errorf("%s is not a tag of trainvet's: did you mean %s%s?", name, known, strings.TrimLeft(name[end:], "-_:="))
			}
		}
	}
	return nil
}

func (t *tags) set(tag, value string) (err error) {
	switch tag {
	case RulebookTag:
		t.rulebook = value
		return shaped(idShape, tag, value, "an id of letters, figures and dashes, as in @rulebook-acme")
	case buildsOnTag:
		t.buildsOn = value
		return shaped(idShape, tag, value, "the id of a published rulebook, as in @builds-on-fr-7a1")
	case articleTag:
		t.article = value
		return shaped(articleShape, tag, value, "a number of letters, figures, points and dashes, as in @article-5.2")
	case networkTag:
		t.networks = append(t.networks, strings.ToUpper(value))
		return shaped(networkShape, tag, value, "the two letters of a country, as in @network-NL")
	case fromTag:
		t.from, err = dayOf(tag, value)
	case toTag, untilTag:
		t.to, err = dayOf(tag, value)
	case RequirementTag:
		t.requirement = true
	case notCheckedTag:
		t.notChecked = true
	}
	return err
}

func shaped(shape *regexp.Regexp, tag, value, wanted string) error {
	const longest = 64 // a count in the pattern would take every command 15 ms to compile
	if shape.MatchString(value) && utf8.RuneCountInString(value) <= longest {
		return nil
	}
	return fmt.Errorf("%s%s needs %s", tag, value, wanted)
}

func dayOf(tag, value string) (train.Date, error) {
	day, err := time.Parse(time.DateOnly, value)
	if err != nil {
		return 0, fmt.Errorf("%s%s needs a day with its year first, as in %[1]s2025-03-04", tag, value)
	}
	return train.NewDate(day.Date()), nil
}

// narrowedBy gives the days on which both a feature and one of its rules are in force.
func (t tags) narrowedBy(ofRule tags) (from, to train.Date, err error) {
	from = max(t.from, ofRule.from)
	to = max(t.to, ofRule.to)
	if t.to != 0 && ofRule.to != 0 {
		to = min(t.to, ofRule.to)
	}
	if to != 0 && to < from {
		return 0, 0, errors.New("the rule ends on " + to.String() + ", before its first day " + from.String() + ": check @from- and @to-")
	}
	return from, to, nil
}
