// Choosing the column or attribute that holds the weights.

package guess

import (
	"slices"

	"github.com/rootcut/rootcut/graphio/internal/draft"
	"github.com/rootcut/rootcut/graphio/internal/message"
	"github.com/rootcut/rootcut/graphio/internal/words"
)

// A candidate is a column or attribute of the arcs.
type candidate struct {
	name    string
	rank    weightRank
	numeric bool
	partial bool // some arcs lack it
}

// chooseWeight picks the weights when no option does, and returns -1 for none. It also
// returns the numeric candidates if there is nothing to choose between them.
func chooseWeight(r *draft.Reading, candidates []candidate, flag string) (chosen int, undecided []string) {
	var rivals []string
	chosen = -1
	for i, c := range candidates {
		// A usual name counts even over text, which is then an error and not ignored.
		if c.rank >= quantityName || c.rank > notAWeight && c.numeric {
			rivals = append(rivals, c.name)
			if chosen < 0 || c.rank > candidates[chosen].rank {
				chosen = i
			}
		}
	}
	if chosen < 0 {
		return -1, nil
	}
	best := candidates[chosen]
	var others []string
	for i, c := range candidates {
		if i != chosen && c.rank >= min(best.rank, weightInName) && slices.Contains(rivals, c.name) {
			if others = append(others, c.name); c.rank == best.rank {
				return -1, rivals
			}
		}
	}
	switch {
	case best.rank == anyName && best.partial:
		return -1, rivals
	case len(others) > 0:
		r.Warn("the weights are from %s, but could be from %s; choose with %s", message.Quote(best.name), message.List(others), flag)
	case best.rank == anyName:
		r.Note("%s is the only number that could be the weight", message.Quote(best.name))
	}
	return chosen, nil
}

// reportWeight records which candidate is the weight, if any, and which numbers are left unused.
func reportWeight(r *draft.Reading, candidates []candidate, chosen int, noun string) {
	var ignored []string
	for i, c := range candidates {
		r.Report.ArcAttributes = append(r.Report.ArcAttributes, c.name)
		if i == chosen {
			r.Report.Weight = c.name
		} else if c.numeric || c.rank >= quantityName {
			ignored = append(ignored, c.name)
		}
	}
	if len(ignored) > 0 {
		r.Note("numeric %ss not used: %s", noun, message.List(ignored))
	}
}

// arcWeight returns the attribute to read the weights from, or nil.
func arcWeight(d *draft.Attributed) (*draft.Attribute, error) {
	all := &d.ArcAttributes
	candidates := make([]candidate, len(all.List))
	for i, a := range all.List {
		candidates[i] = candidate{a.Name, rankWeight(a.Name), a.Numbers > a.Others, a.Default == nil && a.Numbers+a.Others < len(d.Rows)}
		if a.Role == draft.Caption { // drawings of flow networks put capacities there
			candidates[i].rank = anyName
		}
	}
	chosen := -1
	var undecided []string
	if d.Weight != "" {
		if chosen = words.Find(all.Names(), d.Weight); chosen < 0 {
			return nil, draft.NoSuchAttribute("arc", d.Weight, all.Names())
		}
	} else if d.ReadsWeights() {
		chosen, undecided = chooseWeight(d.Reading, candidates, "--weight")
	}
	if len(undecided) > 0 {
		d.Warn("no attribute is clearly the weight, so each arc weighs 1; choose with --weight from %s", message.List(undecided))
	}
	if reportWeight(d.Reading, candidates, chosen, "attribute"); chosen < 0 || !d.ReadsWeights() {
		return nil, nil
	}
	return all.List[chosen], nil
}

// MayWeigh reports whether an attribute of this name could be taken for the weight.
func MayWeigh(name string) bool { return rankWeight(name) > notAWeight || name == "label" }

// noteVertexWeights points out the attributes that look like weights of the vertices.
func noteVertexWeights(d *draft.Attributed) {
	for _, a := range d.VertexAttributes.List {
		if d.VertexWeight == "" && rankWeight(a.Name) >= weightName && a.Numbers > 0 {
			d.Note("the vertex attribute %s is not used without --vertex-weight", message.Quote(a.Name))
		}
	}
}
