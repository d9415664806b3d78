package draft

import (
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/graphio/internal/words"
	"github.com/rootcut/rootcut/internal/decimal"
)

// Attributes are those of the arcs, or of the vertices, of a graph.
// Only the values that could become weights or names are kept.
type Attributes struct {
	List   []*Attribute // in the order of their first use
	byName map[string]*Attribute

	chosen   string                 // the name that an option gives for the weight
	mayWeigh func(name string) bool // nil unless the weight is yet to be picked
	labels   bool                   // keep the attributes that may name the vertices
}

// A Role is what a file says an attribute is for.
type Role uint8

// The roles.
const (
	Data    Role = iota // nothing is said
	Caption             // the text that is drawn on an arc
)

// An Attribute is one named value of the arcs or of the vertices.
type Attribute struct {
	Name            string
	Role            Role
	Numbers, Others int // how many values are numbers, and how many not

	kept    bool
	values  Values
	Default *decimal.Decimal // the file's default
	fault   *message.Error   // about the first value that is not a number

	isLabel bool
	labels  []label
}

type label struct {
	owner int32
	text  string
}

// Names returns the names of the attributes.
func (all *Attributes) Names() []string {
	var names []string
	for _, a := range all.List {
		names = append(names, a.Name)
	}
	return names
}

// Get returns the attribute with the given name, adding it if it is new.
func (all *Attributes) Get(line int, name []byte) (*Attribute, error) {
	name = text.Name(name)
	if a := all.byName[string(name)]; a != nil {
		return a, nil
	}
	if len(all.List) == MaxAttributes {
		return nil, message.At(line, name, "there are more attributes than the limit of %d", MaxAttributes)
	}
	if all.byName == nil {
		all.byName = map[string]*Attribute{}
	}
	a := &Attribute{Name: string(name), isLabel: all.labels && words.Among(strings.ToLower(string(name)), "label name")}
	a.kept = all.mayWeigh != nil && all.mayWeigh(a.Name) || all.chosen != "" && strings.EqualFold(a.Name, all.chosen)
	all.List, all.byName[a.Name] = append(all.List, a), a
	return a, nil
}

// Set gives an arc or a vertex a value of the named attribute.
func (all *Attributes) Set(owner int32, line int, name, value []byte) error {
	a, err := all.Get(line, name)
	if err == nil {
		a.Set(owner, line, value)
	}
	return err
}

// Set gives an arc or a vertex a value.
func (a *Attribute) Set(owner int32, line int, value []byte) {
	if a.isLabel {
		a.labels = append(a.labels, label{owner, string(text.Name(value))})
	}
	if w, ok := a.parse(line, value); ok && a.kept {
		a.values.Add(owner, line, w)
	}
}

// SetDefault sets the value of those that are given none.
func (a *Attribute) SetDefault(line int, value []byte) {
	if w, ok := a.parse(line, value); ok {
		a.Default = &w
	}
}

func (a *Attribute) parse(line int, value []byte) (decimal.Decimal, bool) {
	value = text.Trim(value)
	w, err := decimal.Parse(value)
	if err == nil {
		a.Numbers++
	} else if a.Others++; a.fault == nil {
		a.fault = BadWeight(line, value, err, "")
		a.fault.Problem = strings.Replace(a.fault.Problem, "the weight", "the weight "+message.Quote(a.Name), 1)
	}
	return w, err == nil
}

// LabelsOf returns the last label of each of n vertices, and how many distinct ones there are.
// It returns nil if a is no label.
func (a *Attribute) LabelsOf(n int) (labels []string, distinct int) {
	if len(a.labels) == 0 {
		return nil, 0
	}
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

// A Field is an attribute that has been read before its owner is known.
type Field struct {
	Line        int
	Name, Value string
}

// SetFields is Set for each field.
func (all *Attributes) SetFields(owner int32, fields []Field) error {
	for _, f := range fields {
		if err := all.Set(owner, f.Line, []byte(f.Name), []byte(f.Value)); err != nil {
			return err
		}
	}
	return nil
}

// TakeField removes the first field that has one of the names, preferring the earlier names.
func TakeField(fields *[]Field, names string) (found Field, ok bool) {
	for name := range strings.FieldsSeq(names) {
		for i, f := range *fields {
			if f.Name == name {
				*fields = append((*fields)[:i], (*fields)[i+1:]...)
				return f, true
			}
		}
	}
	return Field{}, false
}
