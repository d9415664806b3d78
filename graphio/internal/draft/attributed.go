package graphio

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/intern"
	"github.com/rootcut/rootcut/graphio/internal/text"
	"github.com/rootcut/rootcut/internal/decimal"
	"github.com/rootcut/rootcut/internal/digraph"
)

// A document gathers a graph from a format with named attributes. Which attribute is the
// weight, what the vertices are called and which way arcs run may show only at the end.
type document struct {
	*reader
	ids       *intern.Table
	declared  []bool // for each id
	rows      []row
	direction direction // of the rows that state none

	arcAttributes, vertexAttributes attributes

	numbered     int  // if not 0, the vertices are 1 to this, and ids is empty
	implicit     bool // an arc may bring in a vertex, and attributes may be set again
	prefersLabel bool // labels name the vertices even if the ids are words
}

type row struct {
	line      uint32
	from, to  int32
	direction direction
}

func (r *reader) newDocument() *document {
	d := &document{reader: r, ids: intern.New(0), direction: forward}
	d.arcAttributes = attributes{chosen: normalise(r.Weight), any: r.Weight == "" && r.rules.readsWeights()}
	d.vertexAttributes = attributes{chosen: normalise(r.VertexWeight), labels: true}
	return d
}

// vertex returns the vertex with the given id, adding it if it is new.
func (d *document) vertex(line int, id []byte) (int32, error) {
	if id = text.Name(id); len(id) == 0 {
		return 0, errorAt(line, "", "the id of a vertex is missing or empty").try("give each vertex an id, and each arc a source and a target")
	}
	v := d.ids.Add(id)
	if int(v) == len(d.declared) {
		d.declared = append(d.declared, false)
	}
	return v, checkSize(line, d.ids.Len(), 0)
}

// declare is vertex for the one place that defines the vertex.
func (d *document) declare(line int, id []byte) (int32, error) {
	v, err := d.vertex(line, id)
	if err != nil {
		return 0, err
	}
	if d.declared[v] {
		return 0, errorAt(line, id, "two vertices have this id").try("give each its own")
	}
	d.declared[v] = true
	return v, nil
}

// nextRow returns the owner of the attributes of the row that is added next.
func (d *document) nextRow() int32 { return int32(len(d.rows)) }

func (d *document) addRow(line int, from, to int32, way direction) error {
	d.rows = append(d.rows, row{uint32(line), from, to, way})
	return checkSize(line, 0, len(d.rows))
}

// connect adds a row between the vertices with the given ids.
func (d *document) connect(line int, source, target []byte, way direction) error {
	from, err := d.vertex(line, source)
	if err != nil {
		return err
	}
	to, err := d.vertex(line, target)
	if err != nil {
		return err
	}
	return d.addRow(line, from, to, way)
}

// readDirected reads a value that says whether a graph or an arc is directed.
func readDirected(line int, value string) (direction, error) {
	d, known := rowDirection(text.Trim([]byte(value)), true)
	if !known {
		return d, errorAt(line, value, "cannot tell whether this means directed or undirected").try("correct it")
	}
	return d, nil
}

// finish hands the graph to the reader.
func (d *document) finish() error {
	d.nameVertices()
	if first := slices.Index(d.declared, false); first >= 0 && !d.implicit {
		undeclared := len(slices.DeleteFunc(slices.Clone(d.declared), func(declared bool) bool { return declared }))
		d.warn("arcs name %s that the file does not declare, such as %s; each was added",
			count(undeclared, "vertex"), quote(string(d.ids.Name(int32(first)))))
	}
	if err := d.weighVertices(); err != nil {
		return err
	}
	weight, err := d.chooseArcWeights()
	if err != nil {
		return err
	}
	return d.addRows(weight)
}

func (d *document) id(v int32) []byte {
	if d.numbered > 0 {
		return strconv.AppendInt(nil, int64(v)+1, 10)
	}
	return d.ids.Name(v)
}

// hasSerialIDs reports whether the ids only count the vertices, as 7, n7 and n2::n7 do.
func (d *document) hasSerialIDs() bool {
	for v := int32(0); int(v) < d.ids.Len() && !d.ids.AllNumbers(); v++ {
		if id := d.ids.Name(v); !slices.ContainsFunc(id, isDigit) || strings.Trim(string(id), "n:0123456789") != "" {
			return false
		}
	}
	return true
}

// nameVertices names the vertices by their labels if those tell at least half of them
// apart, and otherwise by their ids.
func (d *document) nameVertices() {
	n := max(d.numbered, d.ids.Len())
	if d.names = d.ids.Names(); d.numbered > 0 {
		d.names = digraph.Numbered(n, 1)
	}
	var best *attribute
	var labels []string
	most := 0
	for _, a := range d.vertexAttributes.list {
		if len(a.labels) == 0 {
			continue
		}
		if own, distinct := a.labelsOf(n); distinct > most || best == nil {
			best, labels, most = a, own, distinct
		}
	}
	switch {
	case best == nil:
	case 2*most < n || !d.prefersLabel && !d.hasSerialIDs() || !d.useLabels(best.name, labels):
		d.note("vertices are named by id, not by %s", quote(best.name))
	}
}

