package job

import "context"

// An operation takes its inputs, and returns the work to do if they have no mistake.
type operation func(ctx context.Context, in *inputs) work

type work func(out *outputs) error

var operations = map[string]operation{
	"graph":          newGraph,
	"read":           read,
	"reweigh":        reweigh,
	"rename":         rename,
	"core":           core,
	"largest_scc":    largestSCC,
	"arcs":           listArcs,
	"best_connected": bestConnected,

	"edge_cut":   edgeCut,
	"vertex_cut": vertexCut,
	"mixed_cut":  mixedCut,
	"all_cuts":   allCuts,
	"verify":     verify,
	"weak_spots": weakSpots,
	"separate":   separate,
	"max_flow":   maxFlow,
	"pack_trees": packTrees,
	"sparsify":   sparsify,
	"local_cuts": localCuts,
	"around":     around,

	// This serves the Python package, and is no part of the interface.
	"_choose": choose,
}
