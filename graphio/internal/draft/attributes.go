package graphio

import (
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/decimal"
)

// attributes are those of the arcs, or of the vertices, of a document.
// Only the values that could become weights or names are kept.
type attributes struct {
	list   []*attribute // in the order of their first use
	byName map[string]*attribute

	chosen string // the name that an option gives for the weight
	any    bool   // the weight is yet to be picked
	labels bool   // keep the attributes that may name the vertices
}

type attribute struct {
	name            string
	rank            weightRank
	numbers, others int // how many values are numbers, and how many not

	kept bool
	valueList
	fallback *decimal.Decimal // the file's default
	fault    *Error           // about the first value that is not a number

	isLabel bool
	labels  []label
}

type label struct {
	owner int32
	text  string
}

func (all *attributes) names() []string {
	var names []string
	for _, a := range all.list {
		names = append(names, a.name)
	}
	return names
}

// get returns the attribute with the given name, adding it if it is new.
func (all *attributes) get(line int, name []byte) (*attribute, error) {
	name = text.Name(name)
	if a := all.byName[string(name)]; a != nil {
		return a, nil
	}
	if len(all.list) == maxAttributes {
		return nil, errorAt(line, name, "there are more attributes than the limit of %d", maxAttributes)
	}
	if all.byName == nil {
		all.byName = map[string]*attribute{}
	}
	a := &attribute{name: string(name), isLabel: all.labels && among(strings.ToLower(string(name)), "label name")}
	all.setRank(a, rankWeight(a.name))
	all.list, all.byName[a.name] = append(all.list, a), a
	return a, nil
}

// setRank says how surely a is the weight. It is for an attribute that has no values yet.
func (all *attributes) setRank(a *attribute, rank weightRank) {
	a.rank = rank
	a.kept = all.any && rank > notAWeight || all.chosen != "" && strings.EqualFold(a.name, all.chosen)
}

// set gives an arc or a vertex a value of the named attribute.
func (all *attributes) set(owner int32, line int, name, value []byte) error {
	a, err := all.get(line, name)
	if err == nil {
		a.set(owner, line, value)
	}
	return err
}

func (a *attribute) set(owner int32, line int, value []byte) {
	if a.isLabel {
		a.labels = append(a.labels, label{owner, string(text.Name(value))})
	}
	if w, ok := a.parse(line, value); ok && a.kept {
		a.add(owner, line, w)
	}
}

func (a *attribute) setDefault(line int, value []byte) {
	if w, ok := a.parse(line, value); ok {
		a.fallback = &w
	}
}

func (a *attribute) parse(line int, value []byte) (decimal.Decimal, bool) {
	value = text.Trim(value)
	w, err := decimal.Parse(value)
	if err == nil {
		a.numbers++
	} else if a.others++; a.fault == nil {
		a.fault = badWeight(line, value, err, "")
		a.fault.Problem = strings.Replace(a.fault.Problem, "the weight", "the weight "+quote(a.name), 1)
	}
	return w, err == nil
}

// labelsOf returns the last label of each of n vertices, and how many distinct ones there are.
func (a *attribute) labelsOf(n int) (labels []string, distinct int) {
	labels = make([]string, n)
	for _, l := range a.labels {
		labels[l.owner] = l.text
	}
	seen := make(map[string]bool, len(a.labels))
	for _, text := range labels {
		seen[text] = true
	}
	delete(seen, "")
	return labels, len(seen)
}

// A field is an attribute that has been read before its owner is known.
type field struct {
	line        int
	name, value string
}

func (all *attributes) setFields(owner int32, fields []field) error {
	for _, f := range fields {
		if err := all.set(owner, f.line, []byte(f.name), []byte(f.value)); err != nil {
			return err
		}
	}
	return nil
}

// takeField removes the first field that has one of the names, preferring the earlier names.
func takeField(fields *[]field, names string) (found field, ok bool) {
	for name := range strings.FieldsSeq(names) {
		for i, f := range *fields {
			if f.name == name {
				*fields = append((*fields)[:i], (*fields)[i+1:]...)
				return f, true
			}
		}
	}
	return field{}, false
}
