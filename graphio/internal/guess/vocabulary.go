// What the usual names of columns and attributes mean.

package guess

import (
	"slices"
	"strings"

	"github.com/rootcut/rootcut/graphio/internal/words"
)

// A weightRank says how surely a name means the weight. Higher is surer.
type weightRank int

const (
	notAWeight   weightRank = iota // an id, a code, a yes or no, a time, a place, or how to draw
	caption                        // the text on an arc of a drawing
	anyName                        // could be anything
	weightInName                   // such as weight_kg
	quantityName
	weightName
	capacityName // a file with both uses "weight" for a cost, as flow libraries do
)

func rankWeight(name string) weightRank {
	switch key := words.Key(name); {
	case words.Among(key, "capacity capacities cap edgecapacity arccapacity"):
		return capacityName
	case words.Among(key, "weight weights wt edgeweight arcweight linkweight vertexweight nodeweight"):
		return weightName
	case words.Among(key, "w value values count counts flow amount volume bandwidth balance strength quantity freq frequency"):
		return quantityName
	case words.Has(name, "id key index idx year date timestamp lat lon lng latitude longitude"),
		words.Has(name, "suid uid uuid fid gid oid osmid objectid code zip postcode flag is has font stroke opacity color colour"),
		words.Among(key, "built created updated modified createdat updatedat lastupdate oneway curvature zorder"),
		words.Among(key, "label time datetime ts epoch month day start end type kind class group x y z no unnamed0 edgeid linkid"),
		mayBeDirection(name),
		words.Among(key, "penwidth fontsize arrowsize minlen labelfontsize labeldistance labelangle lp pos"):
		return notAWeight
	case words.Has(name, "weight capacity"):
		return weightInName
	}
	return anyName
}

// isIndexName reports whether a first column of this name may just number the rows.
func isIndexName(name string) bool {
	key := words.Key(name)
	return key == "" || words.Among(key, "index idx id no nr row unnamed0 edgeid")
}

// isVertexName reports whether name is a usual heading for a list of vertices.
func isVertexName(name string) bool {
	return words.Has(name, "vertex vertices node nodes name names id ids label terminal terminals") && !words.Has(name, "weight")
}

// isMissing reports whether a cell says that there is no value, or is a spreadsheet's error.
func isMissing(cell string) bool {
	return cell != "" && words.IsMissing(cell) || strings.HasPrefix(cell, "#") && len(cell) > 1
}

// isMeasure reports whether a name says that its numbers are amounts of something.
func isMeasure(name string) bool {
	return words.Has(name, "cost costs price distance dist length km miles metres meters score rating similarity probability "+
		"traffic demand load throughput passengers flights seats trips vehicles messages calls transactions shipments synapses "+
		"tonnes tons kg litres liters mw kw mva mbps gbps flow amount volume bandwidth balance count quantity")
}

// isPositional reports whether a name only numbers its column, as R's V3 and pandas's 2 do.
func isPositional(name string) bool {
	key := words.Key(name)
	stem := strings.TrimRight(key, "0123456789")
	return stem != key && (stem == "" && len(key) < 3 || words.Among(stem, "v x c f var col column field unnamed"))
}

// mayBeDirection reports whether a column of this name could say which way its row goes.
func mayBeDirection(name string) bool {
	return words.Among(strings.TrimPrefix(words.Key(name), "is"),
		"directed undirected direction dir directional bidirectional bidirected oneway twoway bothways symmetric mutual reciprocal")
}

// reverses reports whether a column holds the values of another for the opposite direction.
func reverses(name, of string) bool {
	key, base := words.Key(name), words.Key(of)
	return base != "" && slices.Contains([]string{"reverse" + base, base + "reverse", "rev" + base, base + "rev"}, key)
}

// A pairRank says how surely two names mean the ends of an arc. Higher is surer.
type pairRank int

const (
	noPair       pairRank = iota
	numberedPair          // protein1, protein2
	weakAffixes           // start_node, end_node
	weakPair              // u, v: also names of vertices
	sureAffixes           // from_node_id, to_node_id
	surePair              // source, target
)

const (
	sureFrom = "source from src origin orig tail"
	sureTo   = "target to dst dest destination tgt trg head sink"
	weakFrom = "start sender parent pre init exporter caller row"
	weakTo   = "end receiver recipient child post term importer callee col column"
)

// An ending is what a name says about which end of an arc its column holds.
type ending struct {
	rank pairRank
	rest string // the name without the word for the end, which both ends must share
}

// endings returns the ways in which key could name the given end: 0 for from, 1 for to.
func endings(key string, end int) (found []ending) {
	sure, weak := [...]string{sureFrom, sureTo}[end], [...]string{weakFrom, weakTo}[end]
	affixes := func(list string, bare, affixed pairRank) {
		for word := range strings.FieldsSeq(list) {
			rest, ok := strings.CutPrefix(key, word)
			if !ok {
				rest, ok = strings.CutSuffix(key, word)
			}
			switch {
			case ok && rest == "":
				found = append(found, ending{bare, ""})
			case ok && !words.Among(rest, "time date lat lon lng latitude longitude x y year port weight"):
				found = append(found, ending{affixed, rest})
			}
		}
	}
	affixes(sure, surePair, sureAffixes)
	affixes(weak, weakPair, weakAffixes)
	if words.Among(key, [...]string{"u i", "v j"}[end]) {
		found = append(found, ending{weakPair, "letter"})
	}
	for _, suffix := range [...][]string{{"1", "a"}, {"2", "b"}}[end] {
		if rest, ok := strings.CutSuffix(key, suffix); ok && words.Among(rest, "node vertex id") {
			found = append(found, ending{weakPair, rest})
		} else if ok && len(rest) > 3 {
			found = append(found, ending{numberedPair, rest})
		}
	}
	return found
}

// findPair returns the columns whose names most surely mean from and to, and whether
// no other pair is as sure.
func findPair(names []string) (from, to int, rank pairRank, alone bool) {
	const widest = 1000 // past this it is a matrix
	froms := map[ending][]int{}
	keys := make([]string, min(len(names), widest))
	for i := range keys {
		keys[i] = words.Key(names[i])
		for _, e := range endings(keys[i], 0) {
			froms[e] = append(froms[e], i)
		}
	}
	for j, key := range keys {
		for _, e := range endings(key, 1) {
			for _, i := range froms[e] {
				if i != j && e.rank > rank {
					from, to, rank, alone = i, j, e.rank, true
				} else if i != j && e.rank == rank && (i != from || j != to) {
					alone = false
				}
			}
		}
	}
	return from, to, rank, alone
}

func isTotal(label string) bool {
	return words.Among(words.Key(label), "total totals sum all grandtotal")
}
