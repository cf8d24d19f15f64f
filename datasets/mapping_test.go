package datasets_test

import (
	"strings"
	"testing"
	"time"

	"github.com/parquet-go/parquet-go"

	"github.com/trainvet/trainvet/datasets"
)

func TestAMappingMakesAColumnOfSeveralFields(t *testing.T) {
	const file = "train_id,d,m,y,network,category,series,kind,on,set,a,b\n" +
		"1,4,3,2025,CH,A,95,wagon,1,P,20500,0\n1,4,3,2025,CH,A,95,wagon,0,P,20000,41250\n1,4,3,2025,CH,A,95,wagon,1,G,20000,\n"
	const date = "join:\n  date: {fields: [y, m, d], separator: \"-\"}\n"
	for _, c := range []struct{ mapping, columns, want string }{
		{date + "  category: [category, series]", "date category series", "2025-03-04 A95 95; 2025-03-04 A95 95; 2025-03-04 A95 95"},
		{date + "  brake: {fields: [on, set], values: {1P: P, 1G: G, 0P: isolated}}", "brake", "P; isolated; G"},
		{date + "columns: {b: {to: brake, values: {NULL: G, 0: P, 41250: R}}}", "brake", "P; R; "},
		{date + "sum:\n  mass_t: {fields: [a, b], unit: kg}", "mass_t", "20.5; 61.25; "},
		{date + "  brake: [on, set]", "", `1 rejected at 2: "1P" is not one of its values…`},
		{date + "  category: [category, serie]", "category", `A; A; A | notice: the key "serie" of the mapping matches no field…`},
		{date + "columns: {sett: brake, Heure: time}", "brake",
			`; ;  | notice: the key "sett" of the mapping matches no field of any file: did you mean "set"?`},
	} {
		if got := toldOf(t, c.mapping, file, strings.Fields(c.columns)...); !isTold(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.mapping, got, c.want)
		}
	}
}

func TestAnEmptyCellIsTranslatedWhereverItStands(t *testing.T) {
	type row struct {
		ID      string  `parquet:"train_id"`
		Date    string  `parquet:"date"`
		Network string  `parquet:"network"`
		Kind    string  `parquet:"kind"`
		Tare    *string `parquet:"weight"`
	}
	var rows []row
	text := "train_id,date,network,kind,weight\n"
	for _, weight := range []string{"", "30", "null", "?", ""} {
		rows = append(rows, row{"1", "2025-03-04", "FR", "wagon", &weight})
		text += "1,2025-03-04,FR,wagon," + strings.TrimPrefix(weight, "null") + "\n"
	}
	rows[2].Tare = nil
	options := datasets.Options{Map: save(t, "m.yaml", `columns: {weight: {to: tare_t, values: {"": 20, "?": ""}}}`)}
	for _, path := range []string{save(t, "a.csv", text), saveParquet(t, rows)} {
		if trains, _ := readAll(t, open(t, options, path)); outline(trains) != "1: 20 30 20  20" {
			t.Errorf("%s: got %q", path, outline(trains))
		}
	}
}

func TestOnlyTheLatestVersionOfATrainStands(t *testing.T) {
	const header = "train_id,date,leg,network,kind,tare_t,sent\n"
	options := datasets.Options{Map: save(t, "m.yaml", "latest: sent")}
	for _, versions := range [][2]string{{"9", "10"}, {"2025-03-04T10:30:00+01:00", "2025-03-04T10:00:00Z"},
		{"28/02/2025 23:00", "01/03/2025 06:00"}} {
		times := strings.NewReplacer("old", versions[0], "new", versions[1])
		in := open(t, options,
			save(t, "a.csv", times.Replace(header+"1,2025-03-04,1,FR,wagon,21,new\n2,2025-03-04,1,FR,wagon,22,old\n")),
			save(t, "b.csv", times.Replace(header+
				"1,2025-03-04,1,FR,wagon,x,old\n1,2025-03-04,1,FR,wagon,24,old\n1,2025-03-04,2,FR,wagon,25,old\n")))
		trains, _ := readAll(t, in)
		if notices := in.Notices(); outline(trains) != "1: 21; 2: 22; 1: 25" || len(notices) != 1 || notices[0].Message.Values[0] != "2" {
			t.Errorf("%s: %s, %v", versions, outline(trains), notices)
		}
	}
}

