package job

import (
	"github.com/rootcut/rootcut"
)

// The outputs of a job. Each is a list, which its method makes or adds to.
type outputs struct {
	lists   map[string]any // []int64, []float64, []rootcut.Weight or []string
	product any            // what other jobs can be based on
}

func add[T any](o *outputs, name string, items []T) {
	if o.lists == nil {
		o.lists = map[string]any{}
	}
	if list, ok := o.lists[name].([]T); ok {
		items = append(list, items...)
	}
	o.lists[name] = items
}

func each[T, U any](items []T, f func(T) U) []U {
	results := make([]U, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

func (o *outputs) ints(name string, items ...int) {
	add(o, name, each(items, func(x int) int64 { return int64(x) }))
}

func (o *outputs) floats(name string, items ...float64) { add(o, name, items) }

func (o *outputs) weights(name string, items ...rootcut.Weight) { add(o, name, items) }

func (o *outputs) texts(name string, items ...string) { add(o, name, items) }

func (o *outputs) flags(name string, items ...bool) {
	o.ints(name, each(items, func(set bool) int {
		if set {
			return 1
		}
		return 0
	})...)
}

// arcs adds the indices, ends and weights of arcs.
func (o *outputs) arcs(arcs []rootcut.Arc) {
	add(o, "arcs", each(arcs, func(a rootcut.Arc) int64 { return int64(a.Index) }))
	add(o, "tails", each(arcs, func(a rootcut.Arc) int64 { return int64(a.From) }))
	add(o, "heads", each(arcs, func(a rootcut.Arc) int64 { return int64(a.To) }))
	add(o, "weights", each(arcs, func(a rootcut.Arc) rootcut.Weight { return a.Weight }))
}

// mark notes where the next part of each named list of integers starts. A list of
// k parts is marked k+1 times: before the first part, and after each.
func (o *outputs) mark(names ...string) {
	for _, name := range names {
		o.ints(name)
		o.ints(name+"_starts", len(o.lists[name].([]int64)))
	}
}

// as returns an output in the given type, or no array if it cannot be had in that.
func (o *outputs) as(name string, t Type) array {
	switch list := o.lists[name].(type) {
	case []int64:
		if t == Int64 {
			return arrayOf(list)
		}
	case []float64:
		if t == Float64 {
			return arrayOf(list)
		}
	case []string:
		if t == Text {
			return joinText(list)
		}
	case []rootcut.Weight:
		switch t {
		case Float64:
			return arrayOf(each(list, rootcut.Weight.Float64))
		case Text:
			return joinText(each(list, rootcut.Weight.String))
		}
	}
	return array{}
}

func joinText(texts []string) array {
	var joined []byte
	for _, text := range texts {
		joined = append(append(joined, text...), 0)
	}
	return arrayOf(joined)
}
