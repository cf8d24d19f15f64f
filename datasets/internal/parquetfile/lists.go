package parquetfile

import (
	"slices"
	"strings"

	"github.com/parquet-go/parquet-go"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/internal/message"
)

// named is a column of the file, under the name by which a mapping knows it.
type named struct {
	*parquet.Column
	name string
}

// storedColumns lists the columns of a group. It opens each struct that the mapping names a field of.
func storedColumns(group *parquet.Column, prefix string, mapping *batch.Mapping) (all []named) {
	for _, c := range group.Columns() {
		name := prefix + c.Name()
		if !c.Leaf() && c.MaxRepetitionLevel() == 0 && !isList(c) && mapping.Key(name) == nil && mapping.Names(name) {
			all = append(all, storedColumns(c, name+".", mapping)...)
		} else {
			all = append(all, named{c, name})
		}
	}
	return all
}

func isList(c *parquet.Column) bool { return len(c.Columns()) == 1 && c.Columns()[0].Repeated() }

// members gives the fields of a list of structs, in any of the layouts that writers use, and nothing for any other column.
// One that the mapping does not name by its path goes by its own name.
func (s named) members(mapping *batch.Mapping) (all []named) {
	c := s.Column
	for c.MaxRepetitionLevel() == 0 && len(c.Columns()) == 1 {
		c = c.Columns()[0]
	}
	if len(c.Columns()) == 1 && !c.Columns()[0].Leaf() {
		c = c.Columns()[0]
	}
	if c.MaxRepetitionLevel() != 1 {
		return nil
	}
	for _, member := range c.Columns() {
		name := s.name + "." + member.Name()
		if mapping.Key(name) == nil {
			name = member.Name()
		}
		all = append(all, named{member, name})
	}
	return all
}

// withRowList puts the members of the list whose elements are the rows in its place. Any other list of structs is said to be unread.
func withRowList(columns []named, schema *batch.Schema) ([]named, error) {
	lists := slices.DeleteFunc(slices.Clone(columns), func(s named) bool {
		if s.Leaf() {
			return true
		}
		f, _ := schema.Field(s.name)
		return f.Ignored || len(s.members(&schema.Mapping)) == 0
	})
	chosen := rowLists(lists, schema)
	if len(chosen) > 1 {
		var names []string
		for _, list := range chosen {
			names = append(names, list.name)
		}
		return nil, message.New("parquet.several-lists", strings.Join(names, ", "))
	}
	for _, list := range lists {
		if !slices.Contains(chosen, list) {
			schema.Notice("", 0, message.New("parquet.list-unread", list.name))
		}
	}
	if len(chosen) == 0 {
		return columns, nil
	}
	at := slices.Index(columns, chosen[0])
	return slices.Concat(columns[:at], chosen[0].members(&schema.Mapping), columns[at+1:]), nil
}

// rowLists gives those that the mapping names, or else those that describe vehicles or events. Beside a list that bears our own name,
// another counts only if it is named after a kind of vehicle, and so holds part of the train.
func rowLists(lists []named, schema *batch.Schema) (chosen []named) {
	for _, list := range schema.Mapping.Lists {
		if i := slices.IndexFunc(lists, func(s named) bool { return column.Key(s.name) == column.Key(list.Path) }); i >= 0 {
			list.Used.Store(true)
			chosen = append(chosen, lists[i])
		}
	}
	if len(chosen) > 0 {
		return chosen
	}
	describes := func(member named) bool {
		f, _ := schema.Field(member.name)
		return f.Column != nil && (f.Column.OfVehicle || f.Column.OfEvent || f.Column.ID.Empty())
	}
	for _, list := range lists {
		if slices.ContainsFunc(list.members(&schema.Mapping), describes) {
			chosen = append(chosen, list)
		}
	}
	own := func(s named) bool { return schema.IsOwnList(s.name) }
	if slices.ContainsFunc(chosen, own) {
		return slices.DeleteFunc(chosen, func(s named) bool { return !own(s) && batch.KindOfList(s.name) == "" })
	}
	if schema.Lenient && len(chosen) == 0 {
		return lists[:min(len(lists), 1)]
	}
	return chosen
}
