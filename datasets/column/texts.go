package column

import (
	"errors"
	"regexp"
	"strings"
	"unicode"

	"github.com/trainvet/trainvet/engine/train"
)

// code puts a category in capitals, without the spaces and hyphens that people write in it.
func code(cell string) (string, error) {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '-' || r == '_' {
			return -1
		}
		return unicode.ToUpper(r)
	}, cell), nil
}

func countryCode(cell string) (string, error) {
	cell = strings.ToUpper(cell)
	if len(cell) != 2 || strings.Trim(cell, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
		return "", errors.New("is not a country code: write its two letters, such as FR")
	}
	return cell, nil
}

func speedTable(cell string) (string, error) {
	if _, ok := train.SpeedFor(cell, ""); !ok {
		return "", errors.New("is not a table of speeds: write it as MA100=90 ME100=100")
	}
	return cell, nil
}

func stepTable(cell string) (string, error) {
	if _, ok := train.StepFor(cell, 0); !ok {
		return "", errors.New("is not a table of braked masses: write it as 10=9 14=11 19=14, with the masses rising")
	}
	return cell, nil
}

func loadTable(cell string) (string, error) {
	cell = strings.ToUpper(cell)
	if _, ok := train.ParseLoadTable(cell); !ok {
		return "", errors.New("is not a load table: write it as 90 A=39 C=55 D=65; S A=39 C=55; **")
	}
	return cell, nil
}

// placard matches a label of RID 5.2.2.2, with the compatibility letter that explosives may carry.
var placard = regexp.MustCompile(`^(?:(1(?:\.[1-6])?)[A-S]?|(2(?:\.[1-3])?|3|4\.[1-3]|[56]\.[12]|7[A-EX]?|8|9A?|13|15))$`)

// placards separates labels by single spaces. A comma is a decimal sign where that makes a label.
func placards(cell string) (string, error) {
	if strings.EqualFold(cell, "none") {
		return "", nil
	}
	var labels []string
	for word := range strings.FieldsFuncSeq(strings.ToUpper(cell), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(";+/|()", r) }) {
		word = strings.TrimSuffix(strings.Trim(word, ","), ".0")
		if pointed := strings.Replace(word, ",", ".", 1); placard.MatchString(pointed) {
			word = pointed
		}
		for label := range strings.FieldsFuncSeq(word, func(r rune) bool { return r == ',' }) {
			match := placard.FindStringSubmatch(label)
			if match == nil {
				return "", errors.New("is not a list of RID placards: write them as 3 6.1")
			}
			labels = append(labels, match[1]+match[2])
		}
	}
	return strings.Join(labels, " "), nil
}