func TestAFaultOfAMappingIsToldInItsOwnTerms(t *testing.T) {
	for mapping, want := range map[string]string{
		"set:\n\toperator: Fret":                          "line 2: it is indented with a tab",
		"set: {network: FR}\n---\nset: {category: MA100}": "line 2: \"---\" begins a second document",
		"columns:\n  a: tare_t\n  a: load_t":              `the key "a" is also on line 2`,
		"columns:\n  Brut: tare_t\n  brut: load_t":        "are one header",
		"columns:\n  #: leg":                              `write the key as "#"`,
		"columns:\n  a:tare_t":                            "with a space after the colon",
		"columns:\n  a: [tare_t, load_t]":                 "use join",
		"columns:\n  a: {to: tare_t, values: {x: 22,5}}":  "write 22.5",
		"columns:\n  a: {to: kind, take: sum}":            "kind is not a number",
		"columns:\n  a: {to: tare_t, take: all}":          "choose from first last",
		"columns:\n  *.a: tare_t":                         "put it in quotation marks",
		"join:\n  category: letter":                       "give the fields that make it",
		"join:\n  categori: [a, b]":                       "did you mean category",
		"sum:\n  category: [a, b]":                        "category is not a number",
		"rows: [{path: a, set: {kind: lorry}}]":           "under rows: kind",
		"columns:\n  Brut:":                               `"Brut" has no value`,
		"set: [network]":                                  "keys are needed",
	} {
		_, err := datasets.Open(t.Context(), nil, datasets.Options{Map: save(t, "m.yaml", mapping)})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", mapping, err, want)
		}
	}
}

func TestAMappingNamesTheListAndTheStructsOfAParquetFile(t *testing.T) {
	type unit struct {
		Kind string `parquet:"kind"`
		Kg   int64  `parquet:"kg"`
	}
	type key struct {
		Prefix string `parquet:"prefix"`
		Number int32  `parquet:"number"`
	}
	type row struct {
		Key     key    `parquet:"key"`
		Date    string `parquet:"date"`
		Planned []unit `parquet:"planned,list"`
		Actual  []unit `parquet:"actual,list"`
	}
	path := saveParquet(t, []row{{key{"X", 7}, "2025-03-04", []unit{{"wagon", 1000}}, []unit{{"wagon", 21000}, {"wagon", 22000}}}})
	const mapping = "rows: actual\ncolumns: {actual.kg: {to: tare_t, unit: kg}}\njoin: {train_id: [key.prefix, key.number]}\nset: " +
		"{network: FR}"
	in := open(t, datasets.Options{Map: save(t, "m.yaml", mapping)}, path)
	trains, survey := readAll(t, in)
	if notices := in.Notices(); outline(trains) != "X7: 21 22" || len(notices) != 1 || notices[0].Message.Values[0] != "planned" {
		t.Errorf("%s, %v, %v", outline(trains), survey.Problems, notices)
	}
}

func TestAnInstantIsOfTheDayInTheZoneThatItsFileRecords(t *testing.T) {
	type row struct {
		ID      string    `parquet:"train_id"`
		Date    time.Time `parquet:"date,timestamp(millisecond)"`
		Network string    `parquet:"network"`
		Kind    string    `parquet:"kind"`
	}
	rows := []row{{"a", time.Date(2025, time.March, 3, 23, 0, 0, 0, time.UTC), "FR", "wagon"}}
	for _, c := range []struct{ zone, mapping, day, notice string }{
		{"Europe/Paris", "{}", "2025-03-04", ""},
		{"+01:00", "{}", "2025-03-04", ""},
		{"Europe/Paris", "{date: {zone: Europe/London}}", "2025-03-03", ""},
		{"", "{}", "2025-03-03", "parquet.local-midnights"},
		{"Mars/Olympus", "{}", "2025-03-03", "parquet.unknown-zone"},
	} {
		path := saveParquet(t, rows, parquet.KeyValueMetadata("ARROW:schema", "damaged"),
			parquet.KeyValueMetadata("pandas", `{"columns": [{"field_name": "date", "metadata": {"timezone": "`+c.zone+`"}}]}`))
		in := open(t, datasets.Options{Map: save(t, "m.yaml", "columns: "+c.mapping)}, path)
		trains, _ := readAll(t, in)
		notice := ""
		for _, n := range in.Notices() {
			notice += n.Message.Code
		}
		if day := trains[0].Train.Date.String(); day != c.day || notice != c.notice {
			t.Errorf("%+v: got %s, %s", c, day, notice)
		}
	}
}
