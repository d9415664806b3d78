// Growing the sink side of a minimum cut as far as it goes.
//
// A node costs nothing to add if no supply but the sink's can reach it. Any such node
// that the source set has a path to lies downstream of the sink side, so it is enough
// to test the nodes that the side has residual arcs to.
//
// Invariant: nothing more can enter the side. Cost: one search for each neighbour of
// the side, which ends at the nearest supply or at a path that an earlier one found.

package vertexflow

import (
	"github.com/rootcut/rootcut/internal/bitset"
)

// A step is a node of a search tree: an entry or an exit.
type step struct{ node, parent int32 }

type closure struct {
	met, fed bitset.Set // nodes of this search, and nodes that supply is known to reach
	tree     []step
	fedNodes []int32
}

// Widen implements [flow.Preflow]. The side is the ball.
func (p *Preflow) Widen() []int32 {
	if nodes := 2 * len(p.vertices); len(p.met) != nodes/64+1 {
		p.met, p.fed = bitset.New(nodes), bitset.New(nodes)
	}
	// The tails of an entry are in the side with it, so only exits lead out.
	for i := 0; i < len(p.exits) && !p.Poll(); i++ {
		row := p.heads.of(p.exits[i])
		p.Work += int64(len(row))
		for _, b := range row {
			for m := b.mask() &^ p.joined[b.word] &^ p.hasEntry[b.word]; m != 0; m &= m - 1 {
				p.addUnlessFed(entry(lowest(b.word, m)))
			}
		}
	}
	for _, node := range p.fedNodes {
		p.fed.Drop(node)
	}
	p.fedNodes = p.fedNodes[:0]
	return p.entries
}

func (p *Preflow) inSide(node int32) bool {
	return [...]bitset.Set{p.hasEntry, p.hasExit}[node&1].Has(node >> 1)
}

// addUnlessFed searches backwards from the node, outside the side, and adds all that it met unless that has supply.
func (p *Preflow) addUnlessFed(start int32) {
	if p.inSide(start) || p.fed.Has(start) {
		return
	}
	p.tree = p.tree[:0]
	i, found := int32(-1), false
	visit := func(node int32) {
		if p.Work++; found || p.met.Has(node) || p.inSide(node) {
			return
		}
		if found = p.fed.Has(node) || node&1 == 1 && p.supplied.Has(node>>1); !found {
			p.met.Add(node)
			p.tree = append(p.tree, step{node, i})
		}
	}
	for visit(start); !found && int(i)+1 < len(p.tree) && !p.Poll(); {
		i++
		v := p.tree[i].node >> 1
		if p.tree[i].node == entry(v) {
			for row := p.tails.of(v); len(row) > 0 && !found; row = row[1:] {
				for m := row[0].mask() &^ p.hasExit[row[0].word]; m != 0 && !found; m &= m - 1 {
					visit(exit(lowest(row[0].word, m)))
				}
			}
			continue
		}
		if p.vertices[v].room > 0 {
			visit(entry(v))
		}
		for s := p.vertices[v].out; s != 0 && !found; s = p.streams[s].nextOut {
			visit(entry(p.streams[s].head))
		}
	}
	for ; found && i >= 0; i = p.tree[i].parent {
		p.fed.Add(p.tree[i].node)
		p.fedNodes = append(p.fedNodes, p.tree[i].node)
	}
	for _, s := range p.tree {
		switch v := s.node >> 1; {
		case found:
		case s.node == entry(v):
			p.addEntry(v)
		default:
			p.hasExit.Add(v)
			p.exits = append(p.exits, v)
		}
		p.met.Drop(s.node)
	}
}