// useLabels names each vertex by its label, or by its id if it has none. A name that
// several would share becomes NAME#ID. It fails if even that leaves two alike.
func (d *document) useLabels(source string, labels []string) bool {
	uses := make(map[string]int, len(labels))
	differ := false
	for v, label := range labels {
		if id := string(d.id(int32(v))); label == "" {
			labels[v] = id
		} else {
			differ = differ || label != id
		}
		uses[labels[v]]++
	}
	var shared []string
	for v, label := range labels {
		if uses[label] > 1 {
			labels[v] += "#" + string(d.id(int32(v)))
			if shared = append(shared, labels[v]); uses[labels[v]] > 0 {
				return false
			}
			uses[labels[v]] = 1
		}
	}
	if differ {
		d.names = digraph.Texts(labels)
		d.note("vertices are named by %s, not by id", quote(source))
	}
	if len(shared) > 0 {
		d.note("%d vertices that share a name have #ID added, such as %s", len(shared), quote(shared[0]))
	}
	return true
}

func (d *document) weighVertices() error {
	all := &d.vertexAttributes
	d.report.VertexAttributes = all.names()
	if d.VertexWeight == "" {
		for _, a := range all.list {
			if a.rank >= weightName && a.numbers > 0 {
				d.note("the vertex attribute %s is not used without --vertex-weight", quote(a.name))
			}
		}
		return nil
	}
	i := findName(d.report.VertexAttributes, d.VertexWeight)
	if i < 0 {
		return noSuchAttribute("vertex", d.VertexWeight, d.report.VertexAttributes)
	}
	a := all.list[i]
	if a.fault != nil {
		return a.fault.try(vertexWeightRemedy)
	}
	return d.setVertexWeights(a.name, &a.valueList, a.fallback, d.implicit)
}

// chooseArcWeights returns the attribute to read the weights from, or nil.
func (d *document) chooseArcWeights() (*attribute, error) {
	all := &d.arcAttributes
	candidates := make([]candidate, len(all.list))
	for i, a := range all.list {
		candidates[i] = candidate{a.name, a.rank, a.numbers > a.others, a.fallback == nil && a.numbers+a.others < len(d.rows)}
	}
	chosen := -1
	var undecided []string
	if d.Weight != "" {
		if chosen = findName(all.names(), d.Weight); chosen < 0 {
			return nil, noSuchAttribute("arc", d.Weight, all.names())
		}
	} else if all.any {
		chosen, undecided = d.chooseWeight(candidates, "--weight")
	}
	if len(undecided) > 0 {
		d.warn("no attribute is clearly the weight, so each arc weighs 1; choose with --weight from %s", list(undecided))
	}
	if d.reportWeight(candidates, chosen, "attribute"); chosen < 0 || !d.rules.readsWeights() {
		return nil, nil
	}
	a := all.list[chosen]
	if a.fault != nil {
		return nil, a.fault.try(arcWeightRemedy)
	}
	return a, nil
}

// settleDirections gives each row its direction, and makes room for the arcs that follow from it.
func (d *document) settleDirections() {
	arcs := len(d.rows)
	for i := range d.rows {
		row := &d.rows[i]
		if row.direction == unstated {
			row.direction = d.direction
		}
		if d.rules.doubles(row.direction) {
			arcs++
		}
	}
	d.arcs.reserved = newArcList(min(arcs, digraph.MaxArcs))
}

func (d *document) addRows(weight *attribute) error {
	if weight == nil {
		weight = &attribute{}
	}
	at, conflict := weight.positions(len(d.rows), d.implicit)
	if conflict != nil {
		return errorAt(weight.line(conflict[1]), "", "an arc has two different values of %s", quote(weight.name)).try(arcWeightRemedy)
	}
	fallback := one()
	if weight.fallback != nil {
		fallback = *weight.fallback
	}
	d.settleDirections()
	missing := 0
	for i, row := range d.rows {
		w, line := fallback, int(row.line)
		if k := at[i]; k >= 0 {
			w, line = weight.at(k), weight.line(k)
		} else {
			missing++
		}
		if err := d.add(line, row.from, row.to, w, row.direction); err != nil {
			return err
		}
	}
	d.reportMissing(weight, missing, fallback)
	return nil
}

func (d *document) reportMissing(weight *attribute, missing int, fallback decimal.Decimal) {
	switch {
	case missing == 0 || weight.name == "":
	case weight.fallback != nil:
		d.note("%s is not given for %d of the %s, which take the file's default, %v", quote(weight.name), missing, count(len(d.rows), "row"), fallback)
	default:
		d.warn("%s is not given for %d of the %s; each of those weighs 1", quote(weight.name), missing, count(len(d.rows), "row"))
	}
}

// warnOfOtherGraphs says that a file holds more than the first graph, which alone is read.
func (r *reader) warnOfOtherGraphs(graphs int) {
	if graphs > 1 {
		r.warn("the file holds %d graphs, and only the first was read", graphs)
	}
}
